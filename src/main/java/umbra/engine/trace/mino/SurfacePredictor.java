package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

/**
 * Tells in how much Mino time a ray will meet a surface, so that a step can be aimed at it. The time is negative
 * for a surface just passed, and infinite for one that the ray is not heading for.
 *
 * <p>A harmonic motion of frequency ω covers a gap in (2/ω) atan(ωz), where z is the gap over the sum of the speeds
 * at its ends. With ω taken from Euler's addition theorem, that holds for a cubic force to fifth order in the time.
 */
public class SurfacePredictor extends Pass {

    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** A long step can carry a ray through the equator and over the top, so only a climb this steep is ruled out. */
    protected static final double STEEP = 0.8;

    protected final double skyX;
    protected final double centreX;

    public SurfacePredictor(RayEquations equations) {
        skyX = equations.skyX;
        centreX = equations.centreX;
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        lanes[TO_EQUATOR + lane] = toEquator(lanes, lane);
        lanes[TO_END + lane] = toEnd(lanes, lane);
    }

    private static double toEquator(double[] lanes, int lane) {
        double side = lanes[SIDE + lane];
        double u = lanes[U + lane];
        double climb = side * lanes[VU + lane];
        if (side == 0 || climb > STEEP * lanes[CROSSING_SPEED + lane]) {
            return NEVER;
        }
        double omega2 = fma(lanes[B + lane], fma(1.5 * u, u, -1), lanes[K + lane]);
        return time(side * u, lanes[CROSSING_SPEED + lane] - climb, omega2);
    }

    private double toEnd(double[] lanes, int lane) {
        double x = lanes[X + lane];
        double vx = lanes[VX + lane];
        boolean inwards = x >= centreX || (vx > 0 && x > skyX);
        double target = inwards ? centreX : skyX;
        double gap = inwards ? target - x : x - target;
        double speed2 = RayEquations.speedSquaredAt(lanes, lane, target, x, vx);
        if (!(speed2 > 0)) {
            return gap > 0 ? NEVER : 0;
        }
        return radialTime(lanes, lane, gap, x + target, Math.abs(vx) + Math.sqrt(speed2));
    }

    /** Across a gap in x, given the sums of x and of the speed at its two ends. */
    static double radialTime(double[] lanes, int lane, double gap, double sum, double speeds) {
        double omega2 = -fma(sum, fma(0.75 * sum, lanes[F3 + lane], lanes[F2 + lane]), lanes[F1 + lane]);
        return time(gap, speeds, omega2);
    }

    private static double time(double gap, double speeds, double omega2) {
        // With ω²z² = y/s, the Padé approximant of atan(ωz)/ωz takes one division.
        double s = speeds * speeds;
        double y = omega2 * gap * gap;
        if (y < -s) {
            y = -s;
        }
        double s2 = 945 * s * s;
        return 2 * gap * fma(y, fma(y, 64, 735 * s), s2) / (speeds * fma(y, fma(y, 225, 1050 * s), s2));
    }
}
