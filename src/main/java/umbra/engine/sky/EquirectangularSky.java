package umbra.engine.sky;

import umbra.engine.color.Rgb;
import umbra.engine.numerics.FastTrig;
import umbra.engine.trace.CartesianAxes;
import umbra.engine.trace.Observer;

/** A picture whose columns are equal steps of longitude, and whose rows are equal steps of latitude. */
public final class EquirectangularSky implements Sky {
    private final TextureFilter filter;
    private final CartesianAxes axes;
    private final double centreColumn;
    private final double columnsPerRadian;
    private final double rowsPerRadian;
    private final PanoramaCrop crop;

    /** The span is the longitude that the whole picture covers, of which the texture is the crop. */
    private EquirectangularSky(
            Texture texture,
            TextureFilter.Sides sides,
            double exposure,
            CartesianAxes axes,
            double span,
            PanoramaCrop crop) {
        this.filter = new TextureFilter(texture, sides, exposure);
        this.axes = axes;
        this.crop = crop;
        centreColumn = texture.width() / 2.0;
        columnsPerRadian = texture.width() / (span * crop.width());
        rowsPerRadian = texture.height() / (Math.PI * crop.height());
    }

    /** Over the whole sphere, with its top at θ = 0 and its centre at φ = π. Outside the texture's crop it is black. */
    public static Sky panorama(Texture texture, double exposure) {
        TextureFilter.Sides sides =
                texture.crop().width() < 1 ? TextureFilter.Sides.MIRRORED : TextureFilter.Sides.REPEATED;
        return new EquirectangularSky(
                texture, sides, exposure, new CartesianAxes(0, 1, 0), 2 * Math.PI, texture.crop());
    }

    /** Over the half of the sphere behind the hole, with its mirror image on the other half (Garnier 2023). */
    public static Sky hemisphere(Texture texture, double exposure, Observer observer) {
        return new EquirectangularSky(
                texture,
                TextureFilter.Sides.MIRRORED,
                exposure,
                CartesianAxes.of(observer),
                Math.PI,
                PanoramaCrop.WHOLE);
    }

    @Override
    public boolean needsFootprint() {
        return true;
    }

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        double forward = axes.forward(footprint.direction);
        double right = axes.right(footprint.direction);
        double up = axes.up(footprint.direction);
        double level = Math.max(Math.sqrt(forward * forward + right * right), 1e-12);
        double longitude = FastTrig.quadrantAngle(Math.abs(right), Math.abs(forward));
        longitude = Math.copySign(forward < 0 ? Math.PI - longitude : longitude, right);
        double latitude = Math.copySign(FastTrig.quadrantAngle(Math.abs(up), level), up);
        longitude -= 2 * Math.PI * (crop.left() + crop.width() / 2 - 0.5);
        longitude -= 2 * Math.PI * Math.rint(longitude / (2 * Math.PI));
        double x = centreColumn + longitude * columnsPerRadian;
        double y = (Math.PI / 2 - latitude - Math.PI * crop.top()) * rowsPerRadian;
        double ax = columns(footprint.across, forward, right, level);
        double ay = rows(footprint.across, forward, right, up, level);
        double bx = columns(footprint.down, forward, right, level);
        double by = rows(footprint.down, forward, right, up, level);
        filter.shade(x, y, ax, ay, bx, by, level, into);
        if (crop.width() < 1 || crop.height() < 1) {
            double coverage = (crop.width() < 1 ? coverage(x, ax, bx, 2 * centreColumn) : 1)
                    * coverage(y, ay, by, Math.PI * crop.height() * rowsPerRadian);
            into.scale(coverage);
        }
    }

    /** The share of a footprint that lies between 0 and the size along one axis, so that the crop's edge is smooth. */
    private static double coverage(double centre, double a, double b, double size) {
        double half = Math.max(Math.sqrt(a * a + b * b) / 2, 1e-6);
        return Math.max(0, Math.min(centre + half, size) - Math.max(centre - half, 0)) / (2 * half);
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
