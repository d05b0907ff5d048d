package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.disk.Disk;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.sky.Sky;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.StraightTracer;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;
import umbra.engine.trace.reference.MethodTracer;

/**
 * Everything that a picture depends on. Its values are valid: the engine checks none of them.
 *
 * @param integration one of the paper's methods, or null for the fast tracer
 */
public record Scene(
        Spacetime spacetime,
        Camera camera,
        @Nullable Disk disk,
        Sky sky,
        double skyRadius,
        ImageSettings image,
        Accuracy accuracy,
        boolean lensing,
        @Nullable Integration integration) {

    public Scene withSky(Sky other) {
        return new Scene(spacetime, camera, disk, other, skyRadius, image, accuracy, lensing, integration);
    }

    public Scene tracedBy(@Nullable Integration method) {
        return new Scene(spacetime, camera, disk, sky, skyRadius, image, accuracy, lensing, method);
    }

    /** The same view in at most so many pixels a side, without labels, and with one fast ray for each. */
    public Scene thumbnail(int side) {
        double scale = Math.min(1, (double) side / Math.max(image.width(), image.height()));
        ImageSettings small = new ImageSettings(
                (int) Math.ceil(scale * image.width()),
                (int) Math.ceil(scale * image.height()),
                1,
                image.exposure(),
                image.bloom(),
                scale * image.blur(),
                null);
        return new Scene(spacetime, camera, disk, sky, skyRadius, small, accuracy, lensing, null);
    }

    /** Whether anything moves on its disk. */
    public boolean hasFeatures() {
        return disk != null && !disk.features().isEmpty();
    }

    /** Whether each ray of the fast tracer ends, to the last bit, at the mirror image of the one across the picture. */
    boolean hasMirroredRays() {
        return spacetime.spin() == 0
                && lensing
                && integration == null
                && camera.yaw() == 0
                && camera.roll() == 0
                && !(camera.projection() instanceof Projection.Bardeen screen && screen.alpha() != 0)
                && image.width() % 2 == 0;
    }

    /** A new tracer, which serves one thread. */
    Tracer tracer(Kernel kernel) {
        if (!lensing) {
            return new StraightTracer(geometry());
        }
        return integration == null
                ? new MinoTracer(geometry(), accuracy, kernel)
                : new MethodTracer(geometry(), integration);
    }

    public TraceGeometry geometry() {
        return new TraceGeometry(spacetime, camera.observer(spacetime), disk == null ? null : disk.radii(), skyRadius);
    }
}
