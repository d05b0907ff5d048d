package umbra.jobs.api;

import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.jobs.JobProblems;
import umbra.storage.FullDisk;
import umbra.storage.Outage;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ProblemTranslator;

/** Responds with 503 on any route that needs the database or the files while they are unavailable, and 507 on a full disk. */
@Component
final class OutageProblems implements ProblemTranslator {
    private static final String RETRY_SECONDS = "5";

    @Override
    public Optional<ProblemException> translate(Throwable thrown) {
        if (FullDisk.caused(thrown)) {
            return Optional.of(JobProblems.diskFull());
        }
        return Outage.causing(thrown)
                .map(outage -> new ProblemException(
                                HttpStatus.SERVICE_UNAVAILABLE,
                                "The service cannot reach its " + (outage == Outage.DATABASE ? "database" : "files")
                                        + " just now. No accepted job is lost; try again shortly")
                        .withHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS));
    }
}
