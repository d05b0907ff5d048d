package umbra.jobs.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.jobs.JobProblems;
import umbra.jobs.JobSettings;
import umbra.jobs.SizeClass;
import umbra.jobs.Threads;
import umbra.jobs.queue.JobSignals;
import umbra.jobs.queue.WorkItem;
import umbra.jobs.store.Attempt;
import umbra.jobs.store.JobTransitions;
import umbra.jobs.store.OrphanFileCleaner;
import umbra.jobs.store.Outcome;
import umbra.jobs.store.PartTransitions;
import umbra.jobs.store.StoredFile;
import umbra.jobs.store.Transitions;
import umbra.storage.DataDirectory;
import umbra.storage.DiskReserve;
import umbra.storage.FullDisk;
import umbra.storage.Outage;
import umbra.storage.files.FileStore;
import umbra.web.problem.Problem;

/** Takes a step from the queue to its end: has it worked, stores its files, and only then marks it done. */
@Component
final class JobRunner implements AutoCloseable {
    static final int MAX_TRIES = 3;

    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);

    private final AttemptExecutor executor;
    private final JobTransitions jobs;
    private final PartTransitions parts;
    private final Supervisor supervisor;
    private final JobSignals signals;
    private final JobMetrics metrics;
    private final OrphanFileCleaner cleaner;
    private final FileStore store;
    private final DataDirectory data;
    private final DiskReserve reserve;
    private final int parallelism;
    private final ExecutorService compute;

    /** Small jobs have threads of their own, because one task of a large job may take longer than all of theirs. */
    private final ExecutorService computeSmall;

    /** Last tries take turns, so that a job that kills workers does not take its neighbours with it. */
    private final Lock lastTry = new ReentrantLock(true);

    JobRunner(
            AttemptExecutor executor,
            JobTransitions jobs,
            PartTransitions parts,
            Supervisor supervisor,
            JobSignals signals,
            JobMetrics metrics,
            OrphanFileCleaner cleaner,
            FileStore store,
            DataDirectory data,
            DiskReserve reserve,
            JobSettings settings) {
        this.executor = executor;
        this.jobs = jobs;
        this.parts = parts;
        this.supervisor = supervisor;
        this.signals = signals;
        this.metrics = metrics;
        this.cleaner = cleaner;
        this.store = store;
        this.data = data;
        this.reserve = reserve;
        this.parallelism = settings.workers().threads();
        this.compute = Threads.backgroundPool("compute", parallelism);
        this.computeSmall = Threads.pool("compute-small", parallelism);
    }

    /** Runs a step, and says whether the queue is done with it. */
    boolean run(WorkItem item, long claim) {
        Transitions transitions = item.isPart() ? parts : jobs;
        return JobMetrics.logAs(item, () -> {
            if (retryUntilWritten(() -> transitions.tries(item)) != MAX_TRIES - 1) {
                return start(transitions, item, claim);
            }
            lastTry.lock();
            try {
                return start(transitions, item, claim);
            } finally {
                lastTry.unlock();
            }
        });
    }

    /** Stops all attempts and begins no more. Their steps stay queued for another worker. */
    void handBackAll() {
        supervisor.stopAll();
    }

    @Override
    public void close() {
        compute.shutdownNow();
        computeSmall.shutdownNow();
    }

    private boolean start(Transitions transitions, WorkItem item, long claim) {
        if (supervisor.isStopping()) {
            return false;
        }
        Attempt attempt =
                retryUntilWritten(() -> transitions.start(item, claim)).orElse(null);
        if (attempt == null) {
            return true;
        }
        signals.changed(item.jobId());
        metrics.started(attempt);
        try {
            if (attempt.tries() > MAX_TRIES) {
                throw JobProblems.killsWorkers(MAX_TRIES);
            }
            succeed(transitions, attempt, produce(transitions, attempt));
            return true;
        } catch (Exception | Error thrown) {
            return failOrHandBack(transitions, attempt, thrown);
        }
    }

    private Outcome produce(Transitions transitions, Attempt attempt) throws Exception {
        Executor threads = attempt.row().sizeClass() == SizeClass.SMALL ? computeSmall : compute;
        Path folder = data.createScratch();
        try (ResultFiles files = new ResultFiles(folder.resolve("results"))) {
            RunningJob job =
                    new RunningJob(attempt, threads, parallelism, files, Files.createDirectory(folder.resolve("work")));
            return supervisor.watch(job, transitions, () -> {
                Object result = executor.perform(job);
                List<StoredFile> made = files.finish();
                for (StoredFile file : made) {
                    put(job, attempt.key(file.name()), files.path(file));
                }
                return new Outcome(result, made, job.warnings(), job.age());
            });
        } finally {
            data.deleteScratch(folder);
        }
    }

    /** Waits out an outage, so that finished work is not lost to it. */
    private void put(RunningJob job, String key, Path file) throws IOException {
        while (true) {
            job.throwIfCancelled();
            try {
                store.put(key, file);
                return;
            } catch (RuntimeException e) {
                if (Outage.causing(e).isEmpty()) {
                    throw e;
                }
                log.debug("{} waits for the store", key, e);
                Threads.rest();
            }
        }
    }

    private void succeed(Transitions transitions, Attempt attempt, Outcome outcome) {
        boolean recorded = retryDuringOutage(() -> transitions.succeed(attempt, outcome));
        signals.changed(attempt.jobId());
        if (attempt.item().isPart()) {
            signals.work(attempt.row().sizeClass());
        }
        if (recorded) {
            metrics.succeeded(attempt, outcome);
        }
        if (!recorded || attempt.joins() || attempt.number() > 1) {
            cleaner.sweep(attempt.jobId());
        }
    }

    /** Ends an attempt that did not succeed. If the job was cancelled or taken over, its row stays as it is. */
    private boolean failOrHandBack(Transitions transitions, Attempt attempt, Throwable thrown) {
        if (supervisor.isStopping() || Outage.causing(thrown).isPresent()) {
            handBack(transitions, attempt);
            return false;
        }
        Optional<Problem> known = JobProblems.explain(thrown);
        Problem problem = known.orElseGet(() -> JobProblems.unexpected(thrown));
        if (retryUntilWritten(() -> reserve.retryIfFull(() -> transitions.fail(attempt, problem)))) {
            metrics.failed(attempt, problem, known.isPresent() ? null : thrown);
            signals.withdrawn(attempt.jobId());
        }
        cleaner.sweep(attempt.jobId());
        return true;
    }

    private void handBack(Transitions transitions, Attempt attempt) {
        if (!supervisor.isStopping()) {
            // The next worker would meet the same outage.
            Threads.rest();
        }
        retryUntilWritten(() -> {
            transitions.handBack(attempt);
            return true;
        });
        signals.changed(attempt.jobId());
        log.info("Handed back");
    }

    /** Makes a write that a job cannot do without, waiting out a full disk as well as an outage. */
    private <T> T retryUntilWritten(Supplier<T> write) {
        return retry(write, true);
    }

    private <T> T retryDuringOutage(Supplier<T> write) {
        return retry(write, false);
    }

    private <T> T retry(Supplier<T> write, boolean onFullDisk) {
        while (true) {
            try {
                return write.get();
            } catch (RuntimeException e) {
                boolean passing = Outage.causing(e).isPresent() || (onFullDisk && FullDisk.caused(e));
                if (supervisor.isStopping() || !passing) {
                    throw e;
                }
                Threads.rest();
            }
        }
    }
}
