package umbra.skies;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Removes the skies that are deleted or past their time, once no job needs them. */
@Component
final class SkyExpiry implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(SkyExpiry.class);

    private final ScheduledExecutorService timer;

    @SuppressWarnings("FutureReturnValueIgnored") // It holds no failure, and the shutdown cancels it.
    SkyExpiry(SkyRepository rows, SkyService skies) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("sky-expiry-");
        threads.setDaemon(true);
        timer = Executors.newSingleThreadScheduledExecutor(threads);
        timer.scheduleWithFixedDelay(() -> sweep(rows, skies), 2, 2, TimeUnit.SECONDS);
    }

    private static void sweep(SkyRepository rows, SkyService skies) {
        try {
            rows.ended().forEach(skies::removeIfUnneeded);
        } catch (RuntimeException | Error e) {
            log.warn("Skies that have ended could not be removed", e);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
