package umbra.jobs;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/** The settings {@code umbra.retention} and {@code umbra.workers.*}. */
@ConfigurationProperties("umbra")
record JobSettings(
        @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS) Duration retention,
        @DefaultValue Workers workers) {
    JobSettings {
        if (retention.isNegative() || retention.isZero()) {
            throw new IllegalArgumentException("umbra.retention must be above zero, such as 30d");
        }
    }

    /** How many threads compute, where 0 is one for each core, and how many jobs of each size run at once. */
    record Workers(
            @DefaultValue("0") int threads,
            @DefaultValue("4") int smallJobs,
            @DefaultValue("2") int mediumJobs,
            @DefaultValue("1") int largeJobs) {
        Workers {
            if (threads < 0 || smallJobs < 1 || mediumJobs < 1 || largeJobs < 1) {
                throw new IllegalArgumentException(
                        "umbra.workers needs at least one job of each size, and no negative threads");
            }
            threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
        }
    }
}
