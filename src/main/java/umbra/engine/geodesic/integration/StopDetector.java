package umbra.engine.geodesic.integration;

import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import umbra.engine.geodesic.Scales;

/**
 * Stops an integrator where a margin runs out, which it finds by root finding within the step.
 *
 * @param accuracy how closely, in the integrator's parameter
 */
record StopDetector(ToDoubleFunction<ODEStateAndDerivative> margin, double accuracy, Runnable onStop)
        implements ODEEventDetector {

    /** Rounding makes the margin exactly 0 over a stretch, through which Hipparchus would creep by the accuracy. */
    @Override
    public double g(ODEStateAndDerivative state) {
        double value = margin.applyAsDouble(state);
        return value == 0 ? -Double.MIN_NORMAL : value;
    }

    @Override
    public AdaptableInterval getMaxCheckInterval() {
        return AdaptableInterval.of(Double.POSITIVE_INFINITY);
    }

    @Override
    public int getMaxIterationCount() {
        return 1000;
    }

    @Override
    public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
        return new BracketingNthOrderBrentSolver(Scales.EPSILON, accuracy, 0, 5);
    }

    @Override
    public ODEEventHandler getHandler() {
        return (state, detector, increasing) -> {
            onStop.run();
            return Action.STOP;
        };
    }
}
