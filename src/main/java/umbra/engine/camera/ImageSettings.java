package umbra.engine.camera;

import org.jspecify.annotations.Nullable;
import umbra.engine.color.ToneCurve;

/**
 * The picture's size and finish.
 *
 * @param samples the most rays that a pixel gets
 * @param exposure stops above the automatic exposure
 * @param bloom the strength of the disk's glow
 * @param toneCurve null for the one that suits the disk's colours
 * @param blur the σ of a Gaussian in pixels, or 0
 * @param labels null if nothing is drawn over the picture
 */
public record ImageSettings(
        int width,
        int height,
        int samples,
        double exposure,
        double bloom,
        BloomShape bloomShape,
        @Nullable ToneCurve toneCurve,
        double blur,
        @Nullable Labels labels) {}
