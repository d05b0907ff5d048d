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
import org.springframework.util.unit.DataSize;
import umbra.web.limits.Limits;

/**
 * Reads and discards the rest of a body after its response, because a browser reads an error only once it has sent its
 * whole upload. Tomcat would swallow it too, but on a thread that a slow sender could keep.
 */
@Component
final class BodyDrainer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private static final String ATTRIBUTE = Request.class.getName();
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final long MIN_DRAINED = 256 << 20;

    private final DataSize rate;
    private final long maxDrained;

    BodyDrainer(Limits limits) {
        rate = limits.bodyRate();
        maxDrained = Math.max(MIN_DRAINED, 2 * limits.uploadBytes().toBytes());
    }

    /** Tomcat's own request, which the servlet's hides. */
    static Request tomcatRequest(HttpServletRequest request) {
        return (Request) request.getAttribute(ATTRIBUTE);
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addEngineValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                request.setAttribute(ATTRIBUTE, request);
                getNext().invoke(request, response);
                if (!request.isAsync() && AsyncBodyReader.hasUnreadBody(request)) {
                    drain(request, response);
                }
            }
        });
    }

    private void drain(Request request, Response response) throws IOException {
        response.finishResponse();
        if (request.getContext() == null
                || response.isError()
                || response.getStatus() == HttpStatus.REQUEST_TIMEOUT.value()) {
            closeConnection(request);
            return;
        }
        AsyncBodyReader.start(request, PAUSE, rate, new AsyncBodyReader.Receiver() {
            private long count;

            @Override
            public void accept(ByteBuffer bytes) throws IOException {
                count += bytes.remaining();
                if (count > maxDrained) {
                    throw new IOException("The refused body is too long to drain");
                }
            }

            @Override
            public void onEnd(AsyncContext async, @Nullable RuntimeException failure) {
                async.complete();
            }

            /** Not before now, or Tomcat would count the request as under way for ever. */
            @Override
            public void close() {
                closeConnection(request);
            }
        });
    }

    /** The response is still sent. */
    private static void closeConnection(Request request) {
        request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
    }
}
