package umbra.jobs;

import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import umbra.storage.Outage;

/** For work that has no caller to report to, and is tried again. */
public final class BackgroundWork {
    private static final Logger log = LoggerFactory.getLogger(BackgroundWork.class);

    public interface Task {
        void run() throws IOException;
    }

    private BackgroundWork() {}

    /** Runs a task, logs what it throws, and says whether it succeeded. A full disk would repeat a stack trace endlessly. */
    public static boolean tryRun(Task task) {
        try {
            task.run();
            return true;
        } catch (IOException | RuntimeException | Error e) {
            if (Outage.causing(e).isPresent()) {
                log.warn("Background work met an outage", e);
            } else {
                log.warn(
                        "Background work failed: {}",
                        NestedExceptionUtils.getMostSpecificCause(e).toString());
                log.debug("Its stack", e);
            }
            return false;
        }
    }

    public static void backOff() {
        try {
            Thread.sleep(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
