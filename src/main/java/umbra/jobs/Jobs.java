package umbra.jobs;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.storage.Database;
import umbra.storage.DiskReserve;
import umbra.storage.FileStore;
import umbra.storage.FullDisk;
import umbra.web.Checks;
import umbra.web.Limits;
import umbra.web.ProblemException;
import umbra.web.Words;

/** What callers do to jobs: submit, cancel and delete them. */
@Component
final class Jobs {
    private final Database database;
    private final JobRows rows;
    private final JobTransitions transitions;
    private final JobQueue queue;
    private final JobRunner runner;
    private final JobWatchers watchers;
    private final FileStore files;
    private final DiskReserve reserve;
    private final Limits limits;

    Jobs(
            Database database,
            JobRows rows,
            JobTransitions transitions,
            JobQueue queue,
            JobRunner runner,
            JobWatchers watchers,
            FileStore files,
            DiskReserve reserve,
            Limits limits) {
        this.database = database;
        this.rows = rows;
        this.transitions = transitions;
        this.queue = queue;
        this.runner = runner;
        this.watchers = watchers;
        this.files = files;
        this.reserve = reserve;
        this.limits = limits;
    }

    /** Gives the job once it is on disk, or the one that its idempotency key already stands for. */
    Job submit(NewJob job) {
        Checks checks = new Checks();
        limits.checkWork(checks, "", job.coreSeconds(), "ask for less");
        checks.throwIfFaulty();
        Lane lane = Lane.of(job.coreSeconds());
        Job accepted =
                unlessDiskIsFull(() -> database.transaction(() -> repeated(job).orElseGet(() -> {
                    checkRoom();
                    String id = UUID.randomUUID().toString();
                    transitions.insert(id, job);
                    queue.add(id, lane);
                    return rows.get(id).job();
                })));
        queue.wake(lane);
        return accepted;
    }

    Job cancel(String id) {
        withdraw(id, () -> transitions.cancel(id));
        Job job = rows.get(id).job();
        if (job.status() != JobStatus.CANCELLED) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    "The job has already " + Words.of(job.status())
                            + ", so there is nothing to stop; DELETE removes it");
        }
        return job;
    }

    /** Removes a job and its files, and says whether there was one. */
    boolean delete(String id) throws IOException {
        Job job = rows.find(id).map(JobRows.Row::job).orElse(null);
        if (job == null) {
            return false;
        }
        // The files go first, so that a crash leaves none that no job owns.
        files.deleteAll(StoredFile.prefix(id));
        boolean deleted = withdraw(id, () -> transitions.delete(id));
        if (!job.status().hasEnded()) {
            // It may have stored its files in the meantime.
            files.deleteAll(StoredFile.prefix(id));
        }
        return deleted;
    }

    /** Takes a job off the queue with this change to its row, stops its run, and tells those who wait for it. */
    private boolean withdraw(String id, BooleanSupplier change) {
        boolean changed = unlessDiskIsFull(() -> reserve.spendOn(() -> database.transaction(() -> {
            queue.remove(id);
            return change.getAsBoolean();
        })));
        if (changed) {
            runner.cancel(id);
            watchers.changed(id);
        }
        return changed;
    }

    private Optional<Job> repeated(NewJob job) {
        return Optional.ofNullable(job.idempotencyKey())
                .flatMap(rows::findByIdempotencyKey)
                .map(earlier -> {
                    if (!Objects.equals(earlier.fingerprint(), job.fingerprint())) {
                        throw ProblemException.invalid(
                                "",
                                "this Idempotency-Key was used with another body, for the job "
                                        + earlier.job().id() + "; send that body, or use a new key");
                    }
                    return earlier.job();
                });
    }

    private void checkRoom() {
        int queued = rows.queued();
        if (queued >= limits.queuedJobs()) {
            throw JobProblems.queueFull(limits.queuedJobs(), "queued-jobs");
        }
        // Everyone is one caller.
        if (queued >= limits.queuedJobsPerCaller()) {
            throw JobProblems.queueFull(limits.queuedJobsPerCaller(), "queued-jobs-per-caller");
        }
        if (rows.storedBytes() >= limits.storedBytes().toBytes()) {
            throw JobProblems.storeFull(limits.storedBytes().toBytes());
        }
        if (!reserve.hold()) {
            throw JobProblems.diskFull();
        }
    }

    private static <T> T unlessDiskIsFull(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            throw FullDisk.caused(e) ? JobProblems.diskFull() : e;
        }
    }
}
