package umbra.engine.geodesic.integration;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;

/** The cubic through both ends of a step, with their slopes. */
final class HermiteInterpolator extends AbstractODEStateInterpolator {

    private static final long serialVersionUID = 1L;

    HermiteInterpolator(
            ODEStateAndDerivative from,
            ODEStateAndDerivative to,
            ODEStateAndDerivative shownFrom,
            ODEStateAndDerivative shownTo,
            EquationsMapper mapper) {
        super(to.getTime() > from.getTime(), from, to, shownFrom, shownTo, mapper);
    }

    @Override
    protected HermiteInterpolator create(
            boolean forward,
            ODEStateAndDerivative from,
            ODEStateAndDerivative to,
            ODEStateAndDerivative shownFrom,
            ODEStateAndDerivative shownTo,
            EquationsMapper mapper) {
        return new HermiteInterpolator(from, to, shownFrom, shownTo, mapper);
    }

    @Override
    protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
            EquationsMapper mapper, double time, double share, double done, double left) {
        if (left == 0) {
            return getGlobalCurrentState();
        }
        double h = done + left;
        double[] y = getGlobalPreviousState().getPrimaryState();
        double[] slope = getGlobalPreviousState().getPrimaryDerivative();
        double[] endY = getGlobalCurrentState().getPrimaryState();
        double[] endSlope = getGlobalCurrentState().getPrimaryDerivative();
        for (int i = 0; i < y.length; i++) {
            double chord = (endY[i] - y[i]) / h;
            double quadratic = 3 * chord - 2 * slope[i] - endSlope[i];
            double cubic = slope[i] + endSlope[i] - 2 * chord;
            y[i] += done * (slope[i] + share * (quadratic + share * cubic));
            slope[i] += share * (2 * quadratic + 3 * share * cubic);
        }
        return new ODEStateAndDerivative(time, y, slope);
    }
}
