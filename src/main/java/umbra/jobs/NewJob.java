package umbra.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.web.Caller;
import umbra.web.validation.Warning;

/** A job to be accepted. The fingerprint tells whether an idempotency key is used for the same request again. */
public record NewJob(
        Caller owner,
        String kind,
        Object request,
        List<Warning> warnings,
        double coreSeconds,
        boolean unlisted,
        @Nullable String idempotencyKey,
        @Nullable String fingerprint) {
    public SizeClass sizeClass() {
        return SizeClass.of(coreSeconds);
    }
}
