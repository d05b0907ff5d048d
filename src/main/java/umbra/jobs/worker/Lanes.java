package umbra.jobs.worker;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.jobs.BackgroundWork;
import umbra.jobs.JobSettings;
import umbra.jobs.SizeClass;
import umbra.web.validation.Words;

/** The threads of this node's lanes. It keeps the lanes free of jobs that are larger than their estimates said. */
@Component
final class Lanes {
    /** Estimates are rough, and a job that begins again loses its work. */
    private static final int OVERRUN_FACTOR = 2;

    /** Stops an attempt whose work is to begin again in the next lane. */
    static final class OverrunException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final JobSettings.Workers settings;
    private final Map<SizeClass, ThreadPoolTaskExecutor> jobThreads = new EnumMap<>(SizeClass.class);
    private final ComputeShare.Pool foreground;
    private final ComputeShare.Pool background;

    Lanes(JobSettings jobSettings) {
        settings = jobSettings.workers();
        foreground = new ComputeShare.Pool(
                ThreadPools.cached("compute-small", false), new Semaphore(settings.threads(), true));
        background =
                new ComputeShare.Pool(ThreadPools.cached("compute", true), new Semaphore(settings.threads(), true));
    }

    /** The threads that each run one job or part of a lane. The lane's scheduler shuts them down. */
    ExecutorService open(SizeClass lane) {
        ThreadPoolTaskExecutor threads = ThreadPools.pool("job-" + Words.of(lane), lane.jobsAtOnce(settings));
        // Else a database that cannot be written would be asked without a break.
        threads.setTaskDecorator(task -> () -> {
            if (!BackgroundWork.tryRun(task::run)) {
                BackgroundWork.backOff();
            }
        });
        jobThreads.put(lane, threads);
        return threads.getThreadPoolExecutor();
    }

    ComputeShare newShare(SizeClass lane) {
        return new ComputeShare(lane == SizeClass.SMALL ? foreground : background, settings.threads());
    }

    int parallelism() {
        return settings.threads();
    }

    /**
     * A job that has run for longer than its lane's limit goes on beside the lane. Each holds memory, so only as many
     * may as the lane has places. Further ones are stopped once they have clearly spent too much.
     */
    void handleOverruns(Collection<RunningJob> running) {
        jobThreads.forEach((lane, threads) -> {
            int slots = lane.jobsAtOnce(settings);
            List<RunningJob> overdue = running.stream()
                    .filter(job -> job.lane() == lane && job.age().toMillis() / 1e3 > lane.maxCoreSeconds())
                    .sorted(Comparator.comparingLong(RunningJob::startNanos))
                    .toList();
            overdue.stream()
                    .limit(slots)
                    .filter(job -> job.coreSeconds() > lane.maxCoreSeconds())
                    .forEach(job -> job.compute().moveTo(background));
            overdue.stream()
                    .skip(slots)
                    .filter(job -> job.coreSeconds() > OVERRUN_FACTOR * lane.maxCoreSeconds())
                    .forEach(job -> job.stop(new OverrunException()));
            ThreadPools.resize(threads, slots + Math.min(slots, overdue.size()));
        });
    }
}
