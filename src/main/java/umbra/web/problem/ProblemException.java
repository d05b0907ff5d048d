package umbra.web.problem;

import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Ends a request, or fails a job, with a problem that is safe to show to the caller. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;
    private final HttpHeaders headers = new HttpHeaders();

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public ProblemException(HttpStatus status, String detail) {
        this(Problem.of(status, detail));
    }

    /** 429, with the time after which to try again. */
    public static ProblemException busy(String detail, Duration retryAfter) {
        return new ProblemException(HttpStatus.TOO_MANY_REQUESTS, detail)
                .withHeader(HttpHeaders.RETRY_AFTER, Long.toString(retryAfter.toSeconds()));
    }

    /** 503, for an outage that should pass. */
    public static ProblemException unavailable(String detail) {
        return new ProblemException(HttpStatus.SERVICE_UNAVAILABLE, detail).withHeader(HttpHeaders.RETRY_AFTER, "5");
    }

    public static ProblemException diskFull() {
        return new ProblemException(
                HttpStatus.INSUFFICIENT_STORAGE,
                "The service's disk is full; delete some jobs or make room in umbra.data-dir, and try again");
    }

    /** 422, for one wrong value. */
    public static ProblemException invalid(String pointer, String detail) {
        return new ProblemException(Problem.invalid(detail, List.of(new FieldError(pointer, detail))));
    }

    public ProblemException withHeader(String name, String value) {
        headers.set(name, value);
        return this;
    }

    public Problem problem() {
        return problem;
    }

    /** The wrong values that it names. If it is another kind of problem, it is thrown again. */
    public List<FieldError> errorsOrThrow() {
        if (problem.errors() == null) {
            throw this;
        }
        return problem.errors();
    }

    public ResponseEntity<Problem> toResponse() {
        return problem.toResponse(headers);
    }
}
