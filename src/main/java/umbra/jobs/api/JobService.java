package umbra.jobs.api;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import umbra.jobs.Job;
import umbra.jobs.JobKinds;
import umbra.jobs.JobProblems;
import umbra.jobs.JobSettings;
import umbra.jobs.JobStatus;
import umbra.jobs.NewJob;
import umbra.jobs.queue.FairOrder;
import umbra.jobs.queue.JobQueue;
import umbra.jobs.queue.JobSignals;
import umbra.jobs.queue.SubmissionBatcher;
import umbra.jobs.queue.WorkItem;
import umbra.jobs.store.JobRepository;
import umbra.jobs.store.JobTransitions;
import umbra.jobs.store.OrphanFileCleaner;
import umbra.jobs.store.PartTransitions;
import umbra.jobs.store.StoredFile;
import umbra.storage.DiskReserve;
import umbra.storage.database.Database;
import umbra.storage.database.StorageUse;
import umbra.storage.files.FileStore;
import umbra.web.Caller;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** What callers do to jobs: submit, cancel and delete them. */
@Component
record JobService(
        Database database,
        SubmissionBatcher batcher,
        JobRepository repository,
        JobTransitions transitions,
        PartTransitions parts,
        JobKinds kinds,
        JobQueue queue,
        FairOrder fairOrder,
        StorageUse storage,
        JobSignals signals,
        OrphanFileCleaner cleaner,
        FileStore files,
        DiskReserve reserve,
        JobSettings settings,
        Limits limits) {

    /** Gives the job once it is on disk, or the one that its idempotency key already stands for, by either fingerprint. */
    Job submit(NewJob job, @Nullable String legacyFingerprint) {
        ValidationErrors errors = new ValidationErrors();
        LimitValidator.checkWork(limits, errors, "", job.coreSeconds(), "ask for less");
        errors.throwIfAny();
        files.check();
        int count = kinds.parts(job, settings.workers(), database.isShared());
        Job accepted = batcher.submit(() -> findRepeated(job, legacyFingerprint).orElseGet(() -> accept(job, count)));
        signals.work(job.sizeClass());
        return accepted;
    }

    Job cancel(String id) {
        boolean cancelled = withdraw(id, () -> transitions.cancel(id));
        JobRepository.Row row = repository.get(id);
        if (cancelled && row.job().startedAt() != null) {
            cleaner.clean(id);
        }
        Job job = row.job();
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
        Job job = repository.find(id).map(JobRepository.Row::job).orElse(null);
        if (job == null) {
            return false;
        }
        // The files go first, which on a full disk makes room for the database's write.
        files.deleteAll(StoredFile.prefix(id));
        boolean deleted = withdraw(id, () -> transitions.delete(id));
        if (!job.status().hasEnded()) {
            // It may have stored its files in the meantime.
            cleaner.clean(id);
        }
        return deleted;
    }

    private Job accept(NewJob job, int count) {
        checkCapacity(job.owner());
        String id = UUID.randomUUID().toString();
        long turn = fairOrder.next(job.owner(), job.sizeClass());
        transitions.insert(id, job, count, turn + FairOrder.STRIDE * (count - 1L));
        if (count == 1) {
            queue.add(List.of(WorkItem.whole(id)), job.sizeClass(), turn);
        } else {
            List<WorkItem> items = IntStream.range(0, count)
                    .mapToObj(part -> new WorkItem(id, part))
                    .toList();
            items.forEach(parts::insert);
            queue.add(items, job.sizeClass(), turn);
        }
        return repository.get(id).job();
    }

    /** Takes a job off the queue with this change to its row, stops its runs, and tells those who wait for it. */
    private boolean withdraw(String id, Supplier<Boolean> change) {
        boolean changed = reserve.retryIfFull(change);
        if (changed) {
            signals.withdrawn(id);
        }
        return changed;
    }

    private Optional<Job> findRepeated(NewJob job, @Nullable String legacyFingerprint) {
        return Optional.ofNullable(job.idempotencyKey())
                .flatMap(key -> repository.findByIdempotencyKey(job.owner(), key))
                .map(earlier -> {
                    if (!Objects.equals(earlier.fingerprint(), job.fingerprint())
                            && !Objects.equals(earlier.fingerprint(), legacyFingerprint)) {
                        throw ProblemException.invalid(
                                "",
                                "this Idempotency-Key was used with another body, for the job "
                                        + earlier.job().id() + "; send that body, or use a new key");
                    }
                    return earlier.job();
                });
    }

    private void checkCapacity(Caller owner) {
        if (repository.queued() >= limits.queuedJobs()) {
            throw JobProblems.queueFull(limits.queuedJobs(), "queued-jobs");
        }
        if (repository.queued(owner) >= limits.queuedJobsPerCaller()) {
            throw JobProblems.queueFull(limits.queuedJobsPerCaller(), "queued-jobs-per-caller");
        }
        StorageUse.Bytes stored = storage.of(owner.name());
        // A job needs room for one byte at the least.
        LimitValidator.checkStored(limits, owner, stored.all() + 1, stored.own() + 1);
        if (!reserve.hold()) {
            throw ProblemException.diskFull();
        }
    }
}
