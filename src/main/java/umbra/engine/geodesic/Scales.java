package umbra.engine.geodesic;

import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * The sizes on which a path changes round one of its points. Tolerances and steps are measured against them, so that
 * one tolerance serves at Mercury's distance and a millionth off the horizon.
 *
 * @param clearance the distance in r to the nearest horizon or the singularity
 * @param depth Δr as a share of its value in flat space
 * @param axis the angle to the axis where that matters, else a constant
 * @param radialSpeed the size of dr/dτ in Mino time
 * @param angularSpeed the size of dθ/dτ
 * @param affine the affine length over which the path changes notably
 * @param rounding the relative error that rounding leaves in the equations
 */
public record Scales(
        double clearance,
        double depth,
        double axis,
        double radialSpeed,
        double angularSpeed,
        double affine,
        double rounding) {

    public static final double EPSILON = Math.ulp(1.0);

    /** Stands in for a rate of 0, since a solver divides by its tolerances. */
    private static final double TINY = 1e-100;

    private static final double FAR_FROM_AXIS = 0.25;

    /**
     * The scales at one point of a path.
     *
     * @param singularOnAxis whether the equations are singular on the axis
     */
    public static Scales at(Geodesic geodesic, State state, boolean singularOnAxis) {
        Position at = state.position();
        Spacetime spacetime = geodesic.spacetime();
        double r = at.r();
        double clearance = clearance(spacetime, r);
        double depth = depth(geodesic, r);
        double axis = singularOnAxis ? axis(at) : 1;
        double electric = Math.abs(geodesic.particle().charge() * spacetime.charge()) * clearance;
        double radialSpeed = Math.sqrt(geodesic.radial().size(r)) + electric + TINY;
        double angularSpeed = geodesic.angularRate() + TINY;
        double sigma = spacetime.sigma(r, at.cosTheta());
        double pastAxis = singularOnAxis ? (Math.abs(state.pTheta()) + Math.abs(state.azimuthalMomentum())) / axis : 0;
        // A naked singularity is a ring, and Δr may nearly vanish outside it.
        double naked =
                spacetime.eventHorizon().isEmpty() ? 1 / depth + Math.abs(spacetime.spin()) / Math.sqrt(sigma) : 0;
        return new Scales(
                clearance,
                depth,
                axis,
                radialSpeed,
                angularSpeed,
                sigma / Math.max(radialSpeed / clearance, Math.max(angularSpeed, pastAxis)),
                EPSILON * Math.max(r / clearance, naked));
    }

    /** Whether these scales are still good at another place. */
    public boolean holdAt(Geodesic geodesic, Position at, boolean singularOnAxis) {
        return within(2, clearance, clearance(geodesic.spacetime(), at.r()))
                && within(5, depth, depth(geodesic, at.r()))
                && (!singularOnAxis || within(3, axis, axis(at)));
    }

    private static double clearance(Spacetime spacetime, double r) {
        Interval exterior = spacetime.exterior();
        return Math.min(r - exterior.min(), exterior.max() - r);
    }

    private static double depth(Geodesic geodesic, double r) {
        double a = geodesic.spacetime().spin();
        double q = geodesic.spacetime().charge();
        return Math.min(1, geodesic.radial().delta(r) / (r * r + a * a + q * q));
    }

    private static double axis(Position at) {
        return Math.min(1, at.sinTheta() / FAR_FROM_AXIS);
    }

    private static boolean within(double factor, double old, double now) {
        return now < factor * old && old < factor * now;
    }
}
