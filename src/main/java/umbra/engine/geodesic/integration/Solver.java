package umbra.engine.geodesic.integration;

import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** What steps a method's differential equations. */
public enum Solver {
    /** Dormand and Prince's Runge–Kutta method of order 8. */
    DOP853,
    /** The Adams–Moulton multistep method, of the family that the paper uses. */
    ADAMS,
    /** Dormand and Prince's Runge–Kutta method of order 5. */
    RK45,
    /** The classical Runge–Kutta method, with a fixed step. */
    RK4;

    private static final int ADAMS_STEPS = 6;

    /** A solver that wants a step this much below the longest has lost the path. */
    private static final double SHORTEST = 1e-12;

    public boolean isAdaptive() {
        return this != RK4;
    }

    /**
     * @param longest the longest step, which for RK4 is the step
     * @param first the step to try first
     * @param tolerances the error allowed in each variable on one step
     */
    ODEIntegrator integrator(double longest, double first, double[] tolerances) {
        double shortest = SHORTEST * longest;
        double[] none = new double[tolerances.length];
        return switch (this) {
            case DOP853 -> startingWith(first, new DormandPrince853Integrator(shortest, longest, tolerances, none));
            case RK45 -> startingWith(first, new DormandPrince54Integrator(shortest, longest, tolerances, none));
            case RK4 -> new ClassicalRungeKuttaIntegrator(longest);
            case ADAMS -> {
                var adams = new AdamsMoultonIntegrator(ADAMS_STEPS, shortest, longest, tolerances, none);
                // Its history is fitted to the starter's steps, and must be as fine as its own steps will be.
                adams.setStarterIntegrator(DOP853.integrator(first / 2, first / 2, tolerances));
                yield adams;
            }
        };
    }

    private static ODEIntegrator startingWith(double step, AdaptiveStepsizeIntegrator integrator) {
        integrator.setInitialStepSize(step);
        return integrator;
    }
}
