package umbra.jobs.api;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import umbra.jobs.Threads;

/** A few threads that write to callers. One that a stalled reader holds is replaced, so that no other reader waits. */
final class ResponseWriters implements Executor, AutoCloseable {

    private static final int FREE_THREADS = 8;
    private static final Duration STALL = Duration.ofMillis(250);

    private final ThreadPoolExecutor pool;
    private final ScheduledExecutorService timer;
    private final Map<Thread, Long> busySinceNanos = new ConcurrentHashMap<>();

    ResponseWriters(String name) {
        pool = Threads.growablePool(name, FREE_THREADS);
        timer = Threads.timer(name + "-stalls");
        Threads.repeat(timer, STALL, this::replaceStalled);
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
        timer.shutdownNow();
        pool.shutdownNow();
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
