package umbra.jobs;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.async.DeferredResult;

/** The answer to a request that may wait for a job. No thread is held while it does. */
public final class JobAnswer extends DeferredResult<ResponseEntity<?>> {
    /** The wait keeps its own time, more finely than the web server would. */
    private static final long NO_TIMEOUT = -1;

    private JobAnswer() {
        super(NO_TIMEOUT);
    }

    static JobAnswer now(ResponseEntity<?> response) {
        JobAnswer answer = new JobAnswer();
        answer.setResult(response);
        return answer;
    }

    /** Answers when the job ends, or else when the time is up, from the job as it then is. */
    static JobAnswer after(
            JobWatchers.Watch watch,
            Job job,
            Duration time,
            Function<JobRows.Row, ResponseEntity<?>> ended,
            Function<Job, ResponseEntity<?>> timeUp) {
        JobAnswer answer = new JobAnswer();
        JobWatchers.Listener listener = new JobWatchers.Listener() {
            private volatile Job latest = job;

            @Override
            public void onJob(JobRows.Row row) {
                latest = row.job();
                if (row.job().status().hasEnded()) {
                    watch.close();
                    watch.aside(() -> give(() -> ended.apply(row)));
                }
            }

            @Override
            public void onDeleted() {
                give(() -> JobProblems.notFound(job.id()).toAnswer());
            }

            @Override
            public void onTimeUp() {
                give(() -> timeUp.apply(latest));
            }

            private void give(Supplier<ResponseEntity<?>> response) {
                watch.close();
                try {
                    answer.setResult(response.get());
                } catch (RuntimeException e) {
                    answer.setErrorResult(e);
                }
            }
        };
        answer.onCompletion(watch::close);
        watch.every(time, listener::onTimeUp);
        watch.follow(job.id(), listener);
        return answer;
    }
}
