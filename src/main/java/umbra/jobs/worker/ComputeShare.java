package umbra.jobs.worker;

import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * Runs one job's tasks in a pool that jobs share. A thread computes only while it holds one of the pool's permits, and
 * passes it on after a time slice, so a tile that takes minutes holds up no other job.
 */
final class ComputeShare implements Executor {
    private static final long SLICE_NANOS = Duration.ofMillis(5).toNanos();
    private static final long MAX_SLICE_NANOS = Duration.ofMillis(250).toNanos();

    record Pool(Executor threads, Semaphore permits) {}

    private record Slice(Semaphore permits, long startNanos) {}

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Map<Thread, Slice> slices = new ConcurrentHashMap<>();
    private final Semaphore threadsLeft;
    private volatile Pool pool;

    ComputeShare(Pool pool, int parallelism) {
        this.pool = pool;
        this.threadsLeft = new Semaphore(parallelism);
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        addThread();
    }

    void moveTo(Pool other) {
        pool = other;
    }

    /** Lets other jobs compute first, if this thread's slice is over. */
    void pauseIfDue() {
        Slice slice = slices.get(Thread.currentThread());
        if (slice != null && System.nanoTime() - slice.startNanos() > SLICE_NANOS) {
            endSlice();
            beginSlice();
        }
    }

    /** Takes the permits from tasks that do not pause. They go on without. */
    void revokeOverduePermits() {
        slices.forEach((thread, slice) -> {
            if (System.nanoTime() - slice.startNanos() > MAX_SLICE_NANOS
                    && slices.replace(thread, slice, new Slice(new Semaphore(0), slice.startNanos()))) {
                slice.permits().release();
            }
        });
    }

    private void addThread() {
        if (!tasks.isEmpty() && threadsLeft.tryAcquire()) {
            Pool current = pool;
            current.threads().execute(() -> runTasks(current));
        }
    }

    private void runTasks(Pool own) {
        try {
            Runnable task;
            while (own.equals(pool) && (task = tasks.poll()) != null) {
                beginSlice();
                task.run();
                endSlice();
            }
        } finally {
            endSlice();
            threadsLeft.release();
            addThread();
        }
    }

    private void beginSlice() {
        Semaphore permits = pool.permits();
        permits.acquireUninterruptibly();
        slices.put(Thread.currentThread(), new Slice(permits, System.nanoTime()));
    }

    private void endSlice() {
        Slice slice = slices.remove(Thread.currentThread());
        if (slice != null) {
            slice.permits().release();
        }
    }
}
