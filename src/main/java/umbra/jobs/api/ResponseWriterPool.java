package umbra.jobs.api;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import umbra.concurrent.ThreadPools;

/** A few threads that write to callers. One that a stalled reader holds is replaced, so that no other reader waits. */
final class ResponseWriterPool implements Executor, AutoCloseable {

    private static final int FREE_THREADS = 8;
    private static final Duration STALL = Duration.ofMillis(250);

    private final ThreadPoolTaskExecutor pool;
    private final ThreadPoolTaskScheduler timer;
    private final Map<Thread, Long> busySinceNanos = new ConcurrentHashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // The timer logs failures, and its shutdown cancels the task.
    ResponseWriterPool(String name) {
        pool = ThreadPools.pool(name, FREE_THREADS);
        timer = ThreadPools.timer(name + "-stalls");
        timer.scheduleWithFixedDelay(this::replaceStalled, STALL);
    }

    @Override
    public void execute(Runnable send) {
        pool.execute(() -> {
            busySinceNanos.put(Thread.currentThread(), System.nanoTime());
            try {
                send.run();
            } finally {
                busySinceNanos.remove(Thread.currentThread());
            }
        });
    }

    @Override
    public void close() {
        timer.shutdown();
        pool.shutdown();
    }

    private void replaceStalled() {
        long now = System.nanoTime();
        long stalled = busySinceNanos.values().stream()
                .filter(since -> now - since > STALL.toNanos())
                .count();
        // Twice over, because where one reader has stalled the next may too.
        pool.setCorePoolSize(FREE_THREADS + 2 * (int) stalled);
    }
}
