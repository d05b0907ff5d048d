package umbra.jobs.queue;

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
import umbra.jobs.JobSettings;
import umbra.jobs.SizeClass;
import umbra.storage.database.Database;

/** The entries of the queue: a table of db-scheduler for each lane. Writes join the transaction under way. */
@Component
public final class JobQueue {
    public static final String TASK = "run-job";

    private final Database database;
    private final Duration deadAfter;
    private final Map<SizeClass, SchedulerClient> clients = new EnumMap<>(SizeClass.class);

    JobQueue(Database database, JobSettings settings) {
        this.database = database;
        this.deadAfter = settings.workers().deadAfter();
        for (SizeClass sizeClass : SizeClass.values()) {
            clients.put(
                    sizeClass,
                    SchedulerClient.Builder.create(database.dataSource())
                            .tableName(sizeClass.table())
                            .build());
        }
    }

    /** Queues items for this turn and the caller's following ones; see {@link FairOrder}. */
    public void add(List<WorkItem> items, SizeClass sizeClass, long firstTurn) {
        List<SchedulableInstance<?>> entries = new ArrayList<>();
        for (WorkItem item : items) {
            Instant turn = Instant.ofEpochMilli(firstTurn + (long) FairOrder.STRIDE * entries.size());
            entries.add(SchedulableInstance.of(new TaskInstance<Void>(TASK, item.entry()), turn));
        }
        Objects.requireNonNull(clients.get(sizeClass)).scheduleBatch(entries);
    }

    /** Moves an entry to the next lane, unless it has a later claim. Its version goes on rising there. */
    public void promote(Claim claim, long turn) {
        String own = " from " + claim.lane().table() + " where task_name = ? and task_instance = ? and version = ?";
        database.write("insert into " + claim.lane().larger().table()
                        + " (task_name, task_instance, execution_time, picked, version)"
                        + " select task_name, task_instance, ?, false, version + 1" + own)
                .params(new Timestamp(turn), TASK, claim.item().entry(), claim.version())
                .update();
        database.write("delete" + own)
                .params(TASK, claim.item().entry(), claim.version())
                .update();
    }

    /** Removes the entries of a job and its parts, except those that a worker has and will. */
    public void remove(String id) {
        for (SizeClass sizeClass : SizeClass.values()) {
            database.write("delete from " + sizeClass.table()
                            + " where task_name = ? and task_instance between ? and ? and not picked")
                    .params(TASK, id, id + "/~")
                    .update();
        }
    }

    /** For when no worker is left. */
    public void releaseAll() {
        for (SizeClass sizeClass : SizeClass.values()) {
            database.write("update " + sizeClass.table()
                            + " set picked = false, picked_by = null, version = version + 1 where picked")
                    .update();
        }
    }

    /** The items that need a worker. Those of a dead one count, since only another worker would release them. */
    public int waiting() {
        return count("(not picked or last_heartbeat < ?)");
    }

    public int running() {
        return count("picked and last_heartbeat >= ?");
    }

    private int count(String condition) {
        int count = 0;
        for (SizeClass sizeClass : SizeClass.values()) {
            count += database.read(
                            "select count(*) from " + sizeClass.table() + " where task_name = ? and " + condition)
                    .params(TASK, Timestamp.from(Instant.now().minus(deadAfter)))
                    .query(Integer.class)
                    .single();
        }
        return count;
    }
}
