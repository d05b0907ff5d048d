package umbra.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Finds where a smooth function of a radius is positive, over any number of decades. */
public final class SignSearch {

    private static final double GRID_RATIO = 1.1;

    /** Beyond this, a function on an unbounded domain is taken to keep its sign. */
    private static final double FAR = 1e15;

    private SignSearch() {}

    /**
     * The parts of the domain where the function is positive, from the inside out.
     *
     * @param margin how close to the domain's ends, as a fraction of them, the function's sign can still be trusted
     */
    public static List<Interval> positiveIntervals(DoubleUnaryOperator function, Interval domain, double margin) {
        List<Interval> intervals = new ArrayList<>();
        double start = domain.min();
        double previous = Double.NaN;
        boolean inside = false;
        for (double point : withTurningPoints(function, grid(domain, margin))) {
            boolean positive = function.applyAsDouble(point) > 0;
            if (positive != inside && !Double.isNaN(previous)) {
                double edge = signChange(function, previous, point);
                if (inside) {
                    intervals.add(new Interval(start, edge));
                }
                start = edge;
            }
            inside = positive;
            previous = point;
        }
        if (inside) {
            intervals.add(new Interval(start, domain.max()));
        }
        return intervals;
    }

    /**
     * The point where the function stops or starts being positive, for {@code 0 <= low < high}. It bisects the bit
     * patterns, so that 64 steps find a root to the last digit whether it is 1e-30 or 1e30.
     */
    public static double signChange(DoubleUnaryOperator function, double low, double high) {
        boolean positiveAtLow = function.applyAsDouble(low) > 0;
        long below = Double.doubleToLongBits(low);
        long above = Double.doubleToLongBits(high);
        while (above - below > 1) {
            long middle = below + (above - below) / 2;
            if ((function.applyAsDouble(Double.longBitsToDouble(middle)) > 0) == positiveAtLow) {
                below = middle;
            } else {
                above = middle;
            }
        }
        // The side that is not positive holds the root itself when that is a round number.
        return Double.longBitsToDouble(positiveAtLow ? above : below);
    }

    /** Points that crowd towards both ends of the domain. */
    private static double[] grid(Interval domain, double margin) {
        DoubleStream.Builder points = DoubleStream.builder();
        double reach = domain.isBounded() ? (domain.max() - domain.min()) / 2 : FAR;
        double scale = domain.min() > 0 ? domain.min() : Math.min(1, reach);
        points.add(domain.min() + reach);
        for (double offset = Math.max(margin * scale, Double.MIN_NORMAL); offset < reach; offset *= GRID_RATIO) {
            points.add(domain.min() + offset);
        }
        for (double offset = margin * domain.max();
                offset > Double.MIN_NORMAL && offset < reach;
                offset *= GRID_RATIO) {
            points.add(domain.max() - offset);
        }
        return inOrder(points);
    }

    /** Adds each point where the function comes nearest to zero, since it may dip through between grid points. */
    private static double[] withTurningPoints(DoubleUnaryOperator function, double[] grid) {
        DoubleStream.Builder points = DoubleStream.builder();
        double[] values = new double[grid.length];
        for (int i = 0; i < grid.length; i++) {
            points.add(grid[i]);
            values[i] = function.applyAsDouble(grid[i]);
        }
        for (int i = 1; i < grid.length - 1; i++) {
            double sign = Math.signum(values[i]);
            if (sign * values[i] < sign * values[i - 1] && sign * values[i] < sign * values[i + 1]) {
                double d = 1e-5 * (grid[i + 1] - grid[i - 1]);
                DoubleUnaryOperator slope = r -> function.applyAsDouble(r + d) - function.applyAsDouble(r - d);
                points.add(signChange(slope, grid[i - 1], grid[i + 1]));
            }
        }
        return inOrder(points);
    }

    /** Each point once. A stream's {@code distinct} would box them all, for every request. */
    private static double[] inOrder(DoubleStream.Builder points) {
        double[] sorted = points.build().toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (double point : sorted) {
            if (count == 0 || point != sorted[count - 1]) {
                sorted[count++] = point;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
