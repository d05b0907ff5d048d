package umbra.jobs.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;
import umbra.jobs.BackgroundWork;
import umbra.jobs.JobProblems;
import umbra.jobs.SizeClass;
import umbra.jobs.queue.Claim;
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
import umbra.storage.StoreUnavailableException;
import umbra.storage.files.FileStore;
import umbra.web.problem.Problem;

/** Takes a work item from the queue to its end: runs it, stores its files, and only then marks it done. */
@Component
record JobRunner(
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
        Lanes lanes) {
    static final int MAX_TRIES = 3;

    /** How often a file is offered to a store that is up: if that refuses it, and if it fails in another way. */
    private static final int MAX_REFUSED_PUTS = 5;

    private static final int MAX_FAILED_PUTS = 30;

    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);

    /** Runs a work item, and says whether the queue is done with it. */
    boolean run(Claim claim) {
        WorkItem item = claim.item();
        Transitions transitions = item.isPart() ? parts : jobs;
        JobMetrics.tagLogs(item);
        try {
            boolean isLastTry = retryUntilWritten(() -> transitions.tries(item)) == MAX_TRIES - 1;
            return isLastTry ? startAlone(transitions, claim) : start(transitions, claim);
        } finally {
            MDC.clear();
        }
    }

    /** Last tries take turns, so that a job that kills workers does not take its neighbours with it. */
    private synchronized boolean startAlone(Transitions transitions, Claim claim) {
        return start(transitions, claim);
    }

    private boolean start(Transitions transitions, Claim claim) {
        if (supervisor.isStopping()) {
            return false;
        }
        Attempt attempt = retryUntilWritten(() -> transitions.start(claim.item(), claim.version()))
                .orElse(null);
        if (attempt == null) {
            return true;
        }
        signals.changed(attempt.jobId());
        metrics.started(attempt);
        try {
            if (attempt.tries() > MAX_TRIES) {
                throw JobProblems.killsWorkers(MAX_TRIES);
            }
            succeed(transitions, attempt, produce(transitions, attempt, claim.lane()));
            return true;
        } catch (Lanes.OverrunException overrun) {
            if (retryUntilWritten(() -> jobs.promote(transitions, attempt, claim))) {
                log.info("It outran its lane, and begins again in the next");
                signals.changed(attempt.jobId());
                signals.work(claim.lane().larger());
            }
            return true;
        } catch (Exception | Error thrown) {
            return failOrHandBack(transitions, attempt, thrown);
        }
    }

    private Outcome produce(Transitions transitions, Attempt attempt, SizeClass lane) throws Exception {
        Path folder = data.createScratch();
        try (ResultFiles files = new ResultFiles(folder.resolve("results"))) {
            RunningJob job = new RunningJob(attempt, lane, lanes, files, Files.createDirectory(folder.resolve("work")));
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

    /** Waits out an outage, so that finished work is not lost to it. Only failures while the store is up are counted. */
    private void put(RunningJob job, String key, Path file) throws IOException {
        for (int failures = 1; ; failures++) {
            job.throwIfCancelled();
            try {
                store.put(key, file);
                return;
            } catch (StoreUnavailableException e) {
                log.warn("{} waits for the store", key, e);
                if (!BackgroundWork.tryRun(store::check)) {
                    failures = 0;
                } else if (e instanceof StoreUnavailableException.Refused && failures >= MAX_REFUSED_PUTS) {
                    throw e;
                } else if (failures >= MAX_FAILED_PUTS) {
                    throw new StoreUnavailableException.Refused(
                            "The store of files is up, but keeps failing to take a file", e);
                }
                BackgroundWork.backOff();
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
            cleaner.clean(attempt.jobId());
        }
    }

    /** Ends an attempt that did not succeed. If the job was cancelled or taken over, its row stays as it is. */
    private boolean failOrHandBack(Transitions transitions, Attempt attempt, Throwable thrown) {
        Optional<Problem> known = JobProblems.explain(thrown);
        if (supervisor.isStopping()
                || (known.isEmpty() && Outage.causing(thrown).isPresent())) {
            handBack(transitions, attempt);
            return false;
        }
        Problem problem = known.orElseGet(() -> JobProblems.unexpected(thrown));
        if (retryUntilWritten(() -> reserve.retryIfFull(() -> transitions.fail(attempt, problem)))) {
            metrics.failed(attempt, problem, known.isPresent() ? null : thrown);
            signals.withdrawn(attempt.jobId());
        }
        cleaner.clean(attempt.jobId());
        return true;
    }

    private void handBack(Transitions transitions, Attempt attempt) {
        if (!supervisor.isStopping()) {
            // The next worker would meet the same outage.
            BackgroundWork.backOff();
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
                boolean isTransient = Outage.causing(e).isPresent() || (onFullDisk && FullDisk.caused(e));
                if (supervisor.isStopping() || !isTransient) {
                    throw e;
                }
                BackgroundWork.backOff();
            }
        }
    }
}
