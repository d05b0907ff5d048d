package umbra.renders.preview;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;

/**
 * The body of an answer, gathered in memory. A server learns that a caller has hung up only when a write fails, so
 * while the body is being made, one byte of it is sent now and then. That few never block on a slow reader.
 */
final class HeartbeatResponse extends ByteArrayOutputStream {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    private final HttpServletResponse response;
    private long lastSent = System.nanoTime();
    private int sent;

    HeartbeatResponse(HttpServletResponse response) {
        this.response = response;
    }

    /** @throws UncheckedIOException if the caller is known to be gone */
    void checkCaller() {
        if (sent < count && System.nanoTime() - lastSent > PAUSE_NANOS) {
            try {
                response.getOutputStream().write(buf[sent++]);
                response.flushBuffer();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            lastSent = System.nanoTime();
        }
    }

    void finish() throws IOException {
        if (sent == 0) {
            response.setContentLength(count);
        }
        response.getOutputStream().write(buf, sent, count - sent);
    }
}
