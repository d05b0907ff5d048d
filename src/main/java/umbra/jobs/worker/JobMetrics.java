package umbra.jobs.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;
import umbra.jobs.Job;
import umbra.jobs.JobKinds;
import umbra.jobs.queue.JobQueue;
import umbra.jobs.queue.WorkItem;
import umbra.jobs.store.Attempt;
import umbra.jobs.store.Outcome;
import umbra.web.problem.Problem;
import umbra.web.validation.Words;

/** Tells operators what becomes of jobs, in metrics and in the log. */
@Component
final class JobMetrics {
    private static final Logger log = LoggerFactory.getLogger(JobMetrics.class);

    private static final Duration[] BUCKETS = LongStream.of(
                    10, 50, 250, 1_000, 5_000, 15_000, 60_000, 300_000, 900_000, 3_600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterProvider<Timer> waiting;
    private final MeterProvider<Timer> running;
    private final MeterProvider<Counter> failures;
    private final MeterProvider<Counter> losses;
    private final Clock clock;

    JobMetrics(MeterRegistry meters, JobKinds kinds, JobQueue queue, Clock clock) {
        this.clock = clock;
        waiting = timer("umbra.job.waiting", "From a job's submission to its start", meters);
        running = timer("umbra.job.running", "From a job's start to its success or failure", meters);
        failures = Counter.builder("umbra.job.failures")
                .description("Jobs that failed")
                .withRegistry(meters);
        losses = Counter.builder("umbra.job.losses")
                .description("Tries that were lost with their worker")
                .withRegistry(meters);
        Gauge.builder("umbra.queue.depth", queue::waiting)
                .description("Jobs and parts that wait for a worker, in the whole cluster")
                .register(meters);
        Gauge.builder("umbra.queue.running", queue::running)
                .description("Jobs and parts that a worker has, in the whole cluster")
                .register(meters);
        // A series that began at 1 would hide its first event from a rate.
        for (String kind : kinds.names()) {
            List.of(waiting, running, failures, losses).forEach(meter -> meter.withTag("kind", kind));
        }
    }

    /** Puts the item's job and part on this thread's log lines, until {@code MDC.clear()}. */
    static void tagLogs(WorkItem item) {
        MDC.put("job", item.jobId());
        if (item.isPart()) {
            MDC.put("part", Integer.toString(item.part()));
        }
    }

    void started(Attempt attempt) {
        log.debug("Began attempt {}", attempt.number());
        if (attempt.tries() > 1) {
            log.warn("An earlier try was lost with its worker");
            losses.withTag("kind", attempt.row().job().kind()).increment();
        }
    }

    void succeeded(Attempt attempt, Outcome outcome) {
        if (attempt.item().isPart()) {
            log.debug("The part took {} ms", outcome.time().toMillis());
        } else {
            Job job = attempt.row().job();
            log.info("The {} succeeded in {} ms", job.kind(), recordTimes(job).toMillis());
        }
    }

    /** The cause is given if the problem does not tell it. */
    void failed(Attempt attempt, Problem problem, @Nullable Throwable cause) {
        Job job = attempt.row().job();
        recordTimes(job);
        failures.withTag("kind", job.kind()).increment();
        if (cause == null) {
            log.warn("The {} failed: {}", job.kind(), Words.oneLine(problem.detail()));
        } else {
            log.error("The {} failed", job.kind(), cause);
        }
    }

    private Duration recordTimes(Job job) {
        Instant start = Objects.requireNonNull(job.startedAt());
        Duration time = Duration.between(start, clock.instant());
        waiting.withTag("kind", job.kind()).record(Duration.between(job.createdAt(), start));
        running.withTag("kind", job.kind()).record(time);
        return time;
    }

    private static MeterProvider<Timer> timer(String name, String description, MeterRegistry meters) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(BUCKETS)
                .withRegistry(meters);
    }
}
