package umbra.engine.geodesic.equations;

import org.hipparchus.ode.OrdinaryDifferentialEquation;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;

/**
 * One method's differential equations, set up at a point of the path, the origin. Their independent variable, the
 * parameter, is 0 there. It is the affine parameter, or an angle that grows with it.
 */
public interface Equations extends OrdinaryDifferentialEquation {

    /** The variables at the origin. */
    double[] initial();

    State state(double parameter, double[] y);

    double radius(double parameter, double[] y);

    /** The affine length from the origin. */
    double elapsed(double parameter, double[] y);

    /** The parameter's growth per unit of affine length, at the origin. */
    double parameterRate();

    /** The size that each variable's error is measured against; 0 for one that only accumulates, as t does. */
    double[] sizes(Scales scales);

    /** Whether they change fast near the axis. */
    boolean isSingularOnAxis();

    /** The relative error that rounding leaves in them, below which no tolerance can be met. */
    default double rounding(Scales scales) {
        return scales.rounding();
    }

    /** How far the parameter may go before they must be set up anew. */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether they should be set up anew because θ has run through a pole. */
    default boolean crossedPole(double[] y) {
        return false;
    }
}
