package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;
import umbra.jobs.JobProblems;
import umbra.jobs.store.JobRepository;
import umbra.security.SignedLink;
import umbra.web.Caller;

/** Finds a job for the caller of a route. Another caller's job is as absent as one that never was. */
@Component
final class JobAccess {

    private final JobRepository rows;

    JobAccess(JobRepository rows) {
        this.rows = rows;
    }

    JobRepository.Row toRead(String id, HttpServletRequest request) {
        boolean linked =
                SignedLink.of(request).filter(link -> link.jobId().equals(id)).isPresent();
        return linked ? rows.get(id) : visible(id);
    }

    JobRepository.Row toChange(String id) {
        JobRepository.Row row = visible(id);
        Caller.current().checkOwns(row.owner(), "job");
        return row;
    }

    /** A job that the caller can read without a link. */
    JobRepository.Row visible(String id) {
        return rows.find(id)
                .filter(row -> Caller.current().mayRead(row.owner()))
                .orElseThrow(() -> JobProblems.notFound(id));
    }
}
