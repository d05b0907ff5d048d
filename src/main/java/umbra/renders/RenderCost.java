package umbra.renders;

import umbra.engine.camera.ImageSettings;
import umbra.engine.render.BlurLattice;
import umbra.engine.render.ExposureMeter;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;

/** A rough estimate of a render's work, which picks its queue and refuses what would take too long. */
public final class RenderCost {

    private static final double SECONDS_PER_SHADED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_BLURRED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_LAYER_VALUE = 0.06e-6;

    /** The edges and rings of a picture are about this many times as long as its width and height together. */
    private static final double EDGE_LENGTH = 3;

    /** The glow is a render of its own, at a third of the picture's size and at most this many pixels. */
    private static final double MAX_BLOOM_RAYS = 176 * 176;

    private RenderCost() {}

    public static double coreSeconds(Scene scene, Outputs outputs) {
        ImageSettings image = scene.image();
        double pixels = (double) image.width() * image.height();
        double rays = outputs.layers().contains(Layer.DELAY) && scene.method() instanceof TraceMethod.Mino
                ? 3 * pixels
                : pixels;
        double shading = 0;
        if (outputs.picture()) {
            rays += (image.samples() - 1) * Math.min(pixels, EDGE_LENGTH * (image.width() + image.height()));
            shading = pixels * SECONDS_PER_SHADED_PIXEL + lightingSeconds(scene, pixels);
            if (image.blur() > 0) {
                double cellRays = new BlurLattice(image).rays();
                rays += cellRays;
                shading += cellRays * SECONDS_PER_SHADED_PIXEL + pixels * SECONDS_PER_BLURRED_PIXEL;
            }
        }
        return rays * secondsPerRay(scene)
                + shading
                + FeatureCost.coreSeconds(scene)
                + pixels * outputs.layers().size() * SECONDS_PER_LAYER_VALUE;
    }

    /** Metering and the glow, which trace by the fast method. */
    private static double lightingSeconds(Scene scene, double pixels) {
        double bloomRays = scene.image().bloom() > 0 ? Math.min(24 * 24 + pixels / 9, MAX_BLOOM_RAYS) : 0;
        double perRay = scene.method().fastest().secondsPerRay(scene.geometry()) + SECONDS_PER_SHADED_PIXEL;
        return scene.disk() == null ? 0 : (ExposureMeter.RAYS + bloomRays) * perRay;
    }

    public static double secondsPerRay(Scene scene) {
        return scene.method().secondsPerRay(scene.geometry());
    }

    /** How a refusal of too much work ends. */
    public static String wayOut(Scene scene) {
        if (scene.method() instanceof TraceMethod.Reference reference) {
            return "use the method auto, fewer pixels or samples, or "
                    + (reference.integration().hasFixedStep() ? "fewer steps" : "a larger tolerance");
        }
        return "use fewer pixels, samples or layers";
    }
}
