package umbra.jobs.api;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.jobs.JobProblems;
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

    private static final int RESPONDER_THREADS = 8;

    private final JobRepository repository;
    private final ConcurrencyLimit openWaits;
    private final Map<String, Set<Listener>> listeners = new ConcurrentHashMap<>();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();
    private final ThreadPoolTaskScheduler notifier = ThreadPools.timer("job-watchers");
    private final ThreadPoolTaskScheduler timer = ThreadPools.timer("job-watch-timer");
    private final ThreadPoolTaskExecutor responders = ThreadPools.pool("job-responses", RESPONDER_THREADS);

    @SuppressWarnings("FutureReturnValueIgnored") // The timer logs failures, and its shutdown cancels the task.
    JobWatchers(JobRepository repository, JobSignals signals, Limits limits) {
        this.repository = repository;
        int share = Objects.requireNonNullElse(limits.openWaitsPerCaller(), limits.openWaits());
        this.openWaits = new ConcurrencyLimit(
                limits.openWaits(),
                () -> JobProblems.tooManyWaits(limits.openWaits(), "open-waits"),
                share,
                () -> JobProblems.tooManyWaits(share, "open-waits-per-caller"));
        signals.onChanged(this::changed);
        timer.scheduleWithFixedDelay(() -> listeners.keySet().forEach(this::changed), POLL);
    }

    /** Takes one of the open waits, before there is a job to follow, so that an error leaves no job behind. */
    Watch open() {
        Caller caller = Caller.current();
        openWaits.take(caller, 1);
        return new Watch(caller);
    }

    private void changed(String id) {
        if (listeners.containsKey(id) && stale.add(id)) {
            notifier.execute(() -> deliver(id));
        }
    }

    /** Ends all watches, for which the web server would otherwise wait before it stops. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        notifier.shutdown();
        timer.shutdown();
        listeners.values().forEach(all -> all.forEach(Listener::onTimeUp));
    }

    @Override
    public void close() {
        responders.shutdown();
    }

    private void deliver(String id) {
        stale.remove(id);
        Optional<JobRepository.Row> row = repository.find(id);
        for (Listener listener : listeners.getOrDefault(id, Set.of())) {
            row.ifPresentOrElse(listener::onJob, listener::onDeleted);
        }
    }

    /** One open wait or stream. */
    final class Watch {
        private final List<Runnable> onClose = new ArrayList<>();

        private Watch(Caller caller) {
            onClose.add(() -> openWaits.release(caller, 1));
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
            Future<?> repeats = timer.scheduleWithFixedDelay(task, Instant.now().plus(time), time);
            onClose.add(() -> repeats.cancel(false));
        }

        /** Runs a task that may block, as one does that looks into a bucket. */
        void runBlocking(Runnable task) {
            responders.execute(task);
        }

        synchronized void close() {
            onClose.forEach(Runnable::run);
            onClose.clear();
        }
    }
}
