package umbra.renders;

import java.util.Set;
import umbra.engine.camera.BloomShape;
import umbra.engine.camera.ImageSettings;
import umbra.engine.display.PixelFormat;
import umbra.engine.observation.Beam;
import umbra.engine.observation.Telescope;
import umbra.engine.render.BlurLattice;
import umbra.engine.render.ExposureMeter;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.stokes.Observation;

/** A rough estimate of a render's work, which picks its queue and refuses what would take too long. */
public final class RenderCost {

    private static final double SECONDS_PER_SHADED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_MAPPED_PIXEL = 0.1e-6;
    private static final double SECONDS_PER_BLURRED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_LAYER_VALUE = 0.06e-6;

    /** Encoding and compressing a pixel of more than 8-bit RGB, for each of its bytes. */
    private static final double SECONDS_PER_WIDE_BYTE = 0.03e-6;

    /** The edges and rings of a picture are about this many times as long as its width and height together. */
    private static final double EDGE_LENGTH = 3;

    /** The bloom is a render of its own, with at most half the picture's size and this many pixels a side. */
    private static final double MAX_BLOOM_SIDE = 208;

    private static final int GLARE_SAMPLES = 8;

    private RenderCost() {}

    public static double coreSeconds(Scene scene, Outputs outputs) {
        return scene.observation() != null
                ? observedSeconds(scene, scene.observation(), outputs)
                : litSeconds(scene, outputs);
    }

    private static double observedSeconds(Scene scene, Observation observation, Outputs outputs) {
        ImageSettings image = scene.image();
        double pixels = (double) image.width() * image.height();
        double layers = outputs.layers().stream().allMatch(Layer::isObserved)
                ? pixels * outputs.layers().size() * SECONDS_PER_LAYER_VALUE
                : litSeconds(scene, new Outputs(false, outputs.layers(), outputs.units()));
        return Telescope.coreSeconds(scene)
                + Beam.of(scene).coreSeconds(image, observation.parameters())
                + new Beam(image.blur()).coreSeconds(image, observation.parameters())
                + (outputs.picture() ? pixels * (SECONDS_PER_MAPPED_PIXEL + secondsToEncode(outputs.pictures())) : 0)
                + layers;
    }

    private static double litSeconds(Scene scene, Outputs outputs) {
        ImageSettings image = scene.image();
        double pixels = (double) image.width() * image.height();
        double rays = outputs.layers().contains(Layer.DELAY) && scene.method() instanceof TraceMethod.Mino
                ? 3 * pixels
                : pixels;
        double shading = 0;
        if (outputs.picture()) {
            rays += rays(image.width(), image.height(), image.samples()) - pixels;
            shading = pixels * SECONDS_PER_SHADED_PIXEL + lightingSeconds(scene);
            if (image.blur() > 0) {
                double cellRays = new BlurLattice(image).rays();
                rays += cellRays;
                shading += cellRays * SECONDS_PER_SHADED_PIXEL + pixels * SECONDS_PER_BLURRED_PIXEL;
            }
        }
        return rays * secondsPerRay(scene)
                + shading
                + pixels * secondsToEncode(outputs.pictures())
                + DiskFeatureCost.coreSeconds(scene)
                + pixels * outputs.layers().size() * SECONDS_PER_LAYER_VALUE;
    }

    /** What a pixel takes in these formats. That of 8-bit RGB is counted with the shading. */
    public static double secondsToEncode(Set<PixelFormat> formats) {
        return SECONDS_PER_WIDE_BYTE
                * formats.stream()
                        .filter(format -> format != PixelFormat.RGB8)
                        .mapToInt(PixelFormat::bytesPerPixel)
                        .sum();
    }

    /** Metering and the bloom, which trace by the fast method. */
    private static double lightingSeconds(Scene scene) {
        ImageSettings image = scene.image();
        double longer = Math.max(image.width(), image.height());
        double scale = Math.max(24, Math.min(longer / 2, MAX_BLOOM_SIDE)) / longer;
        int samples = image.bloomShape() == BloomShape.GLARE ? GLARE_SAMPLES : 1;
        double bloomRays = image.bloom() > 0 ? rays(scale * image.width(), scale * image.height(), samples) : 0;
        double perRay = scene.method().fastest().secondsPerRay(scene.geometry()) + SECONDS_PER_SHADED_PIXEL;
        return scene.disk() == null ? 0 : (ExposureMeter.RAYS + bloomRays) * perRay;
    }

    /** Only the pixels on edges get more than one. */
    private static double rays(double width, double height, int samples) {
        return width * height + (samples - 1) * Math.min(width * height, EDGE_LENGTH * (width + height));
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
