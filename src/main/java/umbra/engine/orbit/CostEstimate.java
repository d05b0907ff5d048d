package umbra.engine.orbit;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;

/**
 * What following one path will cost, known before it is followed.
 *
 * @param changes how many times the path changes notably: about ten a turn, and two each time r halves
 */
public record CostEstimate(double changes) {

    /** A path that is not bound crosses each decade of r at most twice. */
    private static final double PASSAGE = 150;

    private static final long MIN_STEPS = 10_000;
    private static final long MAX_STEPS = 1_000_000;

    public static CostEstimate of(Geodesic geodesic, double duration) {
        return new CostEstimate(BoundMotion.of(geodesic)
                .map(motion -> 1 + duration * motion.rate())
                .orElse(PASSAGE));
    }

    /** A number of fixed steps that keeps even a first-order scheme on an ordinary path. */
    public long fixedSteps() {
        double thousands = Math.ceil(changes / 10);
        return (long) Math.max(MIN_STEPS, Math.min(MAX_STEPS, 1000 * thousands));
    }

    /** About how many steps the integration takes. */
    public double steps(Integration integration) {
        if (integration.hasFixedStep()) {
            return integration.steps() + 20 * Math.min(changes, PASSAGE);
        }
        double order = integration.solver() == Solver.DOP853 ? 8 : integration.solver() == Solver.ADAMS ? 6 : 5;
        return changes * Math.max(3, (order == 8 ? 0.25 : 1) * StrictMath.pow(integration.tolerance(), -1 / order));
    }

    /** About how long it takes on one core. */
    public double seconds(Integration integration) {
        boolean costly = !integration.hasFixedStep() && integration.solver() != Solver.RK45;
        double perStep = (costly ? 7e-6 : 4e-6) * (integration.method() == Method.EULER_LAGRANGE ? 1.5 : 1);
        return steps(integration) * perStep;
    }

    /** What rows by the {@link PathMeasure} add to that: one more run, and the measuring of both. */
    public double secondsToMeasure(Integration integration) {
        return seconds(integration) + 2e-6 * steps(integration) + 1e-4 * changes;
    }
}
