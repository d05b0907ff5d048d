package umbra.web.tomcat;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/**
 * Lets a handler see that its client may have disconnected. The Servlet API shows that only by a failed write, which
 * commits the response's status.
 */
public final class PendingInputValve extends ValveBase {
    private static final String ATTRIBUTE = PendingInputValve.class.getName();

    PendingInputValve() {
        super(true);
    }

    /** Tells, without blocking, whether the end of the stream or a pipelined request has followed the request's body. */
    public static BooleanSupplier of(ServletRequest request) {
        return (BooleanSupplier) request.getAttribute(ATTRIBUTE);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        request.setAttribute(ATTRIBUTE, (BooleanSupplier) () -> {
            request.getCoyoteRequest().action(ActionCode.AVAILABLE, true);
            return request.getCoyoteRequest().getAvailable() > 0;
        });
        getNext().invoke(request, response);
    }
}
