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
 * @param seconds the time of the method alone, without its watcher
 */
public record RunSummary(
        Ending ending, State last, double hamiltonianDrift, double carterDrift, long steps, double seconds) {

    /** A method that needs this many times the expected steps is grinding on rounding error. */
    private static final double PATIENCE = 20;

    private static final double SPARE_STEPS = 200_000;

    /** Follows the path for an affine duration, and shows each step to the watcher. */
    public static RunSummary of(
            Geodesic geodesic,
            Integration integration,
            double duration,
            Consumer<IntegrationStep> watcher,
            Progress progress) {
        double stepLimit = PATIENCE * CostEstimate.of(geodesic, duration).steps(integration) + SPARE_STEPS;
        Tally tally = new Tally(geodesic, duration, stepLimit, watcher, progress);
        long began = System.nanoTime();
        Ending ending = integration.follow(geodesic, duration, tally).orElse(Ending.DIVERGED);
        double seconds = (System.nanoTime() - began - tally.watcherNanos) / 1e9;
        return new RunSummary(ending, tally.last, tally.hamiltonianDrift, tally.carterDrift, tally.steps, seconds);
    }

    private static final class Tally implements Predicate<IntegrationStep> {

        private final Geodesic geodesic;
        private final double duration;
        private final double stepLimit;
        private final Consumer<IntegrationStep> watcher;
        private final Progress progress;
        private State last;
        private double hamiltonianDrift;
        private double carterDrift;
        private long steps;
        private long watcherNanos;

        Tally(
                Geodesic geodesic,
                double duration,
                double stepLimit,
                Consumer<IntegrationStep> watcher,
                Progress progress) {
            this.geodesic = geodesic;
            this.duration = duration;
            this.stepLimit = stepLimit;
            this.watcher = watcher;
            this.progress = progress;
            last = geodesic.start();
            hamiltonianDrift = geodesic.hamiltonianError(last);
        }

        @Override
        public boolean test(IntegrationStep step) {
            last = step.end();
            hamiltonianDrift = Math.max(hamiltonianDrift, geodesic.hamiltonianError(last));
            carterDrift = Math.max(carterDrift, Math.abs(geodesic.carter(last) - geodesic.carter()));
            long before = System.nanoTime();
            if (steps % 256 == 0) {
                progress.checkCancelled();
                progress.report(Math.max(0, Math.min(1, last.affine() / duration)));
            }
            watcher.accept(step);
            watcherNanos += System.nanoTime() - before;
            return ++steps < stepLimit;
        }
    }
}
