package umbra.engine.geodesic;

import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Spacetime;

/**
 * The radii where a path ends. They stand a little off the horizons and the singularity, because t, φ and p_r diverge
 * on those.
 */
public record Boundaries(Interval radii, Ending inner, Ending outer) {

    private static final double MARGIN = 1e-6;

    /** Beside an extremal horizon Δr falls as the square of the distance, so the path must end sooner. */
    private static final double EXTREMAL_MARGIN = 2e-4;

    private static final double INFINITY = 1e18;

    static Boundaries of(Spacetime spacetime, double start) {
        Interval exterior = spacetime.exterior();
        boolean naked = spacetime.eventHorizon().isEmpty();
        boolean enclosed = exterior.max() < INFINITY;
        double min = naked ? MARGIN * Math.min(1, start) : exterior.min() + margin(spacetime, exterior.min(), start);
        double max = enclosed ? exterior.max() - margin(spacetime, exterior.max(), start) : INFINITY;
        return new Boundaries(
                new Interval(min, max),
                naked ? Ending.SINGULARITY : Ending.HORIZON,
                enclosed ? Ending.COSMOLOGICAL_HORIZON : Ending.ESCAPED);
    }

    private static double margin(Spacetime spacetime, double horizon, double start) {
        double flatness = Math.max(1, horizon / Math.abs(Metric.deltaRSlope(spacetime, horizon)));
        return Math.min(horizon * Math.min(MARGIN * flatness, EXTREMAL_MARGIN), Math.abs(start - horizon) / 4);
    }
}
