package umbra.engine.geodesic.integration;

import java.util.function.UnaryOperator;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.ode.AbstractIntegrator;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import umbra.engine.geodesic.equations.CoordinateEquations;

/** Runs a {@link Scheme} as a Hipparchus integrator, which gives it the same events as the other solvers. */
final class SchemeIntegrator extends AbstractIntegrator {

    private static final int MAX_ITERATIONS = 200;

    private final Scheme scheme;
    private final double step;
    private final double[] tolerances;

    /** @param tolerances the change in each variable at which an implicit equation counts as solved */
    SchemeIntegrator(Scheme scheme, double step, double[] tolerances) {
        super(scheme.name());
        this.scheme = scheme;
        this.step = step;
        this.tolerances = tolerances;
    }

    /** Takes whole steps until an event stops it. {@code end} gives only the direction. */
    @Override
    public ODEStateAndDerivative integrate(ExpandableODE equations, ODEState initial, double end) {
        setStepStart(initIntegration(equations, initial, end));
        setStepSize(Math.copySign(step, end - initial.getTime()));
        setIsLastStep(false);
        while (!isLastStep()) {
            ODEStateAndDerivative from = getStepStart();
            double time = from.getTime() + getStepSize();
            double[] y = scheme.advance(this, from.getPrimaryState(), getStepSize());
            ODEStateAndDerivative to = new ODEStateAndDerivative(time, y, computeDerivatives(time, y));
            setStepStart(acceptStep(new HermiteInterpolator(from, to, from, to, equations.getMapper()), end));
        }
        return getStepStart();
    }

    /** {@code y} with its coordinates moved by h ∂H/∂p, taken at {@code at}. */
    double[] drift(double[] y, double h, double[] at) {
        return moved(y, h, at, 0, CoordinateEquations.COORDINATES);
    }

    /** {@code y} with its momenta moved by −h ∂H/∂q, taken at {@code at}. */
    double[] kick(double[] y, double h, double[] at) {
        return moved(y, h, at, CoordinateEquations.COORDINATES, y.length);
    }

    private double[] moved(double[] y, double h, double[] at, int from, int to) {
        double[] rates = computeDerivatives(0, at);
        double[] result = y.clone();
        for (int i = from; i < to; i++) {
            result[i] += h * rates[i];
            if (!Double.isFinite(result[i])) {
                throw noSolution();
            }
        }
        return result;
    }

    /** Iterates to the fixed point of {@code map}. Stopping short of rounding error would spoil the symplecticity. */
    double[] solve(double[] guess, UnaryOperator<double[]> map) {
        double[] current = guess;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double[] next = map.apply(current);
            if (agree(current, next)) {
                return next;
            }
            current = next;
        }
        throw noSolution();
    }

    private boolean agree(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (Math.abs(first[i] - second[i]) > tolerances[i] + 2 * Math.ulp(first[i])) {
                return false;
            }
        }
        return true;
    }

    private static MathIllegalStateException noSolution() {
        return new MathIllegalStateException(LocalizedCoreFormats.CONVERGENCE_FAILED);
    }
}
