package umbra.renders;

import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.disk.Disk;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;

/** A rough estimate of the work that the disk's features add to a render. */
public final class DiskFeatureCost {

    private static final double SECONDS_PER_FEATURE_SAMPLE = 0.12e-6;

    private DiskFeatureCost() {}

    static double coreSeconds(Scene scene) {
        return pixels(scene) * RayBatch.secondsToTimeFeatures(scene) + secondsToMark(scene);
    }

    /** The part that each frame of a film needs anew. */
    public static double secondsToMark(Scene scene) {
        Disk disk = scene.disk();
        return disk == null ? 0 : diskPixels(scene, disk) * disk.features().cost() * SECONDS_PER_FEATURE_SAMPLE;
    }

    /** About how many pixels the disk covers. Its lensed far side keeps an edge-on disk from vanishing. */
    private static double diskPixels(Scene scene, Disk disk) {
        Camera camera = scene.camera();
        double outer = disk.radii().max();
        double size =
                camera.isAtInfinity() ? outer : Camera.apparentRadius(scene.spacetime(), outer, camera.distance());
        double radius = size
                / camera.projection()
                        .columnStep(scene.image().width(), scene.image().height());
        double flattening = 0.2 + 0.8 * Math.abs(Math.cos(Math.toRadians(camera.inclination())));
        return Math.min(pixels(scene), Math.PI * radius * radius * flattening);
    }

    private static double pixels(Scene scene) {
        ImageSettings image = scene.image();
        return (double) image.width() * image.height();
    }
}
