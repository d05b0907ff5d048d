package umbra.engine.orbit;

import java.util.function.Consumer;
import java.util.function.Predicate;
import umbra.engine.Progress;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.IntegrationStep;

/**
 * How one method fared on one path.
 *
 * @param last where it ended
 * @param hamiltonianDrift the largest |2H − μ| at the method's own steps
 * @param carterDrift the largest |C − C₀| there
 * @param seconds the time of the method alone, without its step handler
 */
public record RunSummary(
        Ending ending, State last, double hamiltonianDrift, double carterDrift, long steps, double seconds) {

    /** A method that needs this many times the expected steps is grinding on rounding error. */
    private static final double MAX_STEPS_PER_EXPECTED = 20;

    private static final double SPARE_STEPS = 200_000;

    /** Follows the path for an affine duration, and shows each step to the step handler. */
    public static RunSummary of(
            Geodesic geodesic,
            Integration integration,
            double duration,
            Consumer<IntegrationStep> stepHandler,
            Progress progress) {
        double stepLimit =
                MAX_STEPS_PER_EXPECTED * CostEstimate.of(geodesic, duration).steps(integration) + SPARE_STEPS;

        class Accumulator implements Predicate<IntegrationStep> {
            State last = geodesic.start();
            double hamiltonianDrift = geodesic.hamiltonianError(last);
            double carterDrift;
            long steps;
            long handlerNanos;

            @Override
            public boolean test(IntegrationStep step) {
                last = step.end();
                hamiltonianDrift = Math.max(hamiltonianDrift, geodesic.hamiltonianError(last));
                carterDrift = Math.max(carterDrift, geodesic.carterError(last));
                long before = System.nanoTime();
                if (steps % 256 == 0) {
                    progress.checkCancelled();
                    progress.report(Math.max(0, Math.min(1, last.affine() / duration)));
                }
                stepHandler.accept(step);
                handlerNanos += System.nanoTime() - before;
                return ++steps < stepLimit;
            }
        }

        Accumulator run = new Accumulator();
        long began = System.nanoTime();
        Ending ending = integration.follow(geodesic, duration, run).orElse(Ending.DIVERGED);
        double seconds = (System.nanoTime() - began - run.handlerNanos) / 1e9;
        return new RunSummary(ending, run.last, run.hamiltonianDrift, run.carterDrift, run.steps, seconds);
    }
}
