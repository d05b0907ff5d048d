package umbra.concurrent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/** Makes the service's pools of named daemon threads. */
public final class ThreadPools {
    private static final Logger log = LoggerFactory.getLogger(ThreadPools.class);

    private ThreadPools() {}

    /** Runs so many tasks at once, and queues the rest. Idle threads end. */
    public static ThreadPoolTaskExecutor pool(String name, int size) {
        ThreadPoolTaskExecutor pool = uninitialized(name, size);
        pool.initialize();
        return pool;
    }

    /** Runs each task at once. Idle threads end, so it needs no shutdown. */
    public static Executor cached(String name, boolean lowPriority) {
        ThreadPoolTaskExecutor pool = uninitialized(name, 0);
        pool.setQueueCapacity(0);
        if (lowPriority) {
            pool.setThreadPriority(Thread.NORM_PRIORITY - 1);
            pool.setThreadFactory(work -> pool.createThread(() -> {
                renice();
                work.run();
            }));
        }
        pool.initialize();
        return pool;
    }

    /** Threads that are too many end with their task, even if others wait. */
    public static void resize(ThreadPoolTaskExecutor pool, int size) {
        if (size != pool.getCorePoolSize()) {
            pool.setMaxPoolSize(Integer.MAX_VALUE);
            pool.setCorePoolSize(size);
            pool.setMaxPoolSize(size);
        }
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

    private static ThreadPoolTaskExecutor uninitialized(String name, int size) {
        ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
        pool.setThreadNamePrefix(name + "-");
        pool.setDaemon(true);
        pool.setCorePoolSize(size);
        pool.setAllowCoreThreadTimeOut(true);
        return pool;
    }

    /** On Linux the JVM ignores a thread's priority. There, a niceness of 5 leaves it a third of another's share. */
    private static void renice() {
        try {
            String id = Files.readSymbolicLink(Path.of("/proc/thread-self"))
                    .getFileName()
                    .toString();
            new ProcessBuilder("renice", "-n", "5", "-p", id)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            log.debug("This system has no renice for threads", e);
        }
    }
}
