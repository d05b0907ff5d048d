package umbra.jobs;

import static umbra.jobs.JobRows.micros;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.storage.Database;
import umbra.web.Limits;
import umbra.web.Problem;
import umbra.web.Warning;

/**
 * Writes the table of jobs. Each step names the state that it starts from and says whether it took place, so a cancel,
 * a late run and a repeated run cannot undo one another.
 */
@Component
final class JobTransitions {
    private static final String OWN_RUN = " where id = :id and attempt = :attempt and status = 'running'";
    private static final String ENDED = "finished_at = :now, expires_at = :expiry";
    private static final String REQUEUE = "update jobs set status = 'queued', progress = 0, started_at = null";

    private final Database database;
    private final JobRows rows;
    private final JsonMapper json;
    private final Duration retention;
    private final long storageLimit;

    JobTransitions(Database database, JobRows rows, JsonMapper json, JobSettings settings, Limits limits) {
        this.database = database;
        this.rows = rows;
        this.json = json;
        this.retention = settings.retention();
        this.storageLimit = limits.storedBytes().toBytes();
    }

    void insert(String id, NewJob job) {
        write(id, """
                insert into jobs (id, kind, status, created_at, expires_at, idempotency_key, fingerprint, request, warnings)
                values (:id, :kind, 'queued', :now, :expiry, :key, :fingerprint, :request, :warnings)""")
                .param("kind", job.kind())
                .param("key", job.idempotencyKey())
                .param("fingerprint", job.fingerprint())
                .param("request", json.writeValueAsString(job.request()))
                .param("warnings", json.writeValueAsString(job.warnings()))
                .update();
    }

    /** Begins a new attempt, unless the job has ended or is gone. */
    Optional<JobRows.Row> start(String id) {
        return database.transaction(() -> {
            int changed = write(id, """
                    update jobs set status = 'running', attempt = attempt + 1, progress = 0, started_at = :now
                    where id = :id and finished_at is null""").update();
            return changed == 0 ? Optional.empty() : rows.find(id);
        });
    }

    boolean progress(JobRows.Row run, double progress) {
        return write(run, "update jobs set progress = :progress")
                        .param("progress", progress)
                        .update()
                > 0;
    }

    boolean succeed(JobRows.Row run, Object result, List<StoredFile> files, List<Warning> warnings) {
        long bytes = files.stream().mapToLong(StoredFile::bytes).sum();
        return database.transaction(() -> {
            int changed = write(
                            run,
                            "update jobs set status = 'succeeded', progress = 1, result = :result, files = :files,"
                                    + " warnings = :warnings, stored_bytes = :bytes, " + ENDED)
                    .param("result", json.writeValueAsString(result))
                    .param("files", json.writeValueAsString(files))
                    .param("warnings", json.writeValueAsString(warnings))
                    .param("bytes", bytes)
                    .update();
            if (changed > 0 && addStoredBytes(bytes) > storageLimit) {
                throw JobProblems.storeFull(storageLimit);
            }
            return changed > 0;
        });
    }

    boolean fail(JobRows.Row run, Problem error) {
        return write(run, "update jobs set status = 'failed', error = :error, " + ENDED)
                        .param("error", json.writeValueAsString(error))
                        .update()
                > 0;
    }

    void handBack(JobRows.Row run) {
        write(run, REQUEUE).update();
    }

    void handBackAll() {
        database.write(REQUEUE + " where status = 'running'").update();
    }

    boolean cancel(String id) {
        return write(id, "update jobs set status = 'cancelled', " + ENDED + " where id = :id and finished_at is null")
                        .update()
                > 0;
    }

    boolean delete(String id) {
        return database.transaction(() -> {
            Optional<Long> bytes = database.write("delete from jobs where id = ? returning stored_bytes")
                    .param(id)
                    .query(Long.class)
                    .optional();
            bytes.ifPresent(freed -> addStoredBytes(-freed));
            return bytes.isPresent();
        });
    }

    private long addStoredBytes(long bytes) {
        database.write("update storage_use set bytes = bytes + ?").param(bytes).update();
        return rows.storedBytes();
    }

    private JdbcClient.StatementSpec write(JobRows.Row run, String sql) {
        return write(run.job().id(), sql + OWN_RUN).param("attempt", run.attempt());
    }

    private JdbcClient.StatementSpec write(String id, String sql) {
        Instant now = Instant.now();
        return database.write(sql)
                .param("id", id)
                .param("now", micros(now))
                .param("expiry", micros(now.plus(retention)));
    }
}
