package umbra.engine.sky;

import org.jspecify.annotations.Nullable;

/**
 * The piece of sky that one pixel sees: a unit direction, and how far that moves from pixel to pixel. The z axis is the
 * spin axis, and x points to φ = 0. It is mutable, so that shading makes no object per pixel.
 */
public final class SkyFootprint {

    public final double[] direction = new double[3];

    /** The change in direction from one column to the next; zero for a point sample. */
    public final double[] across = new double[3];

    /** The change in direction from one row to the next; zero for a point sample. */
    public final double[] down = new double[3];

    /** g = ν_camera/ν_sky, or 1 for a sky that is not shifted. */
    public double redshift = 1;

    final MilkyWay.Sampler galaxy = new MilkyWay.Sampler();

    private @Nullable SkyFootprint spare;
    private @Nullable NearbyStars nearbyStars;

    /** Kept here because a sky serves all threads, and a footprint only one. */
    NearbyStars nearbyStars() {
        if (nearbyStars == null) {
            nearbyStars = new NearbyStars();
        }
        return nearbyStars;
    }

    /** A second footprint, in which a sky can hold this one in other axes. */
    public SkyFootprint spare() {
        if (spare == null) {
            spare = new SkyFootprint();
        }
        return spare;
    }
}
