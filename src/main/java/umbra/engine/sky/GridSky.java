package umbra.engine.sky;

import umbra.engine.color.Rgb;
import umbra.engine.numerics.FastTrig;

/** Four coloured quadrants that meet at φ = π on the equator, with meridians and parallels every 10°. */
public final class GridSky implements Sky {

    private static final double SPACING = Math.toRadians(10);

    /** The share of a spacing that a line covers. */
    private static final double LINE = 0.06;

    private static final Rgb NORTH_LEFT = new Rgb(0.03, 0.22, 0.10);
    private static final Rgb NORTH_RIGHT = new Rgb(0.36, 0.04, 0.05);
    private static final Rgb SOUTH_LEFT = new Rgb(0.03, 0.09, 0.36);
    private static final Rgb SOUTH_RIGHT = new Rgb(0.40, 0.29, 0.03);
    private static final Rgb INK = new Rgb(0.62, 0.62, 0.62);

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        double x = footprint.direction[0];
        double y = footprint.direction[1];
        double z = footprint.direction[2];
        double[] across = footprint.across;
        double[] down = footprint.down;
        double sinTheta2 = x * x + y * y + Double.MIN_NORMAL;
        double sinTheta = Math.sqrt(sinTheta2);
        double zSpread = Math.abs(across[2]) + Math.abs(down[2]);
        double ySpread = Math.abs(across[1]) + Math.abs(down[1]);
        double turnSpread = Math.abs(x * across[1] - y * across[0]) + Math.abs(x * down[1] - y * down[0]);

        double parallel = lineCover(FastTrig.quadrantAngle(Math.abs(z), sinTheta), zSpread, sinTheta);
        double meridian = lineCover(FastTrig.quadrantAngle(Math.abs(y), Math.abs(x)), turnSpread, sinTheta2);
        double paper = (1 - parallel) * (1 - meridian);
        if (paper == 1) {
            // The quadrants meet under lines, so this is all of one colour.
            Rgb color = z > 0 ? (y > 0 ? NORTH_RIGHT : NORTH_LEFT) : (y > 0 ? SOUTH_RIGHT : SOUTH_LEFT);
            into.set(color.red, color.green, color.blue);
            return;
        }
        double north = positiveShare(z, zSpread);
        double right = positiveShare(y, ySpread);
        into.set(0, 0, 0);
        into.add(INK, 1 - paper);
        into.add(NORTH_LEFT, paper * north * (1 - right));
        into.add(NORTH_RIGHT, paper * north * right);
        into.add(SOUTH_LEFT, paper * (1 - north) * (1 - right));
        into.add(SOUTH_RIGHT, paper * (1 - north) * right);
    }

    /** The share of lines in a stretch round an angle. The stretch is spread / divisor long. */
    private static double lineCover(double angle, double spread, double divisor) {
        double place = angle * (1 / SPACING);
        double gap = Math.abs(place - Math.rint(place)) - LINE / 2;
        if (gap * divisor >= 0.5 / SPACING * spread) {
            return 0;
        }
        if (spread <= 1e-9 * divisor) {
            return 1;
        }
        double half = Math.min(0.5 / SPACING * spread / divisor, 1e3);
        return (inkUpTo(place + half) - inkUpTo(place - half)) / (2 * half);
    }

    private static double inkUpTo(double place) {
        double line = Math.rint(place);
        return line * LINE + Math.max(-LINE / 2, Math.min(place - line, LINE / 2));
    }

    private static double positiveShare(double value, double spread) {
        if (2 * Math.abs(value) >= spread) {
            return value > 0 ? 1 : 0;
        }
        return 0.5 + value / spread;
    }
}
