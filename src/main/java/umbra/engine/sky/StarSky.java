package umbra.engine.sky;

import static umbra.engine.sky.NearbyStars.NARROWEST_CELL;

import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.ColorShift;
import umbra.engine.color.Rgb;
import umbra.engine.numerics.Noise;

/**
 * Stars as true points, before a faint galaxy. A lens makes a point brighter and never larger, so each star is drawn as
 * a dot of fixed size in the picture, with its flux divided by the sky that a pixel covers there.
 *
 * <p>The stars come in levels. Each level divides the faces of a cube into cells half as wide as the level before, and
 * has at most one star in a cell, a quarter as bright. A pixel asks only the few levels that it can show, so the sky is
 * as rich through any lens and at any size.
 */
public final class StarSky implements Sky {

    /** The σ of a star's dot, in pixels. */
    private static final double DOT = 0.55;

    /** Beyond this many pixels the dot has less than 1e-8 of its peak. */
    private static final double CORE_REACH = 3.4;

    /** Where the lens magnifies without bound, a dot grows into an arc at most this many times as long as wide. */
    private static final double LONGEST_ARC = 12;

    /** A typical star's light, spread over its cell. */
    private static final double LEVEL_RADIANCE = 3e-4;

    private static final MilkyWay GALAXY = new MilkyWay();

    @Override
    public boolean needsFootprint() {
        return true;
    }

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        double x = Math.abs(footprint.direction[0]);
        double y = Math.abs(footprint.direction[1]);
        double z = Math.abs(footprint.direction[2]);
        if (z > x && z > y) {
            shade(footprint, 2, 0, 1, into);
        } else if (x > y) {
            shade(footprint, 0, 1, 2, into);
        } else {
            shade(footprint, 1, 2, 0, into);
        }
    }

    /** On a face that looks along the first axis, or against it. */
    private static void shade(SkyFootprint footprint, int axis, int sAxis, int tAxis, Rgb into) {
        double[] d = footprint.direction;
        int face = 2 * axis + (d[axis] < 0 ? 1 : 0);
        double inverse = 1 / d[axis];
        double scale = Math.abs(inverse);
        double s = d[sAxis] * scale;
        double t = d[tAxis] * scale;
        footprint.galaxy.shade(GALAXY, face, s, t, into);
        if (footprint.redshift != 1) {
            ColorShift.apply(footprint.redshift, into);
        }

        // The pixel's footprint on the face, as the matrix J Jᵀ.
        double sAcross = footprint.across[sAxis] * scale - s * footprint.across[axis] * inverse;
        double tAcross = footprint.across[tAxis] * scale - t * footprint.across[axis] * inverse;
        double sDown = footprint.down[sAxis] * scale - s * footprint.down[axis] * inverse;
        double tDown = footprint.down[tAxis] * scale - t * footprint.down[axis] * inverse;
        double ss = sAcross * sAcross + sDown * sDown;
        double tt = tAcross * tAcross + tDown * tDown;
        double st = sAcross * tAcross + sDown * tDown;
        double size2 = ss + tt;

        for (NearbyStars.Star star : footprint.nearbyStars().around(face, s, t, size2)) {
            double ds = star.s() - s;
            double dt = star.t() - t;
            double distance2 = ds * ds + dt * dt;
            double area = star.cellsPerUnit() * star.cellsPerUnit();
            if (distance2 < 36 * size2 && distance2 * area < NearbyStars.MARGIN * NearbyStars.MARGIN) {
                double cells = star.cellsPerUnit();
                double light = star.weight() * dot(ds * cells, dt * cells, ss * area, tt * area, st * area);
                if (light > 0) {
                    addStar(star.bits(), light, footprint.redshift, into);
                }
            }
        }
    }

    /** The light per unit flux at an offset from a star, for a pixel's footprint. All are in units of the cell. */
    private static double dot(double ds, double dt, double ss, double tt, double st) {
        double size2 = ss + tt;
        double widening = size2 / (LONGEST_ARC * LONGEST_ARC);
        double determinant = (ss + widening) * (tt + widening) - st * st;
        double pixels2 = (ds * ds * (tt + widening) - 2 * ds * dt * st + dt * dt * (ss + widening)) / determinant;
        if (pixels2 >= 36) {
            return 0;
        }
        double core = pixels2 > CORE_REACH * CORE_REACH
                ? 0
                : StrictMath.exp(-pixels2 / (2 * DOT * DOT)) / (2 * Math.PI * DOT * DOT);
        // A faint halo shows the colour of a star whose core is white.
        double halo = 0.012 * Noise.ease(1 - pixels2 * (1.0 / 36)) / (1 + pixels2 * pixels2 / 4);
        double cellPixels = 1 / Math.sqrt(size2);
        double fadeIn = Noise.ease(cellPixels * (1 / NARROWEST_CELL) - 1);
        double fadeOut = Noise.ease(2 - cellPixels * (1 / (NARROWEST_CELL * (1 << (NearbyStars.LEVELS_SHOWN - 1)))));
        return fadeIn * fadeOut * (core + halo) / Math.sqrt(determinant);
    }

    private static void addStar(long star, double light, double g, Rgb into) {
        double brightness = Noise.fraction(star, 3);
        double heat = Noise.fraction(star, 4);

        double red = into.red;
        double green = into.green;
        double blue = into.blue;
        BlackbodyTable.shiftedColor(
                3800 + 11_000 * heat * heat, g, LEVEL_RADIANCE * (0.3 + 2 * brightness * brightness) * light, into);
        into.set(into.red + red, into.green + green, into.blue + blue);
    }
}
