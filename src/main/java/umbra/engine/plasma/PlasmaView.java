package umbra.engine.plasma;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.disk.Disk;
import umbra.engine.trace.Accuracy;

/**
 * How a plasma is looked at.
 *
 * @param disk null without one
 * @param secondsToTrace the estimate for one ray of the scene's own tracer, which finds fates and the disk
 */
public record PlasmaView(
        Camera camera,
        ImageSettings image,
        @Nullable Disk disk,
        double skyRadius,
        boolean polarized,
        Accuracy accuracy,
        double secondsToTrace) {}
