package umbra.engine.numerics;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/**
 * The positive real roots of a polynomial. A general complex solver splits a double root into a pair that is 1e-8
 * apart, real or not by chance, and so cannot tell an extremal hole from a naked singularity.
 */
public final class PolynomialRoots {

    /** A value within this share of the sum of its terms' sizes is rounding noise. */
    private static final double NOISE = 4e-16;

    private PolynomialRoots() {}

    /** The roots above 0 in rising order, each as often as its multiplicity. */
    public static List<Double> positive(PolynomialFunction polynomial) {
        List<Double> roots = new ArrayList<>();
        if (polynomial.degree() == 0) {
            return roots;
        }
        // Between two roots of the derivative there is at most one root.
        List<Double> breakpoints = positive(polynomial.polynomialDerivative());
        breakpoints.add(Double.MAX_VALUE);
        double low = Double.MIN_NORMAL;
        double signAtLow = sign(polynomial, low);
        for (double high : breakpoints) {
            double signAtHigh = sign(polynomial, high);
            if (signAtHigh == 0) {
                if (high != low) {
                    roots.add(high);
                }
                roots.add(high);
            } else if (signAtLow * signAtHigh < 0) {
                roots.add(SignSearch.signChange(polynomial::value, low, high));
            }
            low = high;
            signAtLow = signAtHigh;
        }
        return roots;
    }

    private static double sign(PolynomialFunction polynomial, double x) {
        double value = polynomial.value(x);
        boolean noise =
                Double.isFinite(value) && Math.abs(value) <= NOISE * Polynomials.size(polynomial.getCoefficients(), x);
        return noise ? 0 : Math.signum(value);
    }
}
