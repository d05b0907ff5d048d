package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.shading.Disk;
import umbra.engine.shading.Sky;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Stage;

/** Everything that a picture depends on. Its values are valid: the engine checks none of them. */
public record Scene(
        Spacetime spacetime,
        Camera camera,
        @Nullable Disk disk,
        Sky sky,
        double skyRadius,
        Film film,
        Accuracy accuracy,
        boolean lensing) {

    public Scene withSky(Sky other) {
        return new Scene(spacetime, camera, disk, other, skyRadius, film, accuracy, lensing);
    }

    public Stage stage() {
        return new Stage(spacetime, camera.observer(spacetime), disk == null ? null : disk.radii(), skyRadius);
    }
}
