package umbra.jobs;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/** The settings {@code umbra.role}, {@code umbra.retention} and {@code umbra.workers.*}. */
@ConfigurationProperties("umbra")
public record JobSettings(
        @DefaultValue("all") NodeRole role,
        @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS) Duration retention,
        @DefaultValue Workers workers) {
    public JobSettings {
        requirePositive(retention, "umbra.retention", "30d");
    }

    /**
     * How many threads compute, where 0 is one for each core, and how many jobs of each size run at once.
     *
     * @param partWork the estimated work of one part of a split job, on one core
     */
    public record Workers(
            @DefaultValue("0") int threads,
            @DefaultValue("4") int smallJobs,
            @DefaultValue("2") int mediumJobs,
            @DefaultValue("1") int largeJobs,
            @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration partWork,

            @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS)
            Duration heartbeat,

            @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS)
            Duration sweepInterval) {
        public static final int MISSED_HEARTBEATS = 6;

        /** It bounds the rows and files of a job, and still keeps a hundred workers busy. */
        private static final int MAX_PARTS = 256;

        public Workers {
            if (threads < 0 || smallJobs < 1 || mediumJobs < 1 || largeJobs < 1) {
                throw new IllegalArgumentException(
                        "umbra.workers needs at least one job of each size, and no negative threads");
            }
            threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
            requirePositive(heartbeat, "umbra.workers.heartbeat", "5s");
            requirePositive(sweepInterval, "umbra.workers.sweep-interval", "1h");
            if (partWork != null) {
                requirePositive(partWork, "umbra.workers.part-work", "2s");
            }
        }

        public Duration deadAfter() {
            return heartbeat.multipliedBy(MISSED_HEARTBEATS);
        }

        /** Small parts keep a cluster busy. A lone node leaves their size to the kind of job. */
        int parts(double coreSeconds, int pieces, boolean cluster, Duration loneNodeWork) {
            Duration work = partWork != null ? partWork : cluster ? Duration.ofSeconds(2) : loneNodeWork;
            return Math.max(1, Math.min(Math.min(pieces, MAX_PARTS), (int) (coreSeconds * 1e9 / work.toNanos())));
        }
    }

    private static void requirePositive(Duration time, String setting, String example) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException(setting + " must be above zero, such as " + example);
        }
    }
}
