package umbra.jobs.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.jobs.BackgroundWork;
import umbra.jobs.JobSettings;
import umbra.jobs.SizeClass;
import umbra.jobs.queue.Claim;
import umbra.jobs.queue.JobQueue;
import umbra.jobs.queue.JobSignals;
import umbra.jobs.queue.WorkItem;
import umbra.jobs.store.JobTransitions;
import umbra.jobs.store.OrphanFileCleaner;
import umbra.storage.database.Database;

/** Takes work from the queue, with a db-scheduler for each lane. Each work item is run at least once. */
@Component
final class QueuePollers implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(QueuePollers.class);

    private static final Duration POLL = Duration.ofSeconds(1);

    /** db-scheduler waits this long twice, and then up to 6 s for its heartbeats to stop. */
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

    private final Database database;
    private final JobQueue queue;
    private final JobTransitions transitions;
    private final JobRunner runner;
    private final Supervisor supervisor;
    private final JobSettings.Workers settings;
    private final List<Scheduler> schedulers = new ArrayList<>();
    private volatile boolean running;

    QueuePollers(
            Database database,
            JobQueue queue,
            JobTransitions transitions,
            JobRunner runner,
            Supervisor supervisor,
            Lanes lanes,
            JobSignals signals,
            OrphanFileCleaner cleaner,
            JobSettings settings) {
        this.database = database;
        this.queue = queue;
        this.transitions = transitions;
        this.runner = runner;
        this.supervisor = supervisor;
        this.settings = settings.workers();
        for (SizeClass sizeClass : settings.role().runsJobs() ? List.of(SizeClass.values()) : List.<SizeClass>of()) {
            SchedulerBuilder builder = builder(sizeClass).executorService(lanes.open(sizeClass));
            if (sizeClass == SizeClass.SMALL) {
                builder.startTasks(Tasks.recurring("sweep-files", FixedDelay.of(this.settings.sweepInterval()))
                        .execute((entry, context) -> BackgroundWork.tryRun(cleaner::cleanAll)));
            }
            Scheduler scheduler = builder.build();
            signals.onWork(sizeClass, scheduler::triggerCheckForDueExecutions);
            schedulers.add(scheduler);
        }
    }

    @Override
    public void start() {
        if (!database.isShared()) {
            resumeInterruptedJobs();
        }
        schedulers.forEach(Scheduler::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        schedulers.forEach(Scheduler::pause);
        supervisor.stopAll();
        // Side by side, so that their waits do not add up.
        Executor stoppers = ThreadPools.cached("job-shutdown", false);
        schedulers.stream()
                .map(scheduler -> CompletableFuture.runAsync(scheduler::stop, stoppers))
                .toList()
                .forEach(CompletableFuture::join);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private SchedulerBuilder builder(SizeClass sizeClass) {
        return Scheduler.create(database.dataSource(), task(sizeClass))
                .tableName(sizeClass.table())
                .schedulerName(new SchedulerName.Fixed(ProcessHandle.current().pid() + "@"
                        + Objects.requireNonNullElse(System.getenv("HOSTNAME"), "localhost")))
                .threads(sizeClass.jobsAtOnce(settings))
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(JobSettings.Workers.MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT);
    }

    private Task<Void> task(SizeClass sizeClass) {
        return Tasks.custom(JobQueue.TASK, Void.class)
                .onFailure(
                        (ended, entry) -> entry.reschedule(ended, Instant.now().plus(settings.heartbeat())))
                .onDeadExecution(this::revive)
                .execute((entry, context) -> complete(runner.run(
                        new Claim(WorkItem.ofEntry(entry.getId()), sizeClass, context.getExecution().version))));
    }

    private static CompletionHandler<Void> complete(boolean done) {
        return (ended, entry) -> unlessTakenOver(done ? entry::remove : () -> putBack(ended, entry));
    }

    private void revive(ExecutionComplete ended, ExecutionOperations<Void> entry) {
        // Nobody could send a heartbeat while the database was down.
        if (!database.startedWithin(settings.deadAfter())) {
            unlessTakenOver(() -> putBack(ended, entry));
        }
    }

    /** The entry keeps its place. */
    private static void putBack(ExecutionComplete ended, ExecutionOperations<Void> entry) {
        entry.reschedule(ended, ended.getExecution().getExecutionTime());
    }

    private static void unlessTakenOver(Runnable change) {
        try {
            change.run();
        } catch (ExecutionException e) {
            log.debug("Another worker has changed the entry", e);
        }
    }

    /** No other process uses the embedded database, so there is no need to wait for missed heartbeats. */
    private void resumeInterruptedJobs() {
        try {
            transitions.requeueAll();
            queue.releaseAll();
        } catch (DataAccessException e) {
            log.warn("Interrupted jobs will resume when the database can be written: {}", e.getMessage());
        }
    }
}
