package umbra.jobs.api;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.async.DeferredResult;
import umbra.jobs.Job;
import umbra.jobs.JobProblems;
import umbra.jobs.store.JobRepository;

/** The response to a request that may wait for a job. No thread is held while it does. */
public final class DeferredJobResponse extends DeferredResult<ResponseEntity<?>> {
    /** The wait keeps its own time, more finely than the web server would. */
    private static final long NO_TIMEOUT = -1;

    private DeferredJobResponse() {
        super(NO_TIMEOUT);
    }

    static DeferredJobResponse now(ResponseEntity<?> response) {
        DeferredJobResponse deferred = new DeferredJobResponse();
        deferred.setResult(response);
        return deferred;
    }

    /** Responds when the job ends, or else when the time is up, from the job as it then is. */
    static DeferredJobResponse after(
            JobWatchers.Watch watch,
            Job job,
            Duration time,
            Function<JobRepository.Row, ResponseEntity<?>> ended,
            Function<Job, ResponseEntity<?>> timeUp) {
        DeferredJobResponse deferred = new DeferredJobResponse();
        JobWatchers.Listener listener = new JobWatchers.Listener() {
            private volatile Job latest = job;

            @Override
            public void onJob(JobRepository.Row row) {
                latest = row.job();
                if (row.job().status().hasEnded()) {
                    watch.close();
                    watch.runBlocking(() -> respond(() -> ended.apply(row)));
                }
            }

            @Override
            public void onDeleted() {
                respond(() -> JobProblems.notFound(job.id()).toResponse());
            }

            @Override
            public void onTimeUp() {
                respond(() -> timeUp.apply(latest));
            }

            private void respond(Supplier<ResponseEntity<?>> response) {
                watch.close();
                try {
                    deferred.setResult(response.get());
                } catch (RuntimeException e) {
                    deferred.setErrorResult(e);
                }
            }
        };
        deferred.onCompletion(watch::close);
        watch.every(time, listener::onTimeUp);
        watch.follow(job.id(), listener);
        return deferred;
    }
}
