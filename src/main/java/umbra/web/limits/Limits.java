package umbra.web.limits;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;
import umbra.web.Caller;
import umbra.web.problem.ProblemException;
import umbra.web.validation.ValidationErrors;
import umbra.web.validation.Words;

/** The settings under {@code umbra.limits}. Each refusal names the setting that caused it. */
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
        @DefaultValue("3600") double jobCoreSeconds,
        @DefaultValue("1") double previewCoreSeconds,
        @DefaultValue("8") int previewsAtOnce,
        @DefaultValue("2000000") long orbitRows,
        @DefaultValue("10000") int filmFrames,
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

    /** Checks the size of the picture whose {@code width} and {@code height} stand under the pointer. */
    public void checkPicture(ValidationErrors errors, String pointer, int width, int height) {
        checkSide(errors, pointer, "width", width);
        checkSide(errors, pointer, "height", height);
        long pixels = (long) width * height;
        if (Math.max(width, height) <= pictureSide && pixels > picturePixels) {
            errors.reject(
                    pointer,
                    width + " x " + height + " is " + pixels + " pixels, above the limit of " + picturePixels
                            + " (umbra.limits.picture-pixels); use a smaller picture");
        }
    }

    public void checkOrbitRows(ValidationErrors errors, String pointer, long rows) {
        if (rows > orbitRows) {
            errors.reject(
                    pointer,
                    rows + " rows are above the limit of " + orbitRows
                            + " (umbra.limits.orbit-rows); use fewer points, starts or methods");
        }
    }

    public void checkFilmFrames(ValidationErrors errors, String pointer, int frames) {
        if (frames > filmFrames) {
            errors.reject(
                    pointer,
                    frames + " frames are above the limit of " + filmFrames
                            + " (umbra.limits.film-frames); use a whole number from 1 to " + filmFrames);
        }
    }

    /** Checks a job's estimated work. The way out is such as "use fewer pixels or samples". */
    public void checkWork(ValidationErrors errors, String pointer, double coreSeconds, String wayOut) {
        if (Double.isNaN(coreSeconds) || coreSeconds > jobCoreSeconds) {
            errors.reject(
                    pointer,
                    "the job would take about " + Words.number(coreSeconds, 3)
                            + " seconds of one core, above the limit of " + Words.number(jobCoreSeconds)
                            + " (umbra.limits.job-core-seconds); " + wayOut);
        }
    }

    /** Checks the estimated work of a preview or a single ray. */
    public void checkInstantWork(ValidationErrors errors, String pointer, double coreSeconds, String wayOut) {
        if (Double.isNaN(coreSeconds) || coreSeconds > previewCoreSeconds) {
            errors.reject(
                    pointer,
                    "this would take about " + Words.number(coreSeconds, 3)
                            + " seconds of one core, above the limit of " + Words.number(previewCoreSeconds)
                            + " for an answer at once (umbra.limits.preview-core-seconds); " + wayOut);
        }
    }

    /** Refuses with 507 if so many stored bytes, in all or of their owner, are too many. */
    public void checkStored(Caller owner, long all, long own) {
        checkStored(all, storedBytes, "stored-bytes");
        if (storedBytesPerCaller != null && !owner.isAnyone()) {
            checkStored(own, storedBytesPerCaller, "stored-bytes-per-caller");
        }
    }

    private static void checkStored(long bytes, DataSize limit, String setting) {
        if (bytes > limit.toBytes()) {
            throw new ProblemException(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "There is no room within the limit of " + limit.toBytes() + " stored bytes (umbra.limits." + setting
                            + "); delete some jobs or skies");
        }
    }

    private void checkSide(ValidationErrors errors, String pointer, String side, int pixels) {
        if (pixels > pictureSide) {
            errors.reject(
                    pointer + "/" + side,
                    side + " " + pixels + " is above the limit of " + pictureSide
                            + " (umbra.limits.picture-side); use a whole number from 1 to " + pictureSide);
        }
    }
}
