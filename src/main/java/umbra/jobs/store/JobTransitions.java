package umbra.jobs.store;

import static umbra.jobs.store.JobRepository.micros;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.JobSettings;
import umbra.jobs.NewJob;
import umbra.jobs.queue.Claim;
import umbra.jobs.queue.FairOrder;
import umbra.jobs.queue.JobQueue;
import umbra.jobs.queue.WorkItem;
import umbra.storage.database.Database;
import umbra.storage.database.StorageUse;
import umbra.web.Caller;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.Problem;
import umbra.web.validation.Words;

/** Writes the table of jobs. A transaction writes a job's row before any other, so that no two can deadlock. */
@Component
public record JobTransitions(
        Database database,
        JobRepository rows,
        JobQueue queue,
        FairOrder fairOrder,
        Clock clock,
        StorageUse storage,
        JsonMapper json,
        JobSettings settings,
        Limits limits)
        implements Transitions {
    /** The share of a split job's progress that its parts make. Joining them is the rest. */
    static final double PARTS_SHARE = 0.95;

    private static final String OWN_RUN = " where id = :id and attempt = :attempt and status = 'running'";
    private static final String UNENDED = " where id = :id and finished_at is null";
    private static final String ENDED = "finished_at = :now, expires_at = :expiry";
    private static final String FAIL = "update jobs set status = 'failed', error = :error, " + ENDED;
    private static final String QUEUED = "status = 'queued', progress = 0, started_at = null";

    public void insert(String id, NewJob job, int parts, long lastTurn) {
        write(id, """
            insert into jobs (id, owner, kind, status, lane, last_turn, parts, created_at, expires_at,
                              unlisted, idempotency_key, fingerprint, request, warnings)
            values (:id, :owner, :kind, 'queued', :lane, :turn, :parts, :now, :expiry,
                    :unlisted, :key, :fingerprint, :request, :warnings)\
            """)
                .param("owner", job.owner().name())
                .param("turn", lastTurn)
                .param("kind", job.kind())
                .param("lane", Words.of(job.sizeClass()))
                .param("parts", parts)
                .param("unlisted", job.unlisted() ? 1 : 0)
                .param("key", job.idempotencyKey())
                .param("fingerprint", job.fingerprint())
                .param("request", json.writeValueAsString(job.request()))
                .param("warnings", json.writeValueAsString(job.warnings()))
                .update();
    }

    @Override
    public int tries(WorkItem item) {
        return database.read("select tries from jobs where id = ?")
                .param(item.jobId())
                .query(Integer.class)
                .optional()
                .orElse(0);
    }

    @Override
    public Optional<Attempt> start(WorkItem item, long claim) {
        return database.transaction(() -> write(item.jobId(), """
            update jobs set status = 'running', attempt = attempt + 1, claim = :claim,
                tries = tries + case when claim < :claim then 1 else 0 end,
                progress = case when parts > 1 then progress else 0 end,
                started_at = case when parts > 1 then started_at else :now end
            where id = :id and finished_at is null and claim <= :claim returning *\
            """)
                .param("claim", claim)
                .query((row, index) ->
                        new Attempt(item, rows.row(row, index), row.getInt("attempt"), row.getInt("tries")))
                .optional());
    }

    @Override
    public boolean isCurrent(Attempt attempt) {
        return database.read("select count(*) > 0 from jobs" + OWN_RUN)
                .param("id", attempt.jobId())
                .param("attempt", attempt.number())
                .query(Boolean.class)
                .single();
    }

    @Override
    public boolean progress(Attempt attempt, double fraction) {
        return write(attempt, "update jobs set progress = round(1000 * :progress) / 1000")
                        .param("progress", attempt.joins() ? PARTS_SHARE + (1 - PARTS_SHARE) * fraction : fraction)
                        .update()
                > 0;
    }

    @Override
    public boolean succeed(Attempt attempt, Outcome outcome) {
        long bytes = outcome.files().stream().mapToLong(StoredFile::bytes).sum();
        JdbcClient.StatementSpec change = write(
                        attempt,
                        "update jobs set status = 'succeeded', progress = 1, result = :result, files = :files,"
                                + " warnings = :warnings, stored_bytes = :bytes, " + ENDED)
                .param("result", json.writeValueAsString(outcome.result()))
                .param("files", json.writeValueAsString(outcome.files()))
                .param("warnings", json.writeValueAsString(outcome.warnings()))
                .param("bytes", bytes);
        return database.transaction(() -> {
            if (change.update() == 0) {
                return false;
            }
            if (attempt.joins()) {
                dropWorkItems(attempt.jobId());
            }
            Caller owner = attempt.row().owner();
            StorageUse.Bytes stored = storage.add(owner.name(), bytes);
            LimitValidator.checkStored(limits, owner, stored.all(), stored.own());
            return true;
        });
    }

    @Override
    public boolean fail(Attempt attempt, Problem error) {
        return end(attempt.jobId(), write(attempt, FAIL).param("error", json.writeValueAsString(error)));
    }

    /** Fails a job, whichever of its attempts is the latest. */
    boolean fail(String id, Problem error) {
        return end(id, write(id, FAIL + UNENDED).param("error", json.writeValueAsString(error)));
    }

    @Override
    public void handBack(Attempt attempt) {
        write(attempt, "update jobs set tries = tries - 1" + (attempt.joins() ? "" : ", " + QUEUED))
                .update();
    }

    /** Hands an attempt back, and queues its work in the next lane. Says whether the job is still wanted. */
    public boolean promote(Transitions transitions, Attempt attempt, Claim claim) {
        return database.transaction(() -> {
            long turn = fairOrder.next(attempt.row().owner(), claim.lane().larger());
            int changed = write(attempt.jobId(), "update jobs set lane = :lane, last_turn = :turn" + UNENDED)
                    .param("lane", Words.of(claim.lane().larger()))
                    .param("turn", turn)
                    .update();
            if (changed > 0) {
                transitions.handBack(attempt);
                queue.promote(claim, turn);
            }
            return changed > 0;
        });
    }

    /** For when no worker is left. A split job stays running, since its finished parts are kept. */
    public void requeueAll() {
        database.write("update jobs set " + QUEUED + " where status = 'running' and parts = 1")
                .update();
    }

    public boolean cancel(String id) {
        return end(id, write(id, "update jobs set status = 'cancelled', " + ENDED + UNENDED));
    }

    public boolean delete(String id) {
        return database.transaction(() -> {
            Optional<Map.Entry<String, Long>> bytes = database.write(
                            "delete from jobs where id = ? returning owner, stored_bytes")
                    .param(id)
                    .query((row, index) -> Map.entry(row.getString("owner"), row.getLong("stored_bytes")))
                    .optional();
            bytes.ifPresent(freed -> {
                dropWorkItems(id);
                storage.add(freed.getKey(), -freed.getValue());
            });
            return bytes.isPresent();
        });
    }

    private boolean end(String id, JdbcClient.StatementSpec change) {
        return database.transaction(() -> {
            boolean changed = change.update() > 0;
            if (changed) {
                dropWorkItems(id);
            }
            return changed;
        });
    }

    private void dropWorkItems(String id) {
        database.write("delete from job_parts where job_id = ?").param(id).update();
        queue.remove(id);
    }

    private JdbcClient.StatementSpec write(Attempt attempt, String sql) {
        return write(attempt.jobId(), sql + OWN_RUN).param("attempt", attempt.number());
    }

    JdbcClient.StatementSpec write(String id, String sql) {
        Instant now = clock.instant();
        return database.write(sql)
                .param("id", id)
                .param("now", micros(now))
                .param("expiry", micros(now.plus(settings.retention())));
    }
}
