package umbra.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import umbra.storage.Database;
import umbra.web.Words;

/** The queue: a db-scheduler for each lane, whose entries are job ids. It runs each job at least once. */
@Component
final class JobQueue implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(JobQueue.class);

    private static final String TASK = "run-job";
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int MISSED_HEARTBEATS = 6;
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

    private final Database database;
    private final JobTransitions transitions;
    private final JobRunner runner;
    private final Task<Void> task;
    private final Map<Lane, Scheduler> schedulers = new EnumMap<>(Lane.class);
    private volatile boolean running;

    JobQueue(Database database, JobTransitions transitions, JobRunner runner, JobSettings settings) {
        this.database = database;
        this.transitions = transitions;
        this.runner = runner;
        this.task = Tasks.custom(TASK, Void.class)
                .onFailure(
                        (ended, entry) -> entry.reschedule(ended, Instant.now().plus(HEARTBEAT)))
                .onDeadExecutionRevive()
                .execute((entry, context) -> runner.run(entry.getId())
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (ended, same) ->
                                same.reschedule(ended, context.getExecution().getExecutionTime()));
        for (Lane lane : Lane.values()) {
            int jobsAtOnce = lane.jobsAtOnce(settings.workers());
            schedulers.put(
                    lane,
                    Scheduler.create(database.dataSource(), task)
                            .tableName(lane.table())
                            .schedulerName(new SchedulerName.Fixed(
                                    "process-" + ProcessHandle.current().pid()))
                            .threads(jobsAtOnce)
                            .executorService(Threads.patientPool("job-" + Words.of(lane), jobsAtOnce))
                            .pollingInterval(POLL)
                            .heartbeatInterval(HEARTBEAT)
                            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                            .shutdownMaxWait(SHUTDOWN_WAIT)
                            .build());
        }
    }

    /** Adds an entry, within the transaction under way. */
    void add(String id, Lane lane) {
        scheduler(lane).scheduleIfNotExists(task.instance(id), Instant.now());
    }

    /** Has the lane look for work now, and not at its next poll. */
    void wake(Lane lane) {
        scheduler(lane).triggerCheckForDueExecutions();
    }

    /** Removes a job's entry, unless a worker has it and will. */
    void remove(String id) {
        for (Lane lane : Lane.values()) {
            database.write("delete from " + lane.table() + " where task_name = ? and task_instance = ? and not picked")
                    .params(TASK, id)
                    .update();
        }
    }

    @Override
    public void start() {
        resumeInterruptedJobs();
        schedulers.values().forEach(Scheduler::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        schedulers.values().forEach(Scheduler::pause);
        runner.handBackAll();
        schedulers.values().forEach(Scheduler::stop);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** No other process uses the embedded database, so there is no need to wait for missed heartbeats. */
    private void resumeInterruptedJobs() {
        try {
            transitions.handBackAll();
            for (Lane lane : Lane.values()) {
                database.write("update " + lane.table()
                                + " set picked = false, picked_by = null, version = version + 1 where picked")
                        .update();
            }
        } catch (DataAccessException e) {
            log.warn("Interrupted jobs will resume when the database can be written: {}", e.getMessage());
        }
    }

    private Scheduler scheduler(Lane lane) {
        return Objects.requireNonNull(schedulers.get(lane));
    }
}
