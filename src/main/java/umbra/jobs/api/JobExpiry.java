package umbra.jobs.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.stereotype.Component;
import umbra.jobs.JobSettings;
import umbra.jobs.Threads;
import umbra.jobs.store.JobRepository;

/** Removes the jobs that are past their time, with their files. */
@Component
final class JobExpiry implements AutoCloseable {
    private final ScheduledExecutorService timer = Threads.timer("job-expiry");

    JobExpiry(JobRepository rows, JobService jobs, JobSettings settings) {
        if (!settings.role().servesApi()) {
            // There may be very many workers, or none.
            return;
        }
        Threads.repeat(timer, Duration.ofSeconds(1), () -> {
            for (String id : rows.expired()) {
                Threads.survive(() -> delete(jobs, id));
            }
        });
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private static void delete(JobService jobs, String id) {
        try {
            jobs.delete(id);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
