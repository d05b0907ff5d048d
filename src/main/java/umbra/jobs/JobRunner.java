package umbra.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.storage.DataDirectory;
import umbra.storage.DiskReserve;
import umbra.storage.FileStore;
import umbra.storage.FullDisk;
import umbra.web.Limits;
import umbra.web.Problem;

/** Takes a job from the queue to its end: runs its kind, stores its files, and only then marks it done. */
@Component
final class JobRunner implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(250);

    private final JobKinds kinds;
    private final JobTransitions transitions;
    private final JobRows rows;
    private final JobWatchers watchers;
    private final FileStore store;
    private final DataDirectory data;
    private final DiskReserve reserve;
    private final JsonMapper json;
    private final Duration timeLimit;
    private final int parallelism;
    private final ExecutorService compute;
    private final ScheduledExecutorService supervisor = Threads.timer("job-supervisor");
    private final Set<RunningJob> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    JobRunner(
            JobKinds kinds,
            JobTransitions transitions,
            JobRows rows,
            JobWatchers watchers,
            FileStore store,
            DataDirectory data,
            DiskReserve reserve,
            JsonMapper json,
            JobSettings settings,
            Limits limits) {
        this.kinds = kinds;
        this.transitions = transitions;
        this.rows = rows;
        this.watchers = watchers;
        this.store = store;
        this.data = data;
        this.reserve = reserve;
        this.json = json;
        this.timeLimit = limits.runningTime();
        this.parallelism = settings.workers().threads();
        this.compute = Threads.pool("compute", parallelism);
        Threads.repeat(supervisor, PROGRESS_INTERVAL, () -> running.forEach(this::supervise));
    }

    /** Runs a job, and says whether the queue is done with it. */
    boolean run(String id) {
        if (stopping) {
            return false;
        }
        JobRows.Row row = whenThereIsRoom(() -> transitions.start(id)).orElse(null);
        if (row == null) {
            return true;
        }
        watchers.changed(id);
        try {
            attempt(row);
            return true;
        } catch (Exception | Error thrown) {
            return settle(row, thrown);
        } finally {
            watchers.changed(id);
        }
    }

    void cancel(String id) {
        running.stream().filter(job -> job.row().job().id().equals(id)).forEach(RunningJob::cancel);
    }

    /** Stops all jobs and takes no more. They stay queued for the next start. */
    void handBackAll() {
        stopping = true;
        running.forEach(RunningJob::cancel);
    }

    @Override
    public void close() {
        supervisor.shutdownNow();
        compute.shutdownNow();
    }

    private void attempt(JobRows.Row row) throws Exception {
        String id = row.job().id();
        for (int earlier = 1; earlier < row.attempt(); earlier++) {
            store.deleteAll(StoredFile.prefix(id, earlier));
        }
        Path folder = data.createScratch();
        try (ResultFiles files = new ResultFiles(folder.resolve("results"))) {
            RunningJob job =
                    new RunningJob(row, compute, parallelism, files, Files.createDirectory(folder.resolve("work")));
            Object result = work(kinds.named(row.job().kind()), job);
            List<StoredFile> stored = files.moveTo(store, name -> StoredFile.key(id, row.attempt(), name));
            if (!transitions.succeed(row, result, stored, job.warnings())) {
                throw new CancellationException();
            }
        } finally {
            data.deleteScratch(folder);
        }
    }

    private <Q, R> R work(JobKind<Q, R> kind, RunningJob job) throws Exception {
        Q request = json.treeToValue(job.row().job().request(), kind.requestType());
        running.add(job);
        try {
            // A cancel that came before the job was listed here did not reach it.
            if (stopping
                    || rows.find(job.row().job().id())
                            .filter(now -> !now.job().status().hasEnded())
                            .isEmpty()) {
                throw new CancellationException();
            }
            return job.call(() -> kind.run(request, job));
        } finally {
            running.remove(job);
        }
    }

    /** Ends an attempt that did not succeed. If the job was cancelled or taken over, its row stays as it is. */
    private boolean settle(JobRows.Row row, Throwable thrown) {
        String id = row.job().id();
        Optional<JobRows.Row> now = rows.find(id);
        try {
            store.deleteAll(now.isEmpty() ? StoredFile.prefix(id) : StoredFile.prefix(id, row.attempt()));
        } catch (IOException e) {
            log.warn("Job {} leaves files behind: {}", id, e.toString());
        }
        if (stopping) {
            transitions.handBack(row);
            return false;
        }
        if (now.filter(same ->
                        same.attempt() == row.attempt() && !same.job().status().hasEnded())
                .isPresent()) {
            Optional<Problem> known = JobProblems.explain(thrown);
            known.ifPresentOrElse(
                    cause -> log.warn("Job {} failed: {}", id, cause.detail()),
                    () -> log.error("Job {} failed", id, thrown));
            Problem problem = known.orElseGet(() -> JobProblems.unexpected(thrown));
            whenThereIsRoom(() -> reserve.spendOn(() -> transitions.fail(row, problem)));
        }
        return true;
    }

    private void supervise(RunningJob job) {
        if (job.age().compareTo(timeLimit) > 0) {
            job.stop(JobProblems.tooSlow(timeLimit));
        }
        job.takeNewProgress()
                .ifPresent(progress -> Threads.survive(() -> {
                    if (transitions.progress(job.row(), progress)) {
                        watchers.changed(job.row().job().id());
                    } else {
                        job.cancel();
                    }
                }));
    }

    /** Makes a write that a job cannot do without, waiting out a full disk. */
    private <T> T whenThereIsRoom(Supplier<T> write) {
        while (true) {
            try {
                return write.get();
            } catch (RuntimeException e) {
                if (stopping || !FullDisk.caused(e)) {
                    throw e;
                }
                Threads.rest();
            }
        }
    }
}
