package umbra.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;
import umbra.storage.Database;

/** The entries of the queue: a table of db-scheduler for each lane. Writes join the transaction under way. */
@Component
final class JobQueue {
    static final String TASK = "run-job";

    private final Database database;
    private final Duration deadAfter;
    private final Map<Lane, SchedulerClient> clients = new EnumMap<>(Lane.class);

    JobQueue(Database database, JobSettings settings) {
        this.database = database;
        this.deadAfter = settings.workers().deadAfter();
        for (Lane lane : Lane.values()) {
            clients.put(
                    lane,
                    SchedulerClient.Builder.create(database.dataSource())
                            .tableName(lane.table())
                            .build());
        }
    }

    /** Queues steps for this turn and the caller's following ones; see {@link Turns}. */
    void add(List<Step> steps, Lane lane, long firstTurn) {
        List<SchedulableInstance<?>> entries = new ArrayList<>();
        for (Step step : steps) {
            Instant turn = Instant.ofEpochMilli(firstTurn + (long) Turns.STRIDE * entries.size());
            entries.add(SchedulableInstance.of(new TaskInstance<Void>(TASK, step.entry()), turn));
        }
        Objects.requireNonNull(clients.get(lane)).scheduleBatch(entries);
    }

    /** Queues the joining of a job's parts, ahead of the jobs that came after it. */
    void addJoin(JobRows.Row row) {
        add(List.of(Step.whole(row.job().id())), row.lane(), row.lastTurn());
    }

    /** Removes the entries of a job and its parts, except those that a worker has and will. */
    void remove(String id) {
        for (Lane lane : Lane.values()) {
            database.write("delete from " + lane.table()
                            + " where task_name = ? and task_instance between ? and ? and not picked")
                    .params(TASK, id, id + "/~")
                    .update();
        }
    }

    /** For when no worker is left. */
    void releaseAll() {
        for (Lane lane : Lane.values()) {
            database.write("update " + lane.table()
                            + " set picked = false, picked_by = null, version = version + 1 where picked")
                    .update();
        }
    }

    /** The steps that need a worker. Those of a dead one count, since only another worker would release them. */
    int waiting() {
        return count("(not picked or last_heartbeat < ?)");
    }

    int running() {
        return count("picked and last_heartbeat >= ?");
    }

    private int count(String condition) {
        int count = 0;
        for (Lane lane : Lane.values()) {
            count += database.read("select count(*) from " + lane.table() + " where task_name = ? and " + condition)
                    .params(TASK, Timestamp.from(Instant.now().minus(deadAfter)))
                    .query(Integer.class)
                    .single();
        }
        return count;
    }
}
