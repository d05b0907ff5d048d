package umbra.engine;

/** Sums one thread's small pieces of work, and passes them to {@link Progress#spend} about once a millisecond. */
public final class WorkCounter {
    private static final double SECONDS_PER_FLUSH = 1e-3;

    private final Progress progress;
    private double pending;

    public WorkCounter(Progress progress) {
        this.progress = progress;
    }

    public void add(double coreSeconds) {
        pending += coreSeconds;
        if (pending >= SECONDS_PER_FLUSH) {
            flush();
        }
    }

    public void flush() {
        progress.spend(pending);
        pending = 0;
    }
}
