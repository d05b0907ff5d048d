package umbra.jobs.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import umbra.jobs.JobProblems;
import umbra.jobs.Threads;
import umbra.jobs.queue.JobSignals;
import umbra.jobs.store.JobRepository;
import umbra.web.Caller;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;

/** Tells open waits and event streams of their jobs' changes. One thread does so, in order, and none of them holds one. */
@Component
final class JobWatchers implements AutoCloseable {
    /** Its methods must not block. */
    interface Listener {
        /** The job as it is now, which may be as it was before. */
        void onJob(JobRepository.Row row);

        void onDeleted();

        /** The watch has lasted its time, or the service is stopping. */
        void onTimeUp();
    }

    /** Jobs are read again this often, in case a signal from another node was lost. */
    private static final Duration POLL = Duration.ofSeconds(3);

    private static final int ANSWERERS = 8;

    private final JobRepository rows;
    private final ConcurrencyLimit room;
    private final Map<String, Set<Listener>> listeners = new ConcurrentHashMap<>();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService notifier = Threads.timer("job-watchers");
    private final ScheduledExecutorService timer = Threads.timer("job-watch-timer");
    private final ExecutorService answerers = Threads.pool("job-answers", ANSWERERS);

    JobWatchers(JobRepository rows, JobSignals signals, Limits limits) {
        this.rows = rows;
        int share = Objects.requireNonNullElse(limits.openWaitsPerCaller(), limits.openWaits());
        this.room = new ConcurrencyLimit(
                limits.openWaits(),
                () -> JobProblems.tooManyWaits(limits.openWaits(), "open-waits"),
                share,
                () -> JobProblems.tooManyWaits(share, "open-waits-per-caller"));
        signals.onChanged(this::changed);
        Threads.repeat(timer, POLL, () -> listeners.keySet().forEach(this::changed));
    }

    /** Takes one of the limited places, before there is a job to follow, so that a refusal leaves no job behind. */
    Watch open() {
        Caller caller = Caller.current();
        room.take(caller, 1);
        return new Watch(caller);
    }

    private void changed(String id) {
        if (listeners.containsKey(id) && stale.add(id)) {
            notifier.execute(() -> Threads.survive(() -> deliver(id)));
        }
    }

    /** Ends all watches, for which the web server would otherwise wait before it stops. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        notifier.shutdownNow();
        timer.shutdownNow();
        listeners.values().forEach(all -> all.forEach(Listener::onTimeUp));
    }

    @Override
    public void close() {
        answerers.shutdownNow();
    }

    private void deliver(String id) {
        stale.remove(id);
        Optional<JobRepository.Row> row = rows.find(id);
        for (Listener listener : listeners.getOrDefault(id, Set.of())) {
            Threads.survive(() -> row.ifPresentOrElse(listener::onJob, listener::onDeleted));
        }
    }

    /** One place among the open waits and streams. */
    final class Watch {
        private final List<Runnable> onClose = new ArrayList<>();

        private Watch(Caller caller) {
            onClose.add(() -> room.release(caller, 1));
        }

        /** Tells the listener of the job as it is now, and then of each change. */
        synchronized void follow(String id, Listener listener) {
            listeners.compute(id, (key, others) -> {
                Set<Listener> all = others == null ? ConcurrentHashMap.newKeySet() : others;
                all.add(listener);
                return all;
            });
            onClose.add(() ->
                    listeners.computeIfPresent(id, (key, all) -> all.remove(listener) && all.isEmpty() ? null : all));
            changed(id);
        }

        /** Runs a task, which must not block, each time that this long has passed. */
        synchronized void every(Duration time, Runnable task) {
            long millis = Math.max(1, time.toMillis());
            Future<?> repeats = timer.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
            onClose.add(() -> repeats.cancel(false));
        }

        /** Runs a task that may block, as one does that looks into a bucket. */
        void aside(Runnable task) {
            answerers.execute(task);
        }

        synchronized void close() {
            onClose.forEach(Runnable::run);
            onClose.clear();
        }
    }
}
