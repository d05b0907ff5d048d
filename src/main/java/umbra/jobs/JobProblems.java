package umbra.jobs;

import java.time.Duration;
import java.util.Optional;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import umbra.storage.FullDisk;
import umbra.storage.StoreUnavailableException;
import umbra.web.problem.Problem;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** What can go wrong with a job, in words for its caller. */
public final class JobProblems {
    private JobProblems() {}

    public static ProblemException notFound(String id) {
        return new ProblemException(
                HttpStatus.NOT_FOUND, "There is no job " + Words.quoted(id) + "; it may have expired or been deleted");
    }

    public static ProblemException queueFull(int limit, String setting) {
        return ProblemException.busy(
                "The queue holds its limit of " + limit + " jobs (umbra.limits." + setting
                        + "); submit again when some have run",
                Duration.ofSeconds(5));
    }

    public static ProblemException tooManyWaits(int limit, String setting) {
        return ProblemException.busy(
                "The limit of " + limit + " open waits and event streams is reached (umbra.limits." + setting
                        + "); try again, or ask without waiting",
                Duration.ofSeconds(1));
    }

    public static ProblemException tooSlow(Duration limit) {
        return new ProblemException(
                HttpStatus.UNPROCESSABLE_CONTENT,
                "The job ran past the limit of " + Words.number(limit.toMillis() / 1000.0)
                        + " s (umbra.limits.running-time); ask for less work");
    }

    public static ProblemException killsWorkers(int tries) {
        return new ProblemException(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The job was given up after " + tries + " tries, because its worker died during each. It may need"
                        + " more memory than a worker has; ask for less, or give the workers more");
    }

    /** The problem for what a job threw, if the cause is one that a caller can act on. */
    public static Optional<Problem> explain(Throwable thrown) {
        if (FullDisk.caused(thrown)) {
            return Optional.of(ProblemException.diskFull().problem());
        }
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException refusal) {
                return Optional.of(refusal.problem());
            }
            if (cause instanceof StoreUnavailableException.Refused) {
                return Optional.of(Problem.of(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        cause.getMessage()
                                + ". It may be full, or its policy may forbid this; the service's log has the"
                                + " details"));
            }
            if (cause instanceof OutOfMemoryError) {
                return Optional.of(Problem.of(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The job ran out of memory, of which the service has "
                                + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MB; ask for less, or start the service with a larger -Xmx"));
            }
        }
        return Optional.empty();
    }

    public static Problem unexpected(Throwable thrown) {
        String cause =
                NestedExceptionUtils.getMostSpecificCause(thrown).getClass().getSimpleName();
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The job failed on a fault in the service (" + cause
                        + "). The service's log has the details, under the job's id");
    }
}
