package umbra.formats.image;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Compresses batches of rows on several threads, and hands them over in their order. Only a few wait at a time. */
final class CompressionQueue<T> {

    interface Sink<T> {
        void accept(T compressed) throws IOException;
    }

    private static final int MAX_PENDING = 8;

    private final Executor executor;
    private final Sink<T> sink;
    private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();

    CompressionQueue(Executor executor, Sink<T> sink) {
        this.executor = executor;
        this.sink = sink;
    }

    void add(Supplier<T> compression) throws IOException {
        pending.add(CompletableFuture.supplyAsync(compression, executor));
        while (!pending.isEmpty()
                && (pending.size() > MAX_PENDING || pending.element().isDone())) {
            sink.accept(pending.remove().join());
        }
    }

    void drain() throws IOException {
        while (!pending.isEmpty()) {
            sink.accept(pending.remove().join());
        }
    }
}
