package umbra.engine.sky;

import umbra.engine.color.Rgb;
import umbra.engine.numerics.FastTrig;
import umbra.engine.trace.CartesianAxes;
import umbra.engine.trace.Observer;

/** A picture whose columns are equal steps of longitude, and whose rows run from pole to pole. */
public final class EquirectangularSky implements Sky {
    private final TextureFilter filter;
    private final CartesianAxes axes;
    private final double centreColumn;
    private final double columnsPerRadian;
    private final double rowsPerRadian;

    private EquirectangularSky(
            Texture texture, TextureFilter.Sides sides, double exposure, CartesianAxes axes, double span) {
        this.filter = new TextureFilter(texture, sides, exposure);
        this.axes = axes;
        centreColumn = texture.width() / 2.0;
        columnsPerRadian = texture.width() / span;
        rowsPerRadian = texture.height() / Math.PI;
    }

    /** Over the whole sphere, with its top at θ = 0 and its centre at φ = π. */
    public static Sky panorama(Texture texture, double exposure) {
        return new EquirectangularSky(
                texture, TextureFilter.Sides.REPEATED, exposure, new CartesianAxes(0, 1, 0), 2 * Math.PI);
    }

    /** Over the half of the sphere behind the hole, with its mirror image on the other half (Garnier 2023). */
    public static Sky hemisphere(Texture texture, double exposure, Observer observer) {
        return new EquirectangularSky(
                texture, TextureFilter.Sides.MIRRORED, exposure, CartesianAxes.of(observer), Math.PI);
    }

    @Override
    public boolean needsFootprint() {
        return true;
    }

    @Override
    public void shade(SkyFootprint patch, Rgb into) {
        double forward = axes.forward(patch.direction);
        double right = axes.right(patch.direction);
        double up = axes.up(patch.direction);
        double level = Math.max(Math.sqrt(forward * forward + right * right), 1e-12);
        double longitude = FastTrig.quadrantAngle(Math.abs(right), Math.abs(forward));
        longitude = Math.copySign(forward < 0 ? Math.PI - longitude : longitude, right);
        double latitude = Math.copySign(FastTrig.quadrantAngle(Math.abs(up), level), up);
        filter.shade(
                centreColumn + longitude * columnsPerRadian,
                (Math.PI / 2 - latitude) * rowsPerRadian,
                columns(patch.across, forward, right, level),
                rows(patch.across, forward, right, up, level),
                columns(patch.down, forward, right, level),
                rows(patch.down, forward, right, up, level),
                level,
                into);
    }

    /** How many columns a step in direction passes. Next to a pole that is at most once round. */
    private double columns(double[] step, double forward, double right, double level) {
        double turn = (forward * axes.right(step) - right * axes.forward(step)) / (level * level);
        return columnsPerRadian * Math.max(-2 * Math.PI, Math.min(turn, 2 * Math.PI));
    }

    private double rows(double[] step, double forward, double right, double up, double level) {
        double outwards = (forward * axes.forward(step) + right * axes.right(step)) / level;
        return rowsPerRadian * (up * outwards - level * axes.up(step));
    }
}
