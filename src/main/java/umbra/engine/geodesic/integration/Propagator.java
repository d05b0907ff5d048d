package umbra.engine.geodesic.integration;

import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.equations.Equations;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.TurningPoints;

/**
 * Follows one path, in legs. A leg lasts while the path's {@link Scales} hold, and the next counts its parameter from 0
 * again. So a ray from 10¹² away is as exact beside the hole as one that started there.
 */
final class Propagator {

    private static final int MAX_STEPS_IN_LEG = 5000;

    /** 2H is a difference of squared energies, so at high energy an error of 1 is only rounding. */
    private static final double LOST_SHARE_OF_ENERGY = 1e-3;

    private final Integration integration;
    private final Geodesic geodesic;
    private final double length;
    private final double direction;
    private final Predicate<IntegrationStep> stepHandler;
    private final StepSizePolicy stepping;

    private State state;
    private boolean stopped;
    private @Nullable Ending ending;

    Propagator(Integration integration, Geodesic geodesic, double length, Predicate<IntegrationStep> stepHandler) {
        this.integration = integration;
        this.geodesic = geodesic;
        this.length = length;
        this.stepHandler = stepHandler;
        direction = Math.signum(length);
        stepping = new StepSizePolicy(integration, geodesic, length);
        state = geodesic.start();
    }

    Optional<Ending> run() {
        while (!isOver()) {
            if (direction * (length - state.affine()) <= 0) {
                return Optional.of(Ending.COMPLETED);
            }
            try {
                new Leg().run();
            } catch (MathRuntimeException noSolution) {
                ending = isOver() ? ending : Ending.DIVERGED;
            }
        }
        return stopped ? Optional.empty() : Optional.ofNullable(ending);
    }

    private boolean isOver() {
        return stopped || ending != null;
    }

    /** Whether the exact path has no turning point before the horizon or singularity that this state moves towards. */
    private boolean isCaptured(State at) {
        TurningPoints turningPoints = geodesic.radialTurningPoints();
        return direction * at.pR() <= 0
                ? !turningPoints.turnsAtMin()
                : !turningPoints.turnsAtMax() && geodesic.boundaries().outer() != Ending.ESCAPED;
    }

    private boolean isLost(State at) {
        double error = geodesic.hamiltonianError(at);
        if (error <= 1) {
            return !Double.isFinite(at.t() + at.position().phi());
        }
        double energy = Math.max(geodesic.localEnergySquared(at), geodesic.localEnergySquared(geodesic.start()));
        Interval exterior = geodesic.spacetime().exterior();
        // H divides by Δr and Σ, so it magnifies any error as the path comes to its end.
        boolean nearEnd = at.r() < Math.max(1, 2.5 * exterior.min()) || at.r() > 0.6 * exterior.max();
        return !(Double.isFinite(error) && (error <= LOST_SHARE_OF_ENERGY * energy || (nearEnd && isCaptured(at))));
    }

    private final class Leg {

        private final Equations equations = integration.method().equations(geodesic, state);
        private final Scales scales = Scales.at(geodesic, state, equations.isSingularOnAxis());
        private final double remaining = direction * (length - state.affine());
        private final Interval radii = geodesic.boundaries().radii();
        private ODEState reached = new ODEState(0, equations.initial());
        private int steps;

        void run() {
            ODEIntegrator integrator =
                    stepping.integrator(equations, scales, integration.hasFixedStep() && isCaptured(state));
            integrator.addEventDetector(new StopDetector(this::margin, 1e-15 * stepping.longest(), this::arrive));
            integrator.addStepHandler(this::take);
            integrator.addStepEndHandler((end, forward) -> isOver() || isOutgrown() ? Action.STOP : Action.CONTINUE);
            double reach = Math.min(equations.reach(), 2 * MAX_STEPS_IN_LEG * stepping.longest());
            integrator.integrate(equations, reached, direction * reach);
            if (steps == 0 && !isOver()) {
                ending = Ending.DIVERGED;
            }
        }

        /** Positive until the path comes to a boundary or to the end of its length. */
        private double margin(ODEState at) {
            double[] y = at.getPrimaryState();
            double r = equations.radius(at.getTime(), y);
            return Math.min(timeLeft(at.getTime(), y), Math.min(r - radii.min(), radii.max() - r));
        }

        private double timeLeft(double parameter, double[] y) {
            return remaining - direction * equations.elapsed(parameter, y);
        }

        /** Names the margin that ran out: the one that is smallest against its own scale. */
        private void arrive() {
            if (isOver()) {
                return;
            }
            double time = timeLeft(reached.getTime(), reached.getPrimaryState()) / scales.affine();
            double inner = (state.r() - radii.min()) / scales.clearance();
            double outer = (radii.max() - state.r()) / scales.clearance();
            if (time <= Math.min(inner, outer)) {
                ending = Ending.COMPLETED;
            } else {
                ending = inner < outer
                        ? geodesic.boundaries().inner()
                        : geodesic.boundaries().outer();
            }
        }

        private void take(ODEStateInterpolator interpolator) {
            ODEStateAndDerivative end = interpolator.getCurrentState();
            // Hipparchus follows each event with an empty step.
            if (isOver() || end.getTime() == reached.getTime()) {
                return;
            }
            State next = equations.state(end.getTime(), end.getPrimaryState());
            if (isLost(next)) {
                ending = Ending.DIVERGED;
                return;
            }
            stopped = !stepHandler.test(new IntegrationStep(equations, interpolator, state, next));
            stepping.took(end.getTime() - reached.getTime());
            state = next;
            reached = end;
            steps++;
        }

        private boolean isOutgrown() {
            return steps >= MAX_STEPS_IN_LEG
                    || equations.crossedPole(reached.getPrimaryState())
                    || !scales.holdAt(geodesic, state.position(), equations.isSingularOnAxis());
        }
    }
}
