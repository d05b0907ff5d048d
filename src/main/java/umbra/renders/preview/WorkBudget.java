package umbra.renders.preview;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Stops a preview or a single ray when the work that it has really done passes the limit, or its caller hangs up. */
final class WorkBudget implements Progress {
    private final double limit;
    private final String pointer;
    private final String wayOut;
    private final Runnable checkCaller;
    private double spent;
    private @Nullable RuntimeException stopped;

    /** @param checkCaller throws if the caller is gone. It is never run after {@link #run} has returned */
    WorkBudget(Limits limits, String pointer, String wayOut, Runnable checkCaller) {
        limit = limits.previewCoreSeconds();
        this.pointer = pointer;
        this.wayOut = wayOut;
        this.checkCaller = checkCaller;
    }

    /** Does the work, and then stops whatever tasks it has left on other threads. */
    <T> T run(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            synchronized (this) {
                stopped = new CancellationException("the preview is no longer wanted");
            }
        }
    }

    synchronized double spent() {
        return spent;
    }

    @Override
    public void checkCancelled() {
        spend(0);
    }

    @Override
    public synchronized void spend(double coreSeconds) {
        spent += coreSeconds;
        if (stopped != null) {
            throw stopped;
        }
        try {
            checkLimit();
            checkCaller.run();
        } catch (RuntimeException e) {
            // The other threads stop for the same reason, since the response may come from any of them.
            stopped = e;
            throw e;
        }
    }

    private void checkLimit() {
        if (spent > limit) {
            throw ProblemException.invalid(
                    pointer,
                    "this is more work than was estimated, and was stopped at the limit of " + Words.number(limit)
                            + " seconds of one core for an answer at once (umbra.limits.preview-core-seconds); "
                            + wayOut);
        }
    }
}
