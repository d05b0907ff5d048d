package umbra.web.body;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tomcat.util.http.fileupload.IOUtils;
import org.jspecify.annotations.Nullable;
import umbra.storage.DataDirectory;
import umbra.web.Caller;
import umbra.web.limits.ConcurrencyLimit;

/** A request's body, until its route has returned. All but a small one are spooled, so memory does not grow with senders. */
public final class BufferedBody implements AsyncBodyReader.Receiver {
    static final String ATTRIBUTE = BufferedBody.class.getName();

    private static final int MAX_IN_MEMORY = 8 * 1024;

    private final BodyLimit limit;
    private final DataDirectory data;
    private final ConcurrencyLimit spooledBytes;
    private final Caller caller = Caller.current();
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream(0);
    private final List<Runnable> onClose = new ArrayList<>();
    private OutputStream out = buffer;
    private @Nullable Path spool;
    private @Nullable RuntimeException failure;
    private long count;
    private long charged;

    BufferedBody(BodyLimit limit, DataDirectory data, ConcurrencyLimit spooledBytes) {
        this.limit = limit;
        this.data = data;
        this.spooledBytes = spooledBytes;
    }

    public static BufferedBody of(HttpServletRequest request) {
        return (BufferedBody) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    @Override
    public synchronized void accept(ByteBuffer received) throws IOException {
        byte[] bytes = new byte[received.remaining()];
        received.get(bytes);
        count += bytes.length;
        limit.check(count);
        if (isLarge()) {
            spooledBytes.take(caller, count - charged);
            charged = count;
            if (spool == null) {
                spool = scratchFile();
                OutputStream file = Files.newOutputStream(spool);
                onClose(() -> IOUtils.closeQuietly(file));
                buffer.writeTo(file);
                out = file;
            }
        }
        out.write(bytes);
    }

    @Override
    public synchronized void onEnd(AsyncContext async, @Nullable RuntimeException failure) {
        this.failure = failure;
        async.dispatch();
    }

    synchronized void throwIfFailed() {
        if (failure != null) {
            throw failure;
        }
    }

    public synchronized boolean isLarge() {
        return count > MAX_IN_MEMORY;
    }

    public synchronized InputStream open() throws IOException {
        return spool == null ? new ByteArrayInputStream(buffer.toByteArray()) : Files.newInputStream(spool);
    }

    /** The path for a new file, which is removed with this body. */
    synchronized Path scratchFile() throws IOException {
        Path folder = data.createScratch();
        onClose(() -> data.deleteScratch(folder));
        return folder.resolve("upload");
    }

    synchronized void onClose(Runnable release) {
        onClose.add(0, release);
    }

    @Override
    public synchronized void close() {
        onClose.forEach(Runnable::run);
        onClose.clear();
        spooledBytes.release(caller, charged);
        charged = 0;
    }
}
