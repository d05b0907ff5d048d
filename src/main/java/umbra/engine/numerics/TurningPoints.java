package umbra.engine.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/**
 * The range of a motion x′² = P(x), for a polynomial P and x ≥ 0.
 *
 * @param turnsAtMin false if it runs on to the domain's lower end, which {@code min} then is
 * @param turnsAtMax likewise for the upper end
 */
public record TurningPoints(double min, double max, boolean turnsAtMin, boolean turnsAtMax) {

    /** A force below this share of its terms is taken for a start that was meant to be at rest. */
    private static final double AT_REST = 1e-10;

    /** The oscillation through {@code start}, where x′ is {@code speed}. */
    public static TurningPoints of(double[] potential, double start, double speed, Interval domain) {
        double[] slope = Polynomials.derivative(potential);
        if (speed * speed <= AT_REST * AT_REST * Polynomials.size(potential, start)
                && Math.abs(Polynomials.value(slope, start)) <= AT_REST * Polynomials.size(slope, start)) {
            return new TurningPoints(start, start, true, true);
        }
        // The roots of a narrow oscillation nearly coincide, and only an expansion about the start tells them apart.
        double[] nearby = Polynomials.around(potential, start);
        nearby[0] = speed * speed;
        DoubleUnaryOperator value = x -> Math.abs(x - start) < 0.1 * start
                ? Polynomials.value(nearby, x - start)
                : Polynomials.value(potential, x);

        List<Double> below = new ArrayList<>(List.of(domain.min()));
        List<Double> above = new ArrayList<>();
        for (double extremum : PolynomialRoots.positive(new PolynomialFunction(slope))) {
            if (domain.contains(extremum)) {
                (extremum < start ? below : above).add(extremum);
            }
        }
        Collections.reverse(below);
        above.add(domain.max());
        double min = turningPoint(value, start, below);
        double max = turningPoint(value, start, above);
        return new TurningPoints(
                Double.isNaN(min) ? domain.min() : min,
                Double.isNaN(max) ? domain.max() : max,
                !Double.isNaN(min),
                !Double.isNaN(max));
    }

    /** The first root on the way from the start past the breakpoints, between which P is monotonic; NaN if none. */
    private static double turningPoint(DoubleUnaryOperator potential, double start, List<Double> breakpoints) {
        double reached = start;
        for (double breakpoint : breakpoints) {
            if (potential.applyAsDouble(breakpoint) < 0) {
                return potential.applyAsDouble(reached) > 0
                        ? SignSearch.signChange(potential, Math.min(reached, breakpoint), Math.max(reached, breakpoint))
                        : reached;
            }
            reached = breakpoint;
        }
        return Double.NaN;
    }

    public boolean isBound() {
        return turnsAtMin && turnsAtMax;
    }

    public boolean isAtRest() {
        return min == max;
    }
}
