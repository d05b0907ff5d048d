package umbra.engine.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * The frequency of a motion x′² = P(x) between two roots of the polynomial P, and means over its period. With the roots
 * divided out, the integrands are smooth and periodic in a phase, and the midpoint rule converges exponentially.
 */
public final class Oscillation {

    private static final int MAX_NODES = 1 << 16;

    private final double min;
    private final double max;
    private final double[] stiffness;
    private final boolean unstable;
    private final double timePerPhase;

    /** Takes at least three coefficients, lowest power first. */
    public Oscillation(double[] potential, TurningPoints turningPoints) {
        min = turningPoints.min();
        max = turningPoints.max();
        double[] curvature = Polynomials.derivative(Polynomials.derivative(potential));
        if (turningPoints.isAtRest()) {
            stiffness = new double[] {-Polynomials.value(curvature, min) / 2};
            unstable = stiffness[0] < -1e-9 * Polynomials.size(curvature, min);
            timePerPhase = 1 / Math.sqrt(Math.max(0, stiffness[0]));
        } else {
            stiffness = Polynomials.withoutRootAbove(Polynomials.withoutRootBelow(potential, min), max);
            unstable = false;
            timePerPhase = integral(x -> 1);
        }
    }

    /** The angular frequency. At rest it is that of a small oscillation, or 0 if there can be none. */
    public double frequency() {
        return 1 / timePerPhase;
    }

    /** Whether it rests where the least push would send it away. */
    public boolean isUnstable() {
        return unstable;
    }

    /** P(x)/((x − min)(max − x)). */
    public double stiffness(double x) {
        return Math.max(Polynomials.value(stiffness, x), Double.MIN_NORMAL);
    }

    /** The mean of a function of x over time. */
    public double mean(DoubleUnaryOperator function) {
        return min == max ? function.applyAsDouble(min) : integral(function) / timePerPhase;
    }

    private double integral(DoubleUnaryOperator function) {
        double previous = Double.NaN;
        for (int nodes = 8; ; nodes *= 2) {
            double sum = 0;
            double size = 0;
            for (int i = 0; i < nodes; i++) {
                double term = integrand(function, Math.PI * (i + 0.5) / nodes) / nodes;
                sum += term;
                size += Math.abs(term);
            }
            // Each doubling doubles the digits, so the last sum is far better than this.
            if (Math.abs(sum - previous) <= 1e-11 * size || nodes == MAX_NODES) {
                return sum;
            }
            previous = sum;
        }
    }

    private double integrand(DoubleUnaryOperator function, double phase) {
        double sin = StrictMath.sin(phase / 2);
        double along = sin * sin;
        if (min == 0) {
            double x = max * along;
            return function.applyAsDouble(x) / Math.sqrt(stiffness(x));
        }
        // The phase runs over log x, which resolves both ends of an oscillation over many decades.
        double span = StrictMath.log(max / min);
        double x = min * StrictMath.exp(span * along);
        double roots = min * max * growth(span * along) * growth(span * (along - 1));
        return function.applyAsDouble(x) * x / Math.sqrt(roots * stiffness(x));
    }

    private static double growth(double exponent) {
        return exponent == 0 ? 1 : StrictMath.expm1(exponent) / exponent;
    }
}
