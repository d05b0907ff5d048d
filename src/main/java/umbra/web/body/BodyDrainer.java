package umbra.web.body;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.web.limits.Limits;

/**
 * Takes in and drops the rest of a body whose request is already answered, because a browser reads a refusal only
 * after it has sent its whole upload. Tomcat would do that too, but on a thread that a slow sender could keep.
 */
@Component
final class BodyDrainer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private static final String CONNECTION = Request.class.getName();
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final long MIN_DROPPED = 256 << 20;

    private final AsyncBodyReader.Pace pace;
    private final long maxDropped;

    BodyDrainer(Limits limits) {
        pace = new AsyncBodyReader.Pace(PAUSE, limits.bodyRate().toBytes());
        maxDropped = Math.max(MIN_DROPPED, 2 * limits.uploadBytes().toBytes());
    }

    /** Tomcat's own request, which the servlet's hides. */
    static Request connectionOf(HttpServletRequest request) {
        return (Request) request.getAttribute(CONNECTION);
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addEngineValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                request.setAttribute(CONNECTION, request);
                getNext().invoke(request, response);
                if (!request.isAsync() && AsyncBodyReader.isDue(request)) {
                    drop(request, response);
                }
            }
        });
    }

    private void drop(Request request, Response response) throws IOException {
        response.finishResponse();
        if (request.getContext() == null
                || response.isError()
                || response.getStatus() == HttpStatus.REQUEST_TIMEOUT.value()) {
            hangUp(request);
            return;
        }
        AsyncBodyReader.begin(request, pace, new AsyncBodyReader.Receiver() {
            private long count;

            @Override
            public void take(ByteBuffer bytes) throws IOException {
                count += bytes.remaining();
                if (count > maxDropped) {
                    throw new IOException("The refused body goes on and on");
                }
            }

            @Override
            public void ended(AsyncContext async, @Nullable RuntimeException failure) {
                async.complete();
            }

            /** Not before now, or Tomcat would count the request as under way for ever. */
            @Override
            public void close() {
                hangUp(request);
            }
        });
    }

    /** The answer is still sent. */
    private static void hangUp(Request request) {
        request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
    }
}
