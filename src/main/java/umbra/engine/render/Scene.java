package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Integration;
import umbra.engine.shading.Disk;
import umbra.engine.shading.Sky;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Kernel;
import umbra.engine.trace.MethodTracer;
import umbra.engine.trace.MinoTracer;
import umbra.engine.trace.Stage;
import umbra.engine.trace.StraightTracer;
import umbra.engine.trace.Tracer;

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
        Film film,
        Accuracy accuracy,
        boolean lensing,
        @Nullable Integration integration) {

    public Scene withSky(Sky other) {
        return new Scene(spacetime, camera, disk, other, skyRadius, film, accuracy, lensing, integration);
    }

    public Scene tracedBy(@Nullable Integration method) {
        return new Scene(spacetime, camera, disk, sky, skyRadius, film, accuracy, lensing, method);
    }

    /** The same view in at most so many pixels a side, without labels, and with one fast ray for each. */
    public Scene thumbnail(int side) {
        double scale = Math.min(1, (double) side / Math.max(film.width(), film.height()));
        Film small = new Film(
                (int) Math.ceil(scale * film.width()),
                (int) Math.ceil(scale * film.height()),
                1,
                film.exposure(),
                film.bloom(),
                scale * film.blur(),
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
                && film.width() % 2 == 0;
    }

    /** A new tracer, which serves one thread. */
    Tracer tracer(Kernel kernel) {
        if (!lensing) {
            return new StraightTracer(stage());
        }
        return integration == null ? new MinoTracer(stage(), accuracy, kernel) : new MethodTracer(stage(), integration);
    }

    public Stage stage() {
        return new Stage(spacetime, camera.observer(spacetime), disk == null ? null : disk.radii(), skyRadius);
    }
}
