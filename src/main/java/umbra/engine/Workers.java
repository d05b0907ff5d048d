package umbra.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The threads that a render may use, and whom it reports to.
 *
 * @param parallelism how many tasks the executor runs at once
 */
public record Workers(Executor executor, int parallelism, Progress progress) {

    /** Does all the work on the calling thread. */
    public static final Workers CALLER = new Workers(Runnable::run, 1, Progress.NONE);

    /**
     * Runs numbered tasks, and hands their results to the consumer in order, on the calling thread. Only a few tasks
     * wait in the executor at a time, so that other renders get their turn between them.
     */
    public <T> void inOrder(int count, IntFunction<Supplier<T>> tasks, Consumer<T> consumer) {
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            int next = 0;
            while (next < count || !pending.isEmpty()) {
                progress.checkCancelled();
                while (next < count && pending.size() < 2 * parallelism + 1) {
                    FutureTask<T> task = new FutureTask<>(tasks.apply(next++)::get);
                    pending.add(task);
                    executor.execute(task);
                }
                consumer.accept(await(pending.remove()));
            }
        } finally {
            pending.forEach(task -> task.cancel(false));
        }
    }

    /** Runs numbered tasks, and waits for them all. */
    public void forEach(int count, IntConsumer task) {
        inOrder(
                count,
                index -> () -> {
                    task.accept(index);
                    return index;
                },
                done -> {});
    }

    private static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the render was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
