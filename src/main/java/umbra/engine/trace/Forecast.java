package umbra.engine.trace;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.Lanes.*;

/**
 * Tells in how much Mino time a ray will meet a surface, so that a step can be aimed at it. The time is negative
 * for a surface just passed, and infinite for one that the ray is not heading for.
 *
 * <p>A harmonic motion of frequency ω covers a gap in (2/ω) atan(ωz), where z is the gap over the sum of the speeds
 * at its ends. With ω taken from Euler's addition theorem, that holds for a cubic force to fifth order in the time.
 */
final class Forecast {

    static final double NEVER = Double.POSITIVE_INFINITY;

    private Forecast() {}

    static double toEquator(double[] lanes, int lane, double u, double vu) {
        double side = lanes[SIDE + lane];
        double closing = -side * vu;
        // A long step can carry a ray through the equator and over the top, so only a steep climb is ruled out.
        if (side == 0 || closing < -0.8 * lanes[CROSSING_SPEED + lane]) {
            return NEVER;
        }
        double omega2 = fma(lanes[B + lane], fma(1.5 * u, u, -1), lanes[K + lane]);
        return time(side * u, closing + lanes[CROSSING_SPEED + lane], omega2);
    }

    /** @param heading +1 for a surface that is met at rising x, and −1 at falling x */
    static double toRadius(double[] lanes, int lane, double target, double heading, double x, double vx) {
        double gap = heading * (target - x);
        double speed2 = RayEquations.speedSquaredAt(lanes, lane, target, x, vx);
        if (!(speed2 > 0)) {
            return gap > 0 ? NEVER : 0;
        }
        double sum = x + target;
        double omega2 = -fma(sum, fma(0.75 * sum, lanes[F3 + lane], lanes[F2 + lane]), lanes[F1 + lane]);
        return time(gap, Math.abs(vx) + Math.sqrt(speed2), omega2);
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
