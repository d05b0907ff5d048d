package umbra.engine;

/** How a long computation reports to its caller, and learns that it should stop. Any thread may call it. */
public interface Progress {

    /** For a computation that nobody watches or stops. */
    Progress NONE = () -> {};

    /** Says how much is done, from 0 to 1, if anybody watches. */
    default void report(double fraction) {}

    /** Throws an unchecked exception, which the engine lets through, if the work is no longer wanted. */
    void checkCancelled();

    /**
     * Counts work that was done, in seconds of a nominal core, and then checks as {@link #checkCancelled} does. Unlike
     * a clock, the count is the same on every machine and under any load.
     */
    default void spend(double coreSeconds) {
        checkCancelled();
    }

    /** The same for work on the side, which is counted and can be stopped, but is no share of the whole. */
    default Progress withoutReports() {
        Progress whole = this;
        return new Progress() {

            @Override
            public void checkCancelled() {
                whole.checkCancelled();
            }

            @Override
            public void spend(double coreSeconds) {
                whole.spend(coreSeconds);
            }
        };
    }
}
