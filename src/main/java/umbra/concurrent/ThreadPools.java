package umbra.concurrent;

import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/** Makes the service's pools of named daemon threads. */
public final class ThreadPools {
    private ThreadPools() {}

    /** Runs so many tasks at once, and queues the rest. {@code setCorePoolSize} changes that number. Idle threads end. */
    public static ThreadPoolTaskExecutor pool(String name, int size) {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        pool.setThreadNamePrefix(name + "-");
        pool.setDaemon(true);
        pool.setCorePoolSize(size);
        pool.setAllowCoreThreadTimeOut(true);
        pool.initialize();
        return pool;
    }

    /** One thread for timed tasks. It logs what they throw, goes on repeating them, and drops those after its shutdown. */
    public static ThreadPoolTaskScheduler timer(String name) {
        ThreadPoolTaskScheduler timer = new ThreadPoolTaskScheduler();
        timer.setThreadNamePrefix(name + "-");
        timer.setDaemon(true);
        timer.setRemoveOnCancelPolicy(true);
        timer.setRejectedExecutionHandler((task, executor) -> {});
        timer.initialize();
        return timer;
    }
}
