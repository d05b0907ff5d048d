package umbra.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Closes streams whose number is known only at run time, as nested try-with-resources statements would. */
public final class Closer implements Closeable {
    private final Deque<Closeable> open = new ArrayDeque<>();

    public <C extends Closeable> C register(C resource) {
        open.push(resource);
        return resource;
    }

    /** Closes all from the last to the first, even if some fail. */
    @Override
    public void close() throws IOException {
        if (!open.isEmpty()) {
            try (Closeable unused = open.removeLast()) {
                close();
            }
        }
    }
}
