package umbra.jobs.api;

import java.util.Optional;
import org.springframework.stereotype.Component;
import umbra.jobs.JobProblems;
import umbra.jobs.store.JobRepository;
import umbra.security.JobOwners;
import umbra.web.Caller;

/** Finds a job for the caller of a route. Another caller's job is as absent as one that never was. */
@Component
record JobAccess(JobRepository repository) implements JobOwners {

    @Override
    public Optional<Caller> ownerOf(String jobId) {
        return repository.find(jobId).map(JobRepository.Row::owner);
    }

    JobRepository.Row toChange(String id) {
        JobRepository.Row row = toRead(id);
        Caller.current().checkOwns(row.owner(), "job");
        return row;
    }

    JobRepository.Row toRead(String id) {
        return repository
                .find(id)
                .filter(row -> Caller.current().mayRead(row.owner()))
                .orElseThrow(() -> JobProblems.notFound(id));
    }
}
