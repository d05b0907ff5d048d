package umbra.jobs.api;

import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import umbra.jobs.BackgroundWork;
import umbra.jobs.JobSettings;
import umbra.jobs.store.JobRepository;

/** Removes the jobs that are past their time, with their files. */
@Component
record JobExpiry(JobRepository rows, JobService jobs, JobSettings settings) {
    @Scheduled(fixedDelay = 1000)
    void deleteExpired() {
        // There may be very many workers, or none.
        if (settings.role().servesApi()) {
            rows.expired().forEach(id -> BackgroundWork.tryRun(() -> jobs.delete(id)));
        }
    }
}
