package umbra.animations;

import java.util.List;
import umbra.animations.AnimationResult.Encoder;
import umbra.animations.tracks.Tracks;
import umbra.engine.camera.ImageSettings;
import umbra.engine.render.Outputs;
import umbra.renders.DiskFeatureCost;
import umbra.renders.RenderCost;
import umbra.renders.request.RenderPlan;

/** A rough estimate of the work of an animation's frames. */
final class AnimationCost {

    /** Planning a frame, and its glow. */
    private static final double SECONDS_PER_FRAME = 3e-3;

    private static final double SECONDS_PER_PAINTED_PIXEL = 0.03e-6;
    private static final double SECONDS_PER_SKY_PIXEL = 0.1e-6;
    private static final double SECONDS_PER_BLURRED_PIXEL = 0.3e-6;
    private static final double SECONDS_PER_ENCODED_PIXEL = 0.03e-6;

    /** What the built-in MP4 encoder takes on top of that. */
    private static final double SECONDS_PER_BUILT_IN_PIXEL = 0.04e-6;

    private static final double SECONDS_PER_PRORES_PIXEL = 0.4e-6;

    private AnimationCost() {}

    static double coreSeconds(
            RenderPlan frame, boolean traced, Tracks tracks, List<AnimationFormat> formats, Encoder encoder) {
        ImageSettings image = frame.scene().image();
        double perPixel = SECONDS_PER_PAINTED_PIXEL
                + formats.size() * SECONDS_PER_ENCODED_PIXEL
                + (formats.contains(AnimationFormat.MP4) && encoder == Encoder.BUILT_IN
                        ? SECONDS_PER_BUILT_IN_PIXEL
                        : 0)
                + (formats.contains(AnimationFormat.MOV) ? SECONDS_PER_PRORES_PIXEL : 0)
                + RenderCost.secondsToEncode(AnimationFormat.pixels(formats, frame))
                + (tracks.moveTheSky() ? SECONDS_PER_SKY_PIXEL : 0)
                + (image.blur() > 0 ? SECONDS_PER_BLURRED_PIXEL : 0);
        return SECONDS_PER_FRAME
                + perPixel * image.width() * image.height()
                + (traced
                        ? RenderCost.coreSeconds(frame.scene(), Outputs.PICTURE)
                        : DiskFeatureCost.secondsToMark(frame.scene()));
    }
}
