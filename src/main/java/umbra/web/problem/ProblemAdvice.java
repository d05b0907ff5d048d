package umbra.web.problem;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import umbra.storage.FullDisk;
import umbra.storage.Outage;
import umbra.web.validation.Words;

/** Turns whatever a route throws into a problem. The cause goes to the log, and a safe message to the caller. */
@RestControllerAdvice
final class ProblemAdvice {
    private static final Logger log = LoggerFactory.getLogger(ProblemAdvice.class);

    /** These hold for any response. Without those of CORS, a page could not read its error. */
    private static final Pattern KEPT_HEADERS =
            Pattern.compile("(?i)Access-Control-.*|Vary|.*-Policy|X-Content-Type-Options");

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> response(Exception thrown, HttpServletRequest request, HttpServletResponse response) {
        if (response.isCommitted() || thrown instanceof AsyncRequestNotUsableException) {
            log.debug("A response was cut short", thrown);
            return null;
        }
        resetResponse(response);
        if (thrown instanceof ProblemException error) {
            return error.toResponse();
        }
        if (thrown instanceof ErrorResponse error) {
            return Problem.of(error.getStatusCode(), detail(error, request)).toResponse(error.getHeaders());
        }
        if (FullDisk.caused(thrown)) {
            return ProblemException.diskFull().toResponse();
        }
        Optional<Outage> outage = Outage.causing(thrown);
        if (outage.isPresent()) {
            String unreachable = outage.get() == Outage.DATABASE ? "database" : "files";
            return ProblemException.unavailable("The service cannot reach its " + unreachable
                            + " just now. No accepted job is lost; try again shortly")
                    .toResponse();
        }
        String reference = UUID.randomUUID().toString();
        log.error("Fault {} in {} {}", reference, request.getMethod(), request.getRequestURI(), thrown);
        return Problem.of(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The service failed to answer. Its log has the cause, under " + reference)
                .toResponse(HttpHeaders.EMPTY);
    }

    /** Drops the headers of the response that was under way, such as a file's length and how long to cache it. */
    private static void resetResponse(HttpServletResponse response) {
        Map<String, List<String>> kept = new LinkedHashMap<>();
        for (String name : response.getHeaderNames()) {
            if (KEPT_HEADERS.matcher(name).matches()) {
                kept.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
        response.reset();
        kept.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    }

    private static String detail(ErrorResponse error, HttpServletRequest request) {
        String path = Words.shortened(request.getRequestURI());
        if (error instanceof HttpRequestMethodNotSupportedException) {
            return path + " does not take " + Words.shortened(request.getMethod()) + "; use "
                    + error.getHeaders().getFirst(HttpHeaders.ALLOW);
        }
        if (error instanceof HttpMediaTypeNotAcceptableException) {
            return path + " has no answer of a type that the Accept header allows; accept application/json";
        }
        if (error.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)) {
            return "There is nothing at " + path + "; " + request.getContextPath()
                    + "/swagger-ui.html lists the routes";
        }
        return Objects.requireNonNullElse(error.getBody().getDetail(), "The request was refused");
    }
}
