package umbra.engine.plasma.gas;

import umbra.engine.numerics.Interval;

/**
 * A model of steady gas that is symmetric about the axis. Its formulas are written once, in {@link Value}s, and every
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

    /** The number that its brightness is set by, such as a density. */
    double amount();

    /** The amounts that are worth trying for a flux, from invisible gas to opaque. */
    Interval amounts();

    Gas withAmount(double amount);
}
