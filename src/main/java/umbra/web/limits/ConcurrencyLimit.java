package umbra.web.limits;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import umbra.web.Caller;
import umbra.web.problem.ProblemException;

/** Something of which a node has only so much at once, and one caller only a share. */
public final class ConcurrencyLimit {

    private final long limit;
    private final long share;
    private final Supplier<ProblemException> full;
    private final Supplier<ProblemException> shareExceeded;
    private final Map<Caller, Long> held = new HashMap<>();
    private long taken;

    /** The share does not bind {@link Caller#ANYONE}, who has no one to leave room for. */
    public ConcurrencyLimit(
            long limit, Supplier<ProblemException> full, long share, Supplier<ProblemException> shareExceeded) {
        this.limit = limit;
        this.full = full;
        this.share = share;
        this.shareExceeded = shareExceeded;
    }

    /** A limit of which one caller gets three quarters. What it counts is such as "previews under way". */
    public static ConcurrencyLimit shared(long limit, String what, String setting) {
        long share = limit - limit / 4;
        String end = " (umbra.limits." + setting + "); try again in a moment";
        Duration moment = Duration.ofSeconds(1);
        return new ConcurrencyLimit(
                limit,
                () -> ProblemException.busy("The service has its limit of " + limit + " " + what + end, moment),
                share,
                () -> ProblemException.busy(
                        "You have one caller's share of the limit of " + limit + " " + what + end, moment));
    }

    /** Holds so many permits during some work, or refuses. */
    public <T> T holding(Caller caller, long count, Supplier<T> work) {
        take(caller, count);
        try {
            return work.get();
        } finally {
            release(caller, count);
        }
    }

    /** Takes so many permits, or refuses. */
    public synchronized void take(Caller caller, long count) {
        if (taken + count > limit) {
            throw full.get();
        }
        if (!caller.isAnyone() && held.getOrDefault(caller, 0L) + count > share) {
            throw shareExceeded.get();
        }
        taken += count;
        held.merge(caller, count, Long::sum);
    }

    public synchronized void release(Caller caller, long count) {
        taken -= count;
        held.computeIfPresent(caller, (same, before) -> before == count ? null : before - count);
    }
}
