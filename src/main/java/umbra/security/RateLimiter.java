package umbra.security;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;
import umbra.web.Caller;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** Limits each caller's requests on this node. Without keys there is no telling callers apart, and no limit. */
@Component
final class RateLimiter {

    /** An issuer may have any number of users. */
    private static final int MAX_CALLERS = 50_000;

    private final int perSecond;
    private final int burst;
    private final LoadingCache<Caller, Bucket> buckets;

    RateLimiter(Limits limits) {
        perSecond = limits.requestsPerSecond();
        burst = limits.requestBurst();
        if (perSecond < 1 || burst < 1) {
            throw new FailureAnalyzedException(
                    "umbra.limits.requests-per-second or request-burst is below 1, so no request would pass.",
                    "To lift the limit, use a large number such as 1000000.");
        }
        buckets = Caffeine.newBuilder()
                .maximumSize(MAX_CALLERS)
                // By then a bucket is full again, and as good as a new one.
                .expireAfterAccess(Duration.ofSeconds(burst / perSecond + 1L))
                .build(caller -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(burst).refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
    }

    void count(Caller caller) {
        if (caller.isAnyone()) {
            return;
        }
        ConsumptionProbe probe = buckets.get(caller).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw ProblemException.busy(
                    "You are above the limit of " + perSecond + " requests a second, in bursts of " + burst
                            + " (umbra.limits.requests-per-second, request-burst); slow down, and follow a job by"
                            + " Prefer: wait or its events",
                    Duration.ofSeconds((long) Math.max(1, Math.ceil(probe.getNanosToWaitForRefill() / 1e9))));
        }
    }
}
