package umbra.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends working buffers to tasks, so that a render makes one set a thread and not one a tile. */
public final class ObjectPool<T> {

    private final Supplier<T> factory;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    public ObjectPool(Supplier<T> factory) {
        this.factory = factory;
    }

    /** The same as {@link #use}, for work without a result. */
    public void borrow(Consumer<T> work) {
        use(lent -> {
            work.accept(lent);
            return lent;
        });
    }

    public <R> R use(Function<T, R> work) {
        T lent = idle.poll();
        if (lent == null) {
            lent = factory.get();
        }
        R result = work.apply(lent);
        idle.add(lent);
        return result;
    }
}
