package umbra.engine.flux;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import umbra.engine.numerics.Interval;

/**
 * Finds the least amount of gas that gives a flux. More gas is first brighter, and then hides its own hot core, so the
 * search walks upwards until it passes the flux. It works in logarithms, in which the curve is nearly straight.
 */
public final class FluxSearch {

    /** An amount of gas, and its flux in Jy. */
    public record Trial(double amount, double flux) {}

    /** A flux is met if its logarithm is this close. */
    private static final double TOLERANCE = 3e-4;

    private static final double STRIDE = StrictMath.log(30);
    private static final int MAX_CORRECTIONS = 6;

    private final double target;
    private final DoubleUnaryOperator fluxOfAmount;

    /** The flux at each logarithm of an amount that was tried. */
    private final TreeMap<Double, Double> tried = new TreeMap<>();

    FluxSearch(double target, DoubleUnaryOperator fluxOfAmount) {
        this.target = target;
        this.fluxOfAmount = fluxOfAmount;
    }

    /** The least amount that meets the flux, or else the one that comes nearest. */
    Trial within(Interval amounts) {
        double first = StrictMath.log(amounts.min());
        double last = StrictMath.log(amounts.max());
        double side = Math.signum(excess(first));
        for (double at = first; at < last; at += STRIDE) {
            if (side * excess(at + STRIDE) <= 0) {
                return root(at, at + STRIDE);
            }
        }
        // The flux may be met on a peak between two strides.
        double peak = nearest();
        for (double width = STRIDE / 2; width > 0.05; width /= 2) {
            double before = Math.max(first, peak - width);
            for (double at : new double[] {before, peak + width}) {
                if (side * excess(at) <= 0) {
                    return root(tried.lowerKey(at), at);
                }
            }
            peak = nearest();
        }
        return trial(peak);
    }

    /** Improves on the amount that a rougher search has found, starting with that one's slope. */
    Trial near(double amount, FluxSearch rougher) {
        double at = StrictMath.log(amount);
        double slope = (rougher.excess(at + 0.05) - rougher.excess(at - 0.05)) / 0.1;
        for (int i = 0; i < MAX_CORRECTIONS && Math.abs(excess(at)) > TOLERANCE && Math.abs(slope) > 0; i++) {
            double next = at - Math.max(-1, Math.min(excess(at) / slope, 1));
            slope = (excess(next) - excess(at)) / (next - at);
            at = next;
        }
        return trial(nearest());
    }

    private Trial root(double from, double to) {
        DoubleUnaryOperator settled = at -> Math.abs(excess(at)) < TOLERANCE ? 0 : excess(at);
        return trial(new BrentSolver(1e-5).solve(200, settled::applyAsDouble, from, to));
    }

    private double nearest() {
        return Collections.min(List.copyOf(tried.keySet()), Comparator.comparingDouble(at -> Math.abs(excess(at))));
    }

    private Trial trial(double at) {
        return new Trial(
                StrictMath.exp(at), tried.computeIfAbsent(at, log -> fluxOfAmount.applyAsDouble(StrictMath.exp(log))));
    }

    /** The logarithm of the flux over the target. */
    private double excess(double at) {
        return StrictMath.log(trial(at).flux() / target + 1e-300);
    }
}
