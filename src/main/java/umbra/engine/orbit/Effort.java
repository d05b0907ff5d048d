package umbra.engine.orbit;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Integration;
import umbra.engine.geodesic.Method;
import umbra.engine.geodesic.Solver;

/**
 * What following one path will cost, known before it is followed.
 *
 * @param changes how many times the path changes notably: about ten a turn, and two each time r halves
 */
public record Effort(double changes) {

    /** A path that is not bound crosses each decade of r at most twice. */
    private static final double PASSAGE = 150;

    private static final long FEWEST_STEPS = 10_000;
    private static final long MOST_STEPS = 1_000_000;

    public static Effort of(Geodesic geodesic, double duration) {
        return new Effort(BoundMotion.of(geodesic)
                .map(motion -> 1 + duration * motion.pace())
                .orElse(PASSAGE));
    }

    /** A number of fixed steps that keeps even a first-order scheme on an ordinary path. */
    public long fixedSteps() {
        double thousands = Math.ceil(changes / 10);
        return (long) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, 1000 * thousands));
    }

    /** About how many steps the integration takes. */
    public double steps(Integration integration) {
        if (integration.hasFixedStep()) {
            return integration.steps() + 20 * Math.min(changes, PASSAGE);
        }
        double order = solver(integration) == Solver.DOP853 ? 8 : solver(integration) == Solver.ADAMS ? 6 : 5;
        return changes * Math.max(3, (order == 8 ? 0.25 : 1) * StrictMath.pow(integration.tolerance(), -1 / order));
    }

    /** About how long it takes on one core. */
    public double seconds(Integration integration) {
        boolean costly = !integration.hasFixedStep() && solver(integration) != Solver.RK45;
        double perStep = (costly ? 7e-6 : 4e-6) * (integration.method() == Method.EULER_LAGRANGE ? 1.5 : 1);
        return steps(integration) * perStep;
    }

    private static Solver solver(Integration integration) {
        return integration.method().takesSolver() ? integration.solver() : Solver.DOP853;
    }
}
