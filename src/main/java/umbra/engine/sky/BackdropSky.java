package umbra.engine.sky;

import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.color.Rgb;
import umbra.engine.trace.CartesianAxes;
import umbra.engine.trace.StraightTracer;
import umbra.engine.trace.TraceGeometry;

/**
 * A picture that is thrown onto the sky from a perspective camera, so that without lensing it just covers the frame.
 * Beyond its edges it continues, mirrored, and the sky behind the camera mirrors the sky before it.
 */
public final class BackdropSky implements Sky {
    /** Keeps a direction at right angles to the camera finite. Its footprint then takes in the whole picture. */
    private static final double MIN_DEPTH = 1e-9;

    private final TextureFilter filter;
    private final CartesianAxes axes;
    private final Attitude attitude;
    private final double offCentre;
    private final double radialScale;
    private final double centreColumn;
    private final double centreRow;
    private final double focalLength;

    public BackdropSky(Texture texture, TraceGeometry geometry, Camera camera, ImageSettings image) {
        filter = new TextureFilter(texture, TextureFilter.Sides.MIRRORED, image.exposure());
        axes = CartesianAxes.of(geometry.observer());
        attitude = new Attitude(camera);
        offCentre = geometry.observer().radius() / geometry.skyRadius();
        radialScale = StraightTracer.radialScale(geometry);
        centreColumn = texture.width() / 2.0;
        centreRow = texture.height() / 2.0;
        double texelsPerPixel =
                Math.min((double) texture.width() / image.width(), (double) texture.height() / image.height());
        focalLength = texelsPerPixel / camera.pixelSize(image);
    }

    @Override
    public boolean needsFootprint() {
        return true;
    }

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        SkyFootprint seen = footprint.spare();
        toCamera(footprint.direction, offCentre, seen.direction);
        toCamera(footprint.across, 0, seen.across);
        toCamera(footprint.down, 0, seen.down);
        double inverse = 1 / Math.max(Math.abs(seen.direction[0]), MIN_DEPTH);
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
