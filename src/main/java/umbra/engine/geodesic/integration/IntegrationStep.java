package umbra.engine.geodesic.integration;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.equations.Equations;
import umbra.engine.geodesic.equations.PlanarEquations;

/** One step of a method, with the path between its ends. It is good only until the step handler returns. */
public record IntegrationStep(Equations equations, ODEStateInterpolator interpolator, State start, State end) {

    /** The state at a share of the step, from 0 to 1. */
    public State at(double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? start : end;
        }
        double from = interpolator.getPreviousState().getTime();
        double parameter = from + share * (interpolator.getCurrentState().getTime() - from);
        return equations.state(
                parameter, interpolator.getInterpolatedState(parameter).getPrimaryState());
    }

    /** The state at an affine parameter within the step. */
    public State atAffine(double affine) {
        double share = (affine - start.affine()) / (end.affine() - start.affine());
        if (share > 0 && share < 1 && equations instanceof PlanarEquations) {
            return at(root(x -> at(x).affine() - affine));
        }
        return Double.isNaN(share) ? end : at(share);
    }

    /**
     * Where a function of the state changes sign, such as cos θ or r − 20. A zero at the step's start is no crossing,
     * so that none counts twice, and a path that begins or lies on the surface does not cross it.
     */
    public Optional<State> crossing(ToDoubleFunction<State> function) {
        double before = function.applyAsDouble(start);
        if (before == 0 || !(Math.signum(before) * function.applyAsDouble(end) <= 0)) {
            return Optional.empty();
        }
        return Optional.of(at(root(x -> function.applyAsDouble(at(x)))));
    }

    private static double root(DoubleUnaryOperator function) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(1000, function::applyAsDouble, 0, 1);
    }
}
