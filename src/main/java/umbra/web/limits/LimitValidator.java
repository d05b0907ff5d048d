package umbra.web.limits;

import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;
import umbra.web.Caller;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Checks what a request asks for against the {@link Limits}. Each error names the setting that caused it. */
public final class LimitValidator {
    private LimitValidator() {}

    /** Checks the size of the picture whose {@code width} and {@code height} stand under the pointer. */
    public static void checkPicture(Limits limits, ValidationErrors errors, String pointer, int width, int height) {
        checkSide(limits, errors, pointer, "width", width);
        checkSide(limits, errors, pointer, "height", height);
        long pixels = (long) width * height;
        if (Math.max(width, height) <= limits.pictureSide() && pixels > limits.picturePixels()) {
            errors.reject(
                    pointer,
                    width + " x " + height + " is " + pixels + " pixels, above the limit of " + limits.picturePixels()
                            + " (umbra.limits.picture-pixels); use a smaller picture");
        }
    }

    /** An observation is held in memory, unlike any other picture. */
    public static void checkObservation(Limits limits, ValidationErrors errors, String pointer, int width, int height) {
        long pixels = (long) width * height;
        if (pixels > limits.observationPixels() && !errors.hasErrorAt(pointer)) {
            errors.reject(
                    pointer,
                    width + " x " + height + " is " + pixels + " pixels, above the limit of "
                            + limits.observationPixels()
                            + " for an observation (umbra.limits.observation-pixels); use a smaller picture");
        }
    }

    public static void checkOrbitRows(Limits limits, ValidationErrors errors, String pointer, long rows) {
        if (rows > limits.orbitRows()) {
            errors.reject(
                    pointer,
                    rows + " rows are above the limit of " + limits.orbitRows()
                            + " (umbra.limits.orbit-rows); use fewer points, starts or methods");
        }
    }

    public static void checkFrameCount(Limits limits, ValidationErrors errors, String pointer, int frames) {
        if (frames > limits.filmFrames()) {
            errors.reject(
                    pointer,
                    frames + " frames are above the limit of " + limits.filmFrames()
                            + " (umbra.limits.film-frames); use a whole number from 1 to " + limits.filmFrames());
        }
    }

    public static void checkSweepPoints(Limits limits, ValidationErrors errors, String pointer, double points) {
        if (points > limits.sweepPoints()) {
            errors.reject(
                    pointer,
                    Words.number(points) + " points are above the limit of " + limits.sweepPoints()
                            + " (umbra.limits.sweep-points); use fewer values or names, or several sweeps");
        }
    }

    /** Checks a job's estimated work. The advice is such as "use fewer pixels or samples". */
    public static void checkWork(
            Limits limits, ValidationErrors errors, String pointer, double coreSeconds, String advice) {
        if (Double.isNaN(coreSeconds) || coreSeconds > limits.jobCoreSeconds()) {
            errors.reject(
                    pointer,
                    "the job would take about " + Words.number(coreSeconds, 3)
                            + " seconds of one core, above the limit of " + Words.number(limits.jobCoreSeconds())
                            + " (umbra.limits.job-core-seconds); " + advice);
        }
    }

    /** Checks the estimated work of a preview or a single ray. */
    public static void checkPreviewWork(
            Limits limits, ValidationErrors errors, String pointer, double coreSeconds, String advice) {
        if (Double.isNaN(coreSeconds) || coreSeconds > limits.previewCoreSeconds()) {
            errors.reject(
                    pointer,
                    "this would take about " + Words.number(coreSeconds, 3)
                            + " seconds of one core, above the limit of " + Words.number(limits.previewCoreSeconds())
                            + " for an answer at once (umbra.limits.preview-core-seconds); " + advice);
        }
    }

    /** Refuses with 507 if so many stored bytes, in all or of their owner, are too many. */
    public static void checkStored(Limits limits, Caller owner, long all, long own) {
        checkStored(all, limits.storedBytes(), "stored-bytes");
        DataSize share = limits.storedBytesPerCaller();
        if (share != null && !owner.isAnyone()) {
            checkStored(own, share, "stored-bytes-per-caller");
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

    private static void checkSide(Limits limits, ValidationErrors errors, String pointer, String side, int pixels) {
        if (pixels > limits.pictureSide()) {
            errors.reject(
                    pointer + "/" + side,
                    side + " " + pixels + " is above the limit of " + limits.pictureSide()
                            + " (umbra.limits.picture-side); use a whole number from 1 to " + limits.pictureSide());
        }
    }
}
