package umbra.engine.render;

import umbra.engine.color.Rgb;
import umbra.engine.shading.Sky;
import umbra.engine.shading.SkyPatch;
import umbra.engine.shading.Texture;
import umbra.engine.shading.TextureFilter;
import umbra.engine.trace.Axes;
import umbra.engine.trace.Stage;
import umbra.engine.trace.StraightTracer;

/**
 * A picture that is thrown onto the sky from a perspective camera, so that without lensing it just covers the frame.
 * Beyond its edges it continues, mirrored, and the sky behind the camera mirrors the sky before it.
 */
public final class Backdrop implements Sky {
    /** Keeps a direction at right angles to the camera finite. Its footprint then takes in the whole picture. */
    private static final double LEAST_DEPTH = 1e-9;

    private final TextureFilter filter;
    private final Axes axes;
    private final Attitude attitude;
    private final double offCentre;
    private final double radialScale;
    private final double centreColumn;
    private final double centreRow;
    private final double focalLength;

    public Backdrop(Texture texture, Stage stage, Camera camera, Film film) {
        filter = new TextureFilter(texture, TextureFilter.Sides.MIRRORED, film.exposure());
        axes = Axes.of(stage.observer());
        attitude = new Attitude(camera);
        offCentre = stage.observer().radius() / stage.skyRadius();
        radialScale = StraightTracer.radialScale(stage);
        centreColumn = texture.width() / 2.0;
        centreRow = texture.height() / 2.0;
        double texelsPerPixel =
                Math.min((double) texture.width() / film.width(), (double) texture.height() / film.height());
        focalLength = texelsPerPixel / camera.pixelSize(film);
    }

    @Override
    public boolean needsFootprint() {
        return true;
    }

    @Override
    public void shade(SkyPatch patch, Rgb into) {
        SkyPatch seen = patch.spare();
        toCamera(patch.direction, offCentre, seen.direction);
        toCamera(patch.across, 0, seen.across);
        toCamera(patch.down, 0, seen.down);
        double inverse = 1 / Math.max(Math.abs(seen.direction[0]), LEAST_DEPTH);
        double scale = focalLength * inverse;
        double x = seen.direction[1];
        double y = seen.direction[2];
        double growth = Math.copySign(inverse, seen.direction[0]);
        filter.shade(
                centreColumn + scale * x,
                centreRow - scale * y,
                scale * (seen.across[1] - x * growth * seen.across[0]),
                -scale * (seen.across[2] - y * growth * seen.across[0]),
                scale * (seen.down[1] - x * growth * seen.down[0]),
                -scale * (seen.down[2] - y * growth * seen.down[0]),
                1,
                into);
    }

    /** Undoes {@link StraightTracer}. The shift leads from the centre of the sky to the camera. */
    private void toCamera(double[] vector, double shift, double[] into) {
        attitude.toOwnAxes((axes.forward(vector) + shift) / radialScale, axes.right(vector), axes.up(vector), into);
    }
}
