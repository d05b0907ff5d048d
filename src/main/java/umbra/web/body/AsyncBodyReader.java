package umbra.web.body;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/**
 * Reads a body without blocking, so that slow senders cannot use up the web server's threads. It uses Tomcat's own
 * request, because the Servlet API cannot send a late "100 Continue", nor read on once the response is closed.
 */
final class AsyncBodyReader implements ReadListener, AsyncListener, ApplicationBufferHandler {

    interface Receiver {
        /** What this throws ends the reading. */
        void accept(ByteBuffer bytes) throws IOException;

        /** Called once. It must dispatch or complete the request. */
        void onEnd(AsyncContext async, @Nullable RuntimeException failure);

        /** The request is over, perhaps because the caller has left. */
        default void close() {}
    }

    private final org.apache.coyote.Request connection;
    private final AsyncContext async;
    private final Duration pause;
    private final long bytesPerSecond;
    private final Receiver receiver;
    private final long startNanos = System.nanoTime();
    private ByteBuffer latest = ByteBuffer.allocate(0);
    private long count;
    private boolean ended;

    private AsyncBodyReader(Request request, Duration pause, DataSize rate, Receiver receiver) {
        this.connection = request.getCoyoteRequest();
        this.async = request.startAsync();
        this.pause = pause;
        this.bytesPerSecond = rate.toBytes();
        this.receiver = receiver;
    }

    static boolean hasUnreadBody(Request request) {
        return hasBody(request) && !request.isFinished();
    }

    static boolean hasBody(HttpServletRequest request) {
        return request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    /** A body may pause for so long, and may take that long plus a second for each {@code rate} bytes. */
    static void start(Request request, Duration pause, DataSize rate, Receiver receiver) throws IOException {
        request.getResponse().sendAcknowledgement(ContinueResponseTiming.ALWAYS);
        AsyncBodyReader reader = new AsyncBodyReader(request, pause, rate, receiver);
        reader.async.setTimeout(pause.toMillis());
        reader.async.addListener(reader);
        reader.connection.setReadListener(reader);
    }

    @Override
    public void onDataAvailable() {
        try {
            while (!ended && !connection.isFinished() && connection.isReady()) {
                int read = read();
                if (read < 0) {
                    end(connection.isFinished() ? null : cutShort());
                } else if (read > 0) {
                    count += read;
                    receiver.accept(latest);
                    extendTimeout();
                }
            }
        } catch (IOException e) {
            end(new UncheckedIOException(e));
        } catch (RuntimeException e) {
            end(e);
        }
    }

    @Override
    public void onAllDataRead() {
        end(null);
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end(new ProblemException(
                HttpStatus.REQUEST_TIMEOUT,
                "The body came too slowly. It may pause for "
                        + Words.number(pause.toMillis() / 1000.0)
                        + " s, and needs " + bytesPerSecond
                        + " bytes a second (umbra.limits.body-pause, body-rate); send it again"));
    }

    @Override
    public void onError(Throwable connectionLost) {
        receiver.close();
    }

    @Override
    public void onError(AsyncEvent event) {
        ended = true;
        async.complete();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        receiver.close();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    @Override
    public void setByteBuffer(ByteBuffer buffer) {
        latest = buffer;
    }

    @Override
    public ByteBuffer getByteBuffer() {
        return latest;
    }

    @Override
    public void expand(int size) {}

    private int read() {
        try {
            return connection.doRead(this);
        } catch (IOException e) {
            throw cutShort();
        }
    }

    /** Tomcat counts the timeout from the start. */
    private void extendTimeout() {
        long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        long earned = 1000 * count / Math.max(1, bytesPerSecond);
        async.setTimeout(pause.toMillis() + Math.min(elapsed, earned));
    }

    private void end(@Nullable RuntimeException failure) {
        if (!ended) {
            ended = true;
            receiver.onEnd(async, failure);
        }
    }

    private static ProblemException cutShort() {
        return new ProblemException(
                HttpStatus.BAD_REQUEST, "The body was cut short, or its chunks are malformed; send it again");
    }
}
