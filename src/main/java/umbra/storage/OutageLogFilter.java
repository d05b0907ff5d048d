package umbra.storage;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.stereotype.Component;

/** In an outage every poll of every thread fails alike. This lets one stack trace a minute into the log. */
@Component
final class OutageLogFilter extends TurboFilter implements AutoCloseable {
    private static final long PAUSE_NANOS = Duration.ofMinutes(1).toNanos();

    private final LoggerContext logs = (LoggerContext) LoggerFactory.getILoggerFactory();
    private long loggedNanos = System.nanoTime() - PAUSE_NANOS;

    OutageLogFilter() {
        logs.addTurboFilter(this);
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] values,
            @Nullable Throwable thrown) {
        if (!level.isGreaterOrEqual(Level.WARN)) {
            return FilterReply.NEUTRAL;
        }
        boolean outage =
                isOutage(thrown) || (values != null && Arrays.stream(values).anyMatch(OutageLogFilter::isOutage));
        return outage && !mayLog() ? FilterReply.DENY : FilterReply.NEUTRAL;
    }

    @Override
    public void close() {
        logs.getTurboFilterList().remove(this);
    }

    private static boolean isOutage(@Nullable Object value) {
        return value instanceof Throwable thrown && Outage.causing(thrown).isPresent();
    }

    private synchronized boolean mayLog() {
        long now = System.nanoTime();
        if (now - loggedNanos < PAUSE_NANOS) {
            return false;
        }
        loggedNanos = now;
        return true;
    }
}
