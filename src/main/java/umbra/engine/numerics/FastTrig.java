package umbra.engine.numerics;

import static umbra.engine.numerics.Arithmetic.fma;

import java.util.Arrays;

/** Trigonometry by tables, for what is needed once a pixel. */
public final class FastTrig {

    private static final int STEPS = 256;
    private static final double STEP = 2 * Math.PI / STEPS;
    private static final double[] SINES = new double[STEPS];
    private static final double[] ARCTANGENTS = new double[STEPS + 2];

    static {
        Arrays.setAll(SINES, i -> StrictMath.sin(i * STEP));
        Arrays.setAll(ARCTANGENTS, i -> StrictMath.atan((double) i / STEPS));
    }

    private FastTrig() {}

    /** Writes the point (x, y), turned by the angle, to two places of an array. Good to 1e-11. */
    public static void rotate(double x, double y, double angle, double[] into, int at) {
        double steps = Math.rint(angle * (1 / STEP));
        double rest = fma(steps, -STEP, angle);
        double rest2 = rest * rest;
        double sinRest = rest * fma(rest2, -1.0 / 6, 1);
        double cosRest = fma(rest2, fma(rest2, 1.0 / 24, -0.5), 1);
        int index = (int) (long) steps;
        double sinSteps = SINES[index & (STEPS - 1)];
        double cosSteps = SINES[(index + STEPS / 4) & (STEPS - 1)];
        double sin = fma(sinSteps, cosRest, cosSteps * sinRest);
        double cos = fma(cosSteps, cosRest, -sinSteps * sinRest);
        into[at] = fma(x, cos, -y * sin);
        into[at + 1] = fma(x, sin, y * cos);
    }

    /** {@link Math#atan2} to a few ulps, in a third of its time. */
    public static double atan2(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        boolean steep = up > across;
        double near = steep ? across : up;
        double far = steep ? up : across;
        if (!(far > 1e-290 && far < 1e290 && near >= 0)) {
            return Math.atan2(y, x);
        }
        // What is left after a turn by the angle whose tangent is the nearest step.
        int step = (int) (STEPS * near / far + 0.5);
        double tangent = step * (1.0 / STEPS);
        double rest = (near - tangent * far) / (far + tangent * near);
        double rest2 = rest * rest;
        double octant = ARCTANGENTS[step] + (rest + rest * rest2 * (rest2 * 0.2 - 1.0 / 3));
        double quadrant = steep ? Math.PI / 2 - octant : octant;
        return Math.copySign(x < 0 ? Math.PI - quadrant : quadrant, y);
    }

    /** The angle of the point (x, y) in the first quadrant, for x and y that are not negative. Good to 2e-6. */
    public static double quadrantAngle(double y, double x) {
        boolean steep = y > x;
        double position = STEPS * (steep ? x / y : y / (x + Double.MIN_NORMAL));
        int index = (int) position;
        double angle = fma(position - index, ARCTANGENTS[index + 1] - ARCTANGENTS[index], ARCTANGENTS[index]);
        return steep ? Math.PI / 2 - angle : angle;
    }
}
