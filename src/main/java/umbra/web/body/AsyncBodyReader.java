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
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/**
 * Takes in a body as it comes, and holds no thread in between, so that slow senders cannot use up the web server's.
 * It reads below the servlet's stream, which Tomcat closes with the answer.
 */
final class AsyncBodyReader implements ReadListener, AsyncListener, ApplicationBufferHandler {

    interface Receiver {
        /** What this throws ends the arrival. */
        void take(ByteBuffer bytes) throws IOException;

        /** Called once. It must dispatch or complete the request. */
        void ended(AsyncContext async, @Nullable RuntimeException failure);

        /** The request is over, perhaps because the caller has left. */
        default void close() {}
    }

    /** A body may pause for so long, and may take that long plus a second for each so many bytes. */
    record Pace(Duration pause, long bytesPerSecond) {}

    private final org.apache.coyote.Request connection;
    private final AsyncContext async;
    private final Pace pace;
    private final Receiver receiver;
    private final long startNanos = System.nanoTime();
    private ByteBuffer latest = ByteBuffer.allocate(0);
    private long count;
    private boolean ended;

    private AsyncBodyReader(Request request, Pace pace, Receiver receiver) {
        this.connection = request.getCoyoteRequest();
        this.async = request.startAsync();
        this.pace = pace;
        this.receiver = receiver;
    }

    /** Whether some of the request's body has yet to be read. */
    static boolean isDue(Request request) {
        return hasBody(request) && !request.isFinished();
    }

    static boolean hasBody(HttpServletRequest request) {
        return request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    static void begin(Request request, Pace pace, Receiver receiver) throws IOException {
        request.getResponse().sendAcknowledgement(ContinueResponseTiming.ALWAYS);
        AsyncBodyReader arrival = new AsyncBodyReader(request, pace, receiver);
        arrival.async.setTimeout(pace.pause().toMillis());
        arrival.async.addListener(arrival);
        arrival.connection.setReadListener(arrival);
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
                    receiver.take(latest);
                    extendTime();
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
                        + Words.number(pace.pause().toMillis() / 1000.0)
                        + " s, and needs " + pace.bytesPerSecond()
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

    /** Tomcat counts the time from the start. */
    private void extendTime() {
        long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        long earned = 1000 * count / Math.max(1, pace.bytesPerSecond());
        async.setTimeout(pace.pause().toMillis() + Math.min(elapsed, earned));
    }

    private void end(@Nullable RuntimeException failure) {
        if (!ended) {
            ended = true;
            receiver.ended(async, failure);
        }
    }

    private static ProblemException cutShort() {
        return new ProblemException(
                HttpStatus.BAD_REQUEST, "The body was cut short, or its chunks are malformed; send it again");
    }
}
