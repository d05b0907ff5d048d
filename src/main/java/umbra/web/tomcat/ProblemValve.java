package umbra.web.tomcat;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;
import umbra.web.problem.Problem;

/** Responds with a problem, not a web page, where Tomcat refuses a request before any route sees it. */
final class ProblemValve extends ErrorReportValve {
    private final JsonMapper json;

    ProblemValve(JsonMapper json) {
        this.json = json;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable thrown) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        try {
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(json.writeValueAsString(Problem.of(status, detail(status))));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            containerLog.debug("The caller left before its problem was sent", e);
        }
    }

    private static String detail(HttpStatusCode status) {
        return switch (status.value()) {
            case 400 ->
                "The request is not valid HTTP. Look for characters in the address that need percent-encoding,"
                        + " headers above 8 KB, or a body that was cut short";
            case 404 -> "There is nothing at this address; /swagger-ui.html lists the routes";
            case 408 -> "The request took too long to arrive";
            case 500 -> "The service failed to answer. Its log has the cause";
            default -> "The server does not take this form of HTTP request";
        };
    }
}
