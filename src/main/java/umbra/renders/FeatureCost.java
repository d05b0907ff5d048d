package umbra.renders;

import umbra.engine.camera.ImageSettings;
import umbra.engine.disk.Disk;
import umbra.engine.scene.Scene;

/** A rough estimate of the work that the disk's features add to a render. */
public final class FeatureCost {

    private static final double SECONDS_PER_DELAY = 0.3e-6;
    /** From far away each ray is followed twice more, and on a longer way. */
    private static final double SECONDS_PER_FAR_DELAY = 2e-6;

    private static final double SECONDS_PER_MARK = 0.012e-6;

    private FeatureCost() {}

    static double coreSeconds(Scene scene) {
        if (!scene.hasFeatures()) {
            return 0;
        }
        return pixels(scene) * (scene.camera().distance() > 3000 ? SECONDS_PER_FAR_DELAY : SECONDS_PER_DELAY)
                + secondsToMark(scene);
    }

    /** The part that each frame of a film needs anew. */
    public static double secondsToMark(Scene scene) {
        Disk disk = scene.disk();
        return disk == null ? 0 : pixels(scene) * disk.features().all().size() * SECONDS_PER_MARK;
    }

    private static double pixels(Scene scene) {
        ImageSettings image = scene.image();
        return (double) image.width() * image.height();
    }
}
