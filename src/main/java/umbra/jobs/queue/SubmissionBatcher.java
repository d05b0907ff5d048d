package umbra.jobs.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.jobs.Job;
import umbra.storage.Outage;
import umbra.storage.database.Database;
import umbra.web.problem.ProblemException;

/**
 * Writes submissions to the database, all those that wait in one transaction. They have to go one at a time anyway. So
 * a crowd of them takes one connection and few writes to the disk, and workers and readers never queue behind it.
 */
@Component
public final class SubmissionBatcher implements AutoCloseable {

    private static final int MAX_BATCH = 50;

    private record Waiting(Supplier<Job> work, CompletableFuture<Job> outcome) {}

    private final Database database;
    private final ThreadPoolTaskExecutor thread = ThreadPools.pool("job-submissions", 1);
    private final BlockingQueue<Waiting> waiting = new LinkedBlockingQueue<>();

    SubmissionBatcher(Database database) {
        this.database = database;
    }

    /** Gives the work's job once that is on disk. Work that refuses with a problem must do so before it writes. */
    public Job submit(Supplier<Job> work) {
        Waiting own = new Waiting(work, new CompletableFuture<>());
        waiting.add(own);
        thread.execute(this::writeBatch);
        try {
            return own.outcome().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        thread.getThreadPoolExecutor().shutdown();
    }

    private void writeBatch() {
        List<Waiting> batch = new ArrayList<>();
        if (waiting.drainTo(batch, MAX_BATCH) > 0) {
            write(batch);
        }
    }

    private void write(List<Waiting> batch) {
        try {
            List<Runnable> responses = database.transaction(() -> {
                // Else two nodes could both find a key unused, or both take the queue's last place.
                database.lock("submissions");
                return batch.stream().map(SubmissionBatcher::run).toList();
            });
            responses.forEach(Runnable::run);
        } catch (RuntimeException | Error e) {
            if (batch.size() == 1 || Outage.causing(e).isPresent()) {
                batch.forEach(each -> each.outcome().completeExceptionally(e));
            } else {
                // One of them may have rolled back the others.
                batch.forEach(each -> write(List.of(each)));
            }
        }
    }

    /** Does the work, and gives what responds to its caller after the commit. */
    private static Runnable run(Waiting submission) {
        try {
            Job job = submission.work().get();
            return () -> submission.outcome().complete(job);
        } catch (ProblemException refusal) {
            return () -> submission.outcome().completeExceptionally(refusal);
        }
    }
}
