package umbra.jobs.api;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.json.JsonMapper;
import umbra.jobs.Job;
import umbra.jobs.store.JobRepository;
import umbra.security.SignedLink;

/** Streams a job's changes as server-sent events. A slow reader misses states in between, never the last. */
@Component
final class JobEvents implements AutoCloseable {
    /** Keeps proxies from closing a quiet stream, and finds readers that have left. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);

    private static final long NO_TIMEOUT = -1;

    private final JobWatchers watchers;
    private final JsonMapper json;
    private final Clock clock;
    private final ResponseWriterPool writers = new ResponseWriterPool("job-events");

    JobEvents(JobWatchers watchers, JsonMapper json, Clock clock) {
        this.clock = clock;
        this.watchers = watchers;
        this.json = json;
    }

    /** The stream of one who reads by a link ends when that expires. */
    SseEmitter stream(String id, JobUrls urls) {
        JobWatchers.Watch watch = watchers.open();
        EventStream stream = new EventStream(watch, urls);
        stream.emitter.onCompletion(watch::close);
        watch.every(KEEP_ALIVE, stream::wake);
        watch.follow(id, stream);
        return stream.emitter;
    }

    @Override
    public void close() {
        writers.close();
    }

    private final class EventStream implements JobWatchers.Listener {
        private final SseEmitter emitter = new SseEmitter(NO_TIMEOUT);
        private final JobWatchers.Watch watch;
        private final JobUrls urls;
        private final AtomicInteger wakes = new AtomicInteger();
        private volatile @Nullable Job latest;
        private volatile boolean closing;
        private @Nullable Job sent;

        EventStream(JobWatchers.Watch watch, JobUrls urls) {
            this.urls = urls;
            this.watch = watch;
        }

        @Override
        public void onJob(JobRepository.Row row) {
            if (!row.job().equals(latest)) {
                latest = row.job();
                wake();
            }
        }

        @Override
        public void onDeleted() {
            onTimeUp();
        }

        @Override
        public void onTimeUp() {
            closing = true;
            wake();
        }

        /** Has one writer, and never two, bring the reader up to date. */
        void wake() {
            if (wakes.getAndIncrement() == 0) {
                writers.execute(this::drain);
            }
        }

        private void drain() {
            try {
                int seen;
                do {
                    seen = wakes.get();
                    if (!send()) {
                        watch.close();
                        emitter.complete();
                        return;
                    }
                } while (!wakes.compareAndSet(seen, 0));
            } catch (IOException | IllegalStateException readerLeft) {
                watch.close();
            }
        }

        /** Sends what is new, and says whether more may come. */
        private boolean send() throws IOException {
            SignedLink link = urls.link();
            if (link != null && link.hasExpired(clock)) {
                return false;
            }
            boolean last = closing;
            Job job = latest;
            if (job == null || job.equals(sent)) {
                emitter.send(SseEmitter.event().comment("waiting"));
                return !last;
            }
            sent = job;
            emitter.send(SseEmitter.event().name("job").data(json.writeValueAsBytes(urls.applyTo(job))));
            return !last && !job.status().hasEnded();
        }
    }
}
