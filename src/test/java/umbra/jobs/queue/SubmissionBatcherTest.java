package umbra.jobs.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import umbra.jobs.Job;
import umbra.jobs.store.JobRepository;
import umbra.sample.Samples;
import umbra.storage.database.Database;
import umbra.testing.TestServer;

class SubmissionBatcherTest {
    private final TestServer server = Samples.server();
    private final Database database = server.bean(Database.class);

    @Test
    void aBadSubmissionFailsAloneAndLeavesNothing() throws Exception {
        String id = server.api().run(Samples.ROUTE, "{}").path("id").asString();
        Supplier<Job> count = () -> {
            database.write("update jobs set tries = tries + 10 where id = ?")
                    .param(id)
                    .update();
            return server.bean(JobRepository.class).get(id).job();
        };
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        FutureTask<Job> first = submit(() -> {
            entered.complete(null);
            gate.join();
            return count.get();
        });
        entered.join();

        FutureTask<Job> before = submit(count);
        FutureTask<Job> bad = submit(() -> {
            Job job = count.get();
            database.write("update jobs set kind = null where id = ?").param(id).update();
            return job;
        });
        FutureTask<Job> after = submit(count);
        gate.complete(null);

        assertThat(first.get().id()).isEqualTo(id);
        assertThat(before.get().id()).isEqualTo(id);
        assertThat(after.get().id()).isEqualTo(id);
        assertThatException().isThrownBy(bad::get).withCauseInstanceOf(DataAccessException.class);
        assertThat(database.read("select tries from jobs where id = ?")
                        .param(id)
                        .query(Integer.class)
                        .single())
                .isEqualTo(31);
        Samples.deleteAllJobs(server.api());
    }

    /** Returns once the submission waits for its batch. */
    private FutureTask<Job> submit(Supplier<Job> work) {
        FutureTask<Job> result =
                new FutureTask<>(() -> server.bean(SubmissionBatcher.class).submit(work));
        Thread caller = new Thread(result);
        caller.start();
        await().until(() -> caller.getState() == Thread.State.WAITING);
        return result;
    }
}
