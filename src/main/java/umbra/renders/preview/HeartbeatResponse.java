package umbra.renders.preview;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * A response's body, gathered in memory. Only a failed write proves that the caller has hung up, so one byte of the
 * body is sent now and then, which never blocks. That commits the status, so it waits for a sign of a hang-up.
 */
final class HeartbeatResponse extends ByteArrayOutputStream {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final HttpServletResponse response;
    private final BooleanSupplier mayHaveHungUp;
    private long lastChecked = System.nanoTime();
    private int sent;

    HeartbeatResponse(HttpServletResponse response, BooleanSupplier mayHaveHungUp) {
        this.mayHaveHungUp = mayHaveHungUp;
        this.response = response;
    }

    /** @throws UncheckedIOException if the caller is known to be gone */
    synchronized void checkCaller() {
        if (System.nanoTime() - lastChecked < PAUSE_NANOS) {
            return;
        }
        lastChecked = System.nanoTime();
        if (sent < count && mayHaveHungUp.getAsBoolean()) {
            try {
                response.getOutputStream().write(buf[sent++]);
                response.flushBuffer();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void finish() throws IOException {
        if (sent == 0) {
            response.setContentLength(count);
        }
        response.getOutputStream().write(buf, sent, count - sent);
    }
}
