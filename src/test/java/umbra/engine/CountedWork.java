package umbra.engine;

/** Sums the work that is spent, on one thread. */
public final class CountedWork implements Progress {
    private double seconds;
    private double largest;

    public double seconds() {
        return seconds;
    }

    /** The most that was spent at once, which is how long the work could not be stopped. */
    public double largest() {
        return largest;
    }

    @Override
    public void checkCancelled() {}

    @Override
    public void spend(double coreSeconds) {
        seconds += coreSeconds;
        largest = Math.max(largest, coreSeconds);
    }
}
