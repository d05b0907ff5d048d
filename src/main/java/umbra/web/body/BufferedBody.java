package umbra.web.body;

import jakarta.servlet.AsyncContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import umbra.web.Caller;
import umbra.web.Upload;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.problem.ProblemException;

/** A body between its arrival and its route. All but a small one wait on disk, so memory does not grow with senders. */
final class BufferedBody implements AsyncBodyReader.Receiver {

    /** The most bytes that a route takes, and its refusal of more. */
    record Limit(long bytes, Supplier<ProblemException> refusal) {
        void check(long count) {
            if (count > bytes) {
                throw refusal.get();
            }
        }
    }

    private static final Logger log = LoggerFactory.getLogger(BufferedBody.class);
    private static final int MAX_IN_MEMORY = 8 * 1024;

    private final Limit limit;
    private final Upload.Spool spool;
    private final ConcurrencyLimit disk;
    private final Caller caller;
    private final ByteArrayOutputStream small = new ByteArrayOutputStream(0);
    private final List<Closeable> toClose = new ArrayList<>();
    private OutputStream out = small;
    private @Nullable Path file;
    private @Nullable RuntimeException failure;
    private long count;
    private long charged;

    BufferedBody(Limit limit, Upload.Spool spool, ConcurrencyLimit disk, Caller caller) {
        this.limit = limit;
        this.spool = spool;
        this.disk = disk;
        this.caller = caller;
    }

    @Override
    public synchronized void take(ByteBuffer buffer) throws IOException {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        count += bytes.length;
        limit.check(count);
        if (isLarge()) {
            disk.take(caller, count - charged);
            charged = count;
            if (file == null) {
                moveToDisk();
            }
        }
        out.write(bytes);
    }

    @Override
    public synchronized void ended(AsyncContext async, @Nullable RuntimeException failure) {
        this.failure = failure;
        async.dispatch();
    }

    synchronized void throwIfFailed() {
        if (failure != null) {
            throw failure;
        }
    }

    synchronized boolean isLarge() {
        return count > MAX_IN_MEMORY;
    }

    /** The stream is closed with this. */
    synchronized InputStream open() throws IOException {
        InputStream in = file == null ? new ByteArrayInputStream(small.toByteArray()) : Files.newInputStream(file);
        toClose.add(in);
        return in;
    }

    /** Keeps something until the route has returned. */
    synchronized void closeWith(Closeable held) {
        toClose.add(0, held);
    }

    @Override
    public synchronized void close() {
        for (Closeable held : toClose) {
            try {
                held.close();
            } catch (IOException e) {
                log.debug("A body's file could not be closed", e);
            }
        }
        toClose.clear();
        if (file != null) {
            spool.discard(file);
            file = null;
        }
        disk.release(caller, charged);
        charged = 0;
    }

    private void moveToDisk() throws IOException {
        file = spool.write(new ByteArrayInputStream(small.toByteArray()));
        out = Files.newOutputStream(file, StandardOpenOption.APPEND);
        toClose.add(out);
    }
}
