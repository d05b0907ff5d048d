package umbra.engine.orbit;

import java.util.Optional;
import java.util.function.Predicate;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.numerics.TurningPoints;

/** How long to follow a path when the caller does not say. */
public final class DefaultDuration {

    private static final double CLEAR_OF_THE_HOLE = 20;
    private static final int MAX_TRIAL_STEPS = 3000;

    private DefaultDuration() {}

    /** A few turns of a bound orbit; otherwise enough to pass the hole, or to fall in. */
    public static double natural(Geodesic geodesic) {
        return BoundMotion.of(geodesic).map(DefaultDuration::fewTurns).orElseGet(() -> passage(geodesic));
    }

    private static double fewTurns(BoundMotion motion) {
        double turn = motion.turnPeriod();
        double period = motion.radialPeriod();
        double length = Math.min(Math.max(4 * turn, 3 * period), 12 * Math.min(turn, period));
        return Double.isFinite(length) ? length : 30 / motion.rate();
    }

    private static double passage(Geodesic geodesic) {
        Trial trial = new Trial(geodesic);
        Optional<Ending> ending =
                Integration.adaptive(Method.CARTER, 1e-7).follow(geodesic, Double.POSITIVE_INFINITY, trial);
        // A little more, so that a coarser method arrives too.
        return ending.isPresent() ? 1.05 * trial.length : trial.length;
    }

    /** Watches a path until it leaves for good, as far out as it began. */
    private static final class Trial implements Predicate<IntegrationStep> {

        private final double farEnough;
        private double length = Double.MIN_NORMAL;
        private int steps;

        Trial(Geodesic geodesic) {
            TurningPoints turningPoints = geodesic.radialTurningPoints();
            State start = geodesic.start();
            double closest = start.pR() < 0 ? turningPoints.min() : start.r();
            farEnough = turningPoints.turnsAtMax()
                    ? Double.POSITIVE_INFINITY
                    : Math.max(Math.max(start.r(), 4 * closest), CLEAR_OF_THE_HOLE);
        }

        @Override
        public boolean test(IntegrationStep step) {
            Optional<State> leaving = step.end().r() > step.start().r()
                    ? step.crossing(state -> state.r() - farEnough)
                    : Optional.empty();
            length = leaving.orElse(step.end()).affine();
            return leaving.isEmpty() && ++steps < MAX_TRIAL_STEPS;
        }
    }
}
