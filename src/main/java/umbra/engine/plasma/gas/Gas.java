package umbra.engine.plasma.gas;

import umbra.engine.numerics.Interval;

/**
 * A model of steady gas that is symmetric about the axis. Its formulas are written once, in {@link Expr}s, and every
 * kernel runs them.
 */
public interface Gas {

    FlowVelocity flow(LocalMetric place);

    GasCoefficients coefficients(LocalMetric place, LocalPhoton photon);

    /** Whether its light is polarised, and it changes the polarisation of light that passes. */
    boolean polarizes();

    /** How far in cos θ from the equator it thins out, so that no step leaps over it. It may be infinite. */
    double thickness();

    /** The radius at which its motion is not smooth, so that steps must be short there, or 0. */
    double kinkRadius();

    Amount amount();

    Gas withAmount(double amount);

    /**
     * The number that sets how bright the gas is.
     *
     * @param name that of its field in a request and a result
     * @param range the values that are worth trying for a flux, from invisible gas to opaque
     * @param typicalColumn a usual value times GM/c² in cm, for estimating work before that search
     */
    record Amount(String name, double value, Interval range, double typicalColumn) {}
}
