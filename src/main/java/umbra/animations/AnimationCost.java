package umbra.animations;

import java.util.List;
import umbra.animations.tracks.Tracks;
import umbra.engine.camera.ImageSettings;
import umbra.renders.FeatureCost;
import umbra.renders.RenderPlan;

/** A rough estimate of the work of a film's frames. */
final class AnimationCost {

    /** Planning a frame, and its glow. */
    private static final double SECONDS_PER_FRAME = 3e-3;

    private static final double SECONDS_PER_PAINTED_PIXEL = 0.03e-6;
    private static final double SECONDS_PER_SKY_PIXEL = 0.1e-6;
    private static final double SECONDS_PER_BLURRED_PIXEL = 0.3e-6;
    private static final double SECONDS_PER_ENCODED_PIXEL = 0.03e-6;

    private AnimationCost() {}

    static double coreSeconds(RenderPlan frame, boolean traced, Tracks tracks, List<AnimationFormat> formats) {
        ImageSettings image = frame.scene().image();
        double perPixel = SECONDS_PER_PAINTED_PIXEL
                + formats.size() * SECONDS_PER_ENCODED_PIXEL
                + (tracks.moveTheSky() ? SECONDS_PER_SKY_PIXEL : 0)
                + (image.blur() > 0 ? SECONDS_PER_BLURRED_PIXEL : 0);
        return SECONDS_PER_FRAME
                + perPixel * image.width() * image.height()
                + (traced ? frame.coreSeconds() : FeatureCost.secondsToMark(frame.scene()));
    }
}
