package umbra.engine.products;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;

/** Finds where a camera shows a sightline. A place is the (x, y) of its {@link Projection}, or else (α, β). */
public final class ScreenMapping {
    private final Projection projection;
    private final Attitude attitude;
    private final double halfWidth;
    private final double halfHeight;

    public ScreenMapping(Camera camera, ImageSettings image) {
        projection = camera.projection();
        attitude = new Attitude(camera);
        halfWidth = image.width() * projection.columnStep(image.width(), image.height()) / 2;
        halfHeight = image.height() * projection.rowStep(image.width(), image.height()) / 2;
    }

    /** Null behind a flat screen. The place may lie outside the picture. */
    public double @Nullable [] place(Sightline line) {
        if (projection instanceof Projection.Bardeen) {
            return new double[] {line.right(), line.up()};
        }
        double[] own = new double[3];
        attitude.toOwnAxes(line.forward(), line.right(), line.up(), own);
        if (projection instanceof Projection.Perspective) {
            return own[0] > 0 ? new double[] {own[1] / own[0], own[2] / own[0]} : null;
        }
        if (projection instanceof Projection.Equirectangular) {
            return new double[] {
                StrictMath.atan2(own[1], own[0]), StrictMath.atan2(own[2], StrictMath.hypot(own[0], own[1]))
            };
        }
        double aside = StrictMath.hypot(own[1], own[2]);
        double angle = StrictMath.atan2(aside, own[0]);
        return aside == 0 ? new double[] {angle, 0} : new double[] {angle * own[1] / aside, angle * own[2] / aside};
    }

    /** From the picture's centre to its farthest side. */
    public double reach() {
        return Math.max(halfWidth, halfHeight);
    }
}
