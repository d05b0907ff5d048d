package umbra.web.limits;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/** The settings under {@code umbra.limits}. */
@ConfigurationProperties(prefix = "umbra.limits", ignoreUnknownFields = false)
public record Limits(
        @DefaultValue("1MB") DataSize jsonBytes,
        @DefaultValue("32") int jsonDepth,

        @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS)
        Duration bodyPause,

        @DefaultValue("4KB") DataSize bodyRate,
        @DefaultValue("4GB") DataSize arrivingBytes,
        @DefaultValue("100") int largeBodiesAtOnce,
        @DefaultValue("200") int downloadsAtOnce,
        @DefaultValue("16384") int pictureSide,
        @DefaultValue("70000000") long picturePixels,
        @DefaultValue("4200000") long observationPixels,
        @DefaultValue("3600") double jobCoreSeconds,
        @DefaultValue("1") double previewCoreSeconds,
        @DefaultValue("8") int previewsAtOnce,
        @DefaultValue("2000000") long orbitRows,
        @DefaultValue("10000") int filmFrames,
        @DefaultValue("10000") int sweepPoints,
        @DefaultValue("100MB") DataSize uploadBytes,
        @DefaultValue("150000000") long uploadPixels,
        @DefaultValue("1000") int queuedJobsPerCaller,
        @DefaultValue("10000") int queuedJobs,
        @DefaultValue("100") int requestsPerSecond,
        @DefaultValue("1000") int requestBurst,
        @DefaultValue("2000") int openWaits,
        @Nullable Integer openWaitsPerCaller,

        @DefaultValue("60s") @DurationUnit(ChronoUnit.SECONDS)
        Duration waitTime,

        @DefaultValue("20GB") DataSize storedBytes,
        @Nullable DataSize storedBytesPerCaller,

        @DefaultValue("2h") @DurationUnit(ChronoUnit.SECONDS)
        Duration runningTime) {

    /** The limits with no setting given. */
    public static Limits defaults() {
        return new Binder(List.of()).bindOrCreate("umbra.limits", Limits.class);
    }
}
