package umbra.engine.formula;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import umbra.engine.numerics.Interval;

/** Functions that are made of a lane's basic operations. */
public final class Functions {

    private static final int CHEBYSHEV_NODES = 64;

    private Functions() {}

    /** With its coefficients from the constant one upwards. */
    public static Expr polynomial(Expr x, double... coefficients) {
        Expr sum = Expr.ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = sum.mul(x).add(coefficients[power]);
        }
        return sum;
    }

    /** 1 − e^(−x) for x ≥ 0, with all its digits where x is small. */
    public static Expr oneMinusExp(Expr x) {
        Expr series = polynomial(x, 0, 1, -1. / 2, 1. / 6, -1. / 24);
        return x.sub(0.08).ifPositive(x.neg().exp().mulAdd(-1, 1), series);
    }

    /** ±e^(i angle), for where the sign does not matter. An angle is cut off where a float no longer resolves it. */
    public static Complex phaseUpToSign(Expr angle) {
        Expr halfTurns = angle.mul(1 / Math.PI).min(1e6).max(-1e6);
        Expr x = halfTurns.sub(halfTurns.round()).mul(Math.PI);
        Expr x2 = x.square();
        return new Complex(
                polynomial(x2, 1, -1. / 2, 1. / 24, -1. / 720, 1. / 40320, -1. / 3628800, 1. / 479001600),
                x.mul(polynomial(x2, 1, -1. / 6, 1. / 120, -1. / 5040, 1. / 362880, -1. / 39916800)));
    }

    /** A smooth function on an interval as a Chebyshev series, which lanes sum faster than they read a table. */
    public static UnaryOperator<Expr> fit(DoubleUnaryOperator function, Interval range, double tolerance) {
        double[] coefficients = new double[CHEBYSHEV_NODES];
        for (int node = 0; node < CHEBYSHEV_NODES; node++) {
            double x = StrictMath.cos(Math.PI * (node + 0.5) / CHEBYSHEV_NODES);
            double weighted = function.applyAsDouble(range.at((x + 1) / 2)) * 2 / CHEBYSHEV_NODES;
            double before = x;
            double chebyshev = 1;
            for (int degree = 0; degree < CHEBYSHEV_NODES; degree++) {
                coefficients[degree] += weighted * chebyshev;
                double next = 2 * x * chebyshev - before;
                before = chebyshev;
                chebyshev = next;
            }
        }
        int terms = CHEBYSHEV_NODES;
        // In fours, so that a GPU need not compile anew for each small change of the range.
        while (terms > 4 && Arrays.stream(coefficients, terms - 4, terms).allMatch(c -> Math.abs(c) < tolerance)) {
            terms -= 4;
        }
        double[] kept = Arrays.copyOf(coefficients, terms);
        double halfWidth = (range.max() - range.min()) / 2;
        return x -> clenshaw(kept, x.sub(range.at(0.5)).mul(1 / halfWidth));
    }

    private static Expr clenshaw(double[] coefficients, Expr x) {
        Expr last = Expr.ZERO;
        Expr before = Expr.ZERO;
        for (int degree = coefficients.length - 1; degree > 0; degree--) {
            Expr next = x.mul(last).mulAdd(2, coefficients[degree]).sub(before);
            before = last;
            last = next;
        }
        return x.mul(last).add(coefficients[0] / 2).sub(before);
    }
}
