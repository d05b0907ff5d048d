package umbra.jobs;

import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import umbra.storage.Signals;
import umbra.web.Words;

/** What nodes tell one another about jobs, so that none has to wait for its next poll. */
@Component
final class JobSignals {
    private static final String WORK = "work-";
    private static final String CHANGED = "changed";
    private static final String WITHDRAWN = "withdrawn";

    private final Signals signals;

    JobSignals(Signals signals) {
        this.signals = signals;
    }

    /** The lane has a new entry. */
    void work(Lane lane) {
        signals.send(WORK + Words.of(lane), "");
    }

    void changed(String id) {
        signals.send(CHANGED, id);
    }

    /** The job has ended or is gone, so whoever works on it should stop. */
    void withdrawn(String id) {
        signals.send(WITHDRAWN, id);
        changed(id);
    }

    void onWork(Lane lane, Runnable listener) {
        signals.listen(WORK + Words.of(lane), nothing -> listener.run());
    }

    void onChanged(Consumer<String> listener) {
        signals.listen(CHANGED, listener);
    }

    void onWithdrawn(Consumer<String> listener) {
        signals.listen(WITHDRAWN, listener);
    }
}
