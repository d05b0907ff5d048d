package umbra.jobs.queue;

import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import umbra.jobs.SizeClass;
import umbra.storage.database.Signals;
import umbra.web.validation.Words;

/** What nodes tell one another about jobs, so that none has to wait for its next poll. */
@Component
public record JobSignals(Signals signals) {
    private static final String WORK = "work-";
    private static final String CHANGED = "changed";
    private static final String WITHDRAWN = "withdrawn";

    /** The lane has a new entry. */
    public void work(SizeClass sizeClass) {
        signals.send(WORK + Words.of(sizeClass), "");
    }

    public void changed(String id) {
        signals.send(CHANGED, id);
    }

    /** The job has ended or is gone, so whoever works on it should stop. */
    public void withdrawn(String id) {
        signals.send(WITHDRAWN, id);
        changed(id);
    }

    public void onWork(SizeClass sizeClass, Runnable listener) {
        signals.listen(WORK + Words.of(sizeClass), nothing -> listener.run());
    }

    public void onChanged(Consumer<String> listener) {
        signals.listen(CHANGED, listener);
    }

    public void onWithdrawn(Consumer<String> listener) {
        signals.listen(WITHDRAWN, listener);
    }
}
