package umbra.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import umbra.storage.Outage;

/** Named threads that outlive the faults of their tasks. */
public final class Threads {
    private static final Logger log = LoggerFactory.getLogger(Threads.class);

    private Threads() {}

    public static ExecutorService pool(String name, int size) {
        return Executors.newFixedThreadPool(size, factory(name));
    }

    /** A pool whose threads give way to the others, so that the service answers quickly while they keep all cores busy. */
    public static ExecutorService backgroundPool(String name, int size) {
        ThreadFactory named = factory(name);
        return Executors.newFixedThreadPool(
                size,
                work -> named.newThread(() -> {
                    giveWay();
                    work.run();
                }));
    }

    /** A pool whose core size may be changed at will. */
    public static ThreadPoolExecutor growablePool(String name, int size) {
        return new ThreadPoolExecutor(
                size, Integer.MAX_VALUE, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory(name));
    }

    /** A pool whose thread rests after a task fails, so that a database that cannot be written is not hammered. */
    public static ExecutorService patientPool(String name, int size) {
        return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory(name)) {
            @Override
            public void execute(Runnable task) {
                super.execute(() -> {
                    if (!survive(task)) {
                        rest();
                    }
                });
            }
        };
    }

    /** One thread that runs timed tasks, and drops those that come after its shutdown. */
    public static ScheduledExecutorService timer(String name) {
        ScheduledThreadPoolExecutor timer =
                new ScheduledThreadPoolExecutor(1, factory(name), new ThreadPoolExecutor.DiscardPolicy());
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }

    /** Runs a task again and again, even after it has thrown, until the timer is shut down. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public // It holds no failure, and the shutdown cancels it.
    static void repeat(ScheduledExecutorService timer, Duration pause, Runnable task) {
        timer.scheduleWithFixedDelay(() -> survive(task), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs a task, logs what it throws, and says whether it went well. */
    public static boolean survive(Runnable task) {
        try {
            task.run();
            return true;
        } catch (RuntimeException | Error e) {
            if (Outage.causing(e).isPresent()) {
                log.warn("Background work met an outage", e);
                return false;
            }
            log.warn(
                    "Background work failed: {}",
                    NestedExceptionUtils.getMostSpecificCause(e).toString());
            log.debug("Its stack", e);
            return false;
        }
    }

    public static void rest() {
        try {
            Thread.sleep(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** On Linux the JVM ignores a thread's priority. There, a niceness of 5 leaves it a third of another's share. */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing but speed depends on it.
    private static void giveWay() {
        Thread.currentThread().setPriority(Thread.NORM_PRIORITY - 1);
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

    private static ThreadFactory factory(String name) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory(name + "-");
        factory.setDaemon(true);
        return factory;
    }
}
