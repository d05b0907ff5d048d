package umbra.jobs.store;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.queue.JobQueue;
import umbra.jobs.queue.WorkItem;
import umbra.storage.database.Database;
import umbra.web.problem.Problem;

/** Writes the table of parts. A job's parts have rows until it ends, and the last to finish queues their joining. */
@Component
public record PartTransitions(
        Database database, JobRepository rows, JobTransitions jobs, JobQueue queue, JsonMapper json)
        implements Transitions {
    private static final String OPEN_PART = " where job_id = :id and part = :part and result is null";
    private static final String OWN_RUN = OPEN_PART + " and attempt = :attempt";

    public void insert(WorkItem item) {
        write(item, "insert into job_parts (job_id, part) values (:id, :part)").update();
    }

    @Override
    public int tries(WorkItem item) {
        return read(item, "select tries from job_parts" + OPEN_PART)
                .query(Integer.class)
                .optional()
                .orElse(0);
    }

    @Override
    public Optional<Attempt> start(WorkItem item, long claim) {
        return database.transaction(() -> {
            if (!lockJob(item)) {
                return Optional.empty();
            }
            JobRepository.Row job = rows.get(item.jobId());
            return write(
                            item,
                            "update job_parts set attempt = attempt + 1, claim = :claim,"
                                    + " tries = tries + case when claim < :claim then 1 else 0 end" + OPEN_PART
                                    + " and claim <= :claim returning attempt, tries")
                    .param("claim", claim)
                    .query((row, index) -> new Attempt(item, job, row.getInt("attempt"), row.getInt("tries")))
                    .optional();
        });
    }

    @Override
    public boolean isCurrent(Attempt attempt) {
        return read(attempt.item(), "select count(*) from job_parts" + OWN_RUN)
                        .param("attempt", attempt.number())
                        .query(Integer.class)
                        .single()
                > 0;
    }

    /** A part that begins again keeps its progress until it passes it, so that the job's never falls. */
    @Override
    public boolean progress(Attempt attempt, double fraction) {
        String sql = "update job_parts set progress = case when progress < :progress then :progress else progress end";
        return database.transaction(() -> advance(attempt, write(attempt, sql).param("progress", fraction), 0));
    }

    @Override
    public boolean succeed(Attempt attempt, Outcome outcome) {
        JdbcClient.StatementSpec change = write(
                        attempt,
                        "update job_parts set progress = 1, result = :result, files = :files, warnings = :warnings,"
                                + " made_by = :release")
                .param("result", json.writeValueAsString(outcome.result()))
                .param("files", json.writeValueAsString(outcome.files()))
                .param("warnings", json.writeValueAsString(outcome.warnings()))
                .param("release", JobRepository.RELEASE);
        return database.transaction(() -> {
            if (!advance(attempt, change, outcome.time().toMillis())) {
                return false;
            }
            int open = read(attempt.item(), "select count(*) from job_parts where job_id = :id and result is null")
                    .query(Integer.class)
                    .single();
            if (open == 0) {
                // In the job's own turn, so that the joining goes ahead of the jobs that came after it.
                JobRepository.Row job = attempt.row();
                queue.add(List.of(WorkItem.whole(attempt.jobId())), job.sizeClass(), job.lastTurn());
            }
            return true;
        });
    }

    @Override
    public boolean fail(Attempt attempt, Problem error) {
        return database.transaction(
                () -> lockJob(attempt.item()) && isCurrent(attempt) && jobs.fail(attempt.jobId(), error));
    }

    @Override
    public void handBack(Attempt attempt) {
        write(attempt, "update job_parts set tries = tries - 1").update();
    }

    /** Changes a part, and adds up the job's progress and time. */
    private boolean advance(Attempt attempt, JdbcClient.StatementSpec change, long millis) {
        if (!lockJob(attempt.item()) || change.update() == 0) {
            return false;
        }
        write(attempt.item(), """
            update jobs set part_millis = part_millis + :millis,
                progress = (select round(1000 * :share * avg(p.progress)) / 1000 from job_parts p where job_id = :id)
            where id = :id\
            """)
                .param("millis", millis)
                .param("share", JobTransitions.PARTS_SHARE)
                .update();
        return true;
    }

    /** Marks the job as running, unless it has ended. Holding its row also has its parts change one at a time. */
    private boolean lockJob(WorkItem item) {
        return jobs.write(item.jobId(), """
            update jobs set status = 'running', started_at = coalesce(started_at, :now)
            where id = :id and finished_at is null\
            """).update() > 0;
    }

    private JdbcClient.StatementSpec write(Attempt attempt, String sql) {
        return write(attempt.item(), sql + OWN_RUN).param("attempt", attempt.number());
    }

    private JdbcClient.StatementSpec write(WorkItem item, String sql) {
        return jobs.write(item.jobId(), sql).param("part", item.part());
    }

    private JdbcClient.StatementSpec read(WorkItem item, String sql) {
        return database.read(sql).param("id", item.jobId()).param("part", item.part());
    }
}
