package umbra.engine.spacetime;

import umbra.engine.numerics.Polynomials;

/**
 * The way between Boyer–Lindquist coordinates and the ingoing ones, which are regular on the event horizon:
 * v = t + ∫ χ(r² + a²)/Δr dr and φ̃ = φ + ∫ χa/Δr dr. It serves the exterior of a hole with an event horizon.
 *
 * <p>The closed forms differ with the number and the kind of Δr's roots, so both integrals are tabulated instead, to
 * 1e-10. The table runs over y = (r − r₊)/(1 − r/r_c), which puts both horizons infinitely many octaves away.
 */
public final class IngoingCoordinates {

    /** The bits of a double are a logarithmic scale already. This leaves 128 nodes an octave. */
    private static final int FRACTION_BITS = 52 - 7;

    private static final double MIN_Y = 0x1p-44;
    private static final double MAX_Y = 0x1p44;
    private static final int NODES = node(MAX_Y) + 2;

    private final Spacetime spacetime;
    private final double horizon;
    private final double perOuterHorizon;
    private final double[] deltaAroundHorizon;

    // By node, each integral and then its slope in y. Both are 0 at y = 1.
    private final double[] times = new double[2 * NODES];
    private final double[] azimuths = new double[2 * NODES];

    public IngoingCoordinates(Spacetime spacetime) {
        this.spacetime = spacetime;
        horizon = spacetime.exterior().min();
        perOuterHorizon = 1 / spacetime.exterior().max();
        deltaAroundHorizon = spacetime.deltaRAroundHorizon();
        for (int node = 0; node < NODES; node++) {
            double slope = slope(y(node));
            times[2 * node + 1] = slope * ring(y(node));
            azimuths[2 * node + 1] = slope * spacetime.spin();
        }
        for (int node = node(1); node < NODES - 1; node++) {
            integrate(node, node + 1);
        }
        for (int node = node(1); node > 0; node--) {
            integrate(node, node - 1);
        }
    }

    /** v − t. */
    public double timeOffset(double r) {
        return interpolate(times, r);
    }

    /** φ̃ − φ. */
    public double azimuthOffset(double r) {
        return interpolate(azimuths, r);
    }

    /** Simpson's rule. */
    private void integrate(int from, int to) {
        double sixth = (y(to) - y(from)) / 6;
        double middle = (y(to) + y(from)) / 2;
        double slope = 4 * slope(middle);
        times[2 * to] = times[2 * from] + sixth * (times[2 * from + 1] + slope * ring(middle) + times[2 * to + 1]);
        azimuths[2 * to] =
                azimuths[2 * from] + sixth * (azimuths[2 * from + 1] + slope * spacetime.spin() + azimuths[2 * to + 1]);
    }

    /** χ/Δr × dr/dy. */
    private double slope(double y) {
        double stretch = 1 + y * perOuterHorizon;
        double height = height(y);
        return spacetime.chi() * height / (y * stretch * Polynomials.value(deltaAroundHorizon, height));
    }

    /** r² + a². */
    private double ring(double y) {
        double r = horizon + height(y);
        return r * r + spacetime.spin() * spacetime.spin();
    }

    /** r − r₊. */
    private double height(double y) {
        return y * (1 - horizon * perOuterHorizon) / (1 + y * perOuterHorizon);
    }

    /** Hermite's cubic. */
    private double interpolate(double[] table, double r) {
        double y = Double.isInfinite(r) ? MAX_Y : (r - horizon) / (1 - r * perOuterHorizon);
        y = y > MIN_Y ? Math.min(y, MAX_Y) : MIN_Y;
        int node = node(y);
        double width = y(node + 1) - y(node);
        double f = (y - y(node)) / width;
        double rise = table[2 * node + 2] - table[2 * node];
        double first = width * table[2 * node + 1] - rise;
        double second = width * table[2 * node + 3] - rise;
        return table[2 * node] + f * (rise + (1 - f) * ((1 - f) * first - f * second));
    }

    private static int node(double y) {
        return (int) ((Double.doubleToRawLongBits(y) - Double.doubleToRawLongBits(MIN_Y)) >> FRACTION_BITS);
    }

    private static double y(int node) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(MIN_Y) + ((long) node << FRACTION_BITS));
    }
}
