package umbra.jobs.worker;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import umbra.jobs.BackgroundWork;
import umbra.jobs.JobProblems;
import umbra.jobs.queue.JobSignals;
import umbra.jobs.store.Attempt;
import umbra.jobs.store.Transitions;
import umbra.web.limits.Limits;

/** Watches this node's attempts: records their progress, and stops those that are too slow or no longer wanted. */
@Component
final class Supervisor {
    /** How often an attempt that makes no progress is checked, in case the signal to stop it was lost. */
    private static final int TICKS_PER_CHECK = 8;

    private final JobSignals signals;
    private final Lanes lanes;
    private final Duration timeLimit;
    private final Map<RunningJob, Transitions> running = new ConcurrentHashMap<>();
    private long ticks;
    private volatile boolean stopping;

    Supervisor(JobSignals signals, Lanes lanes, Limits limits) {
        this.lanes = lanes;
        this.signals = signals;
        this.timeLimit = limits.runningTime();
        signals.onWithdrawn(id -> running.keySet().stream()
                .filter(job -> job.attempt().jobId().equals(id))
                .forEach(RunningJob::cancel));
    }

    @Scheduled(fixedDelay = 250)
    void tick() {
        lanes.handleOverruns(running.keySet());
        running.keySet().forEach(job -> job.compute().revokeOverduePermits());
        boolean check = ++ticks % TICKS_PER_CHECK == 0;
        running.forEach((job, transitions) -> BackgroundWork.tryRun(() -> supervise(job, transitions, check)));
    }

    /** Does the work on this thread, supervised. */
    <R> R watch(RunningJob job, Transitions transitions, Callable<R> work) throws Exception {
        running.put(job, transitions);
        try {
            // A cancel that came before the job was listed here did not reach it.
            if (stopping || !transitions.isCurrent(job.attempt())) {
                job.cancel();
            }
            return job.call(work);
        } finally {
            running.remove(job);
        }
    }

    /** Stops all attempts, and any that begin later. Their items stay queued for another worker. */
    void stopAll() {
        stopping = true;
        running.keySet().forEach(RunningJob::cancel);
    }

    boolean isStopping() {
        return stopping;
    }

    private void supervise(RunningJob job, Transitions transitions, boolean check) {
        Attempt attempt = job.attempt();
        if (job.age().plus(attempt.row().partTime()).compareTo(timeLimit) > 0) {
            job.stop(JobProblems.tooSlow(timeLimit));
        }
        OptionalDouble progress = job.takeNewProgress();
        if (progress.isEmpty()) {
            if (check && !transitions.isCurrent(attempt)) {
                job.cancel();
            }
        } else if (transitions.progress(attempt, progress.getAsDouble())) {
            signals.changed(attempt.jobId());
        } else {
            job.cancel();
        }
    }
}
