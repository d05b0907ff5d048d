package umbra.engine.geodesic.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static umbra.engine.geodesic.integration.Paths.NEUTRAL;
import static umbra.engine.geodesic.integration.Paths.PAPER;
import static umbra.engine.geodesic.integration.Paths.PAPER_DURATION;
import static umbra.engine.geodesic.integration.Paths.SCHWARZSCHILD;
import static umbra.engine.geodesic.integration.Paths.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import umbra.engine.Progress;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.orbit.Elements;
import umbra.engine.orbit.RunSummary;

class FixedStepTest {

    private static final Geodesic GENTLE =
            new Elements(10, 14, 30).orbit(PAPER.spacetime(), NEUTRAL).orElseThrow();

    /** One turn of it takes a little less. */
    private static final double TURN = 280;

    @ParameterizedTest
    @CsvSource({
        "VERLET, 1, 2000",
        "SYMPLECTIC_EULER_P, 1, 2000",
        "SYMPLECTIC_EULER_Q, 1, 2000",
        "STORMER_VERLET, 2, 500",
        "CARTER, 4, 400",
        "HAMILTON, 4, 400",
        "EULER_LAGRANGE, 4, 400"
    })
    void errorFallsWithTheOrderOfTheScheme(Method method, double order, int steps) {
        assertThat(measuredOrder(PAPER, method, steps)).isCloseTo(order, within(0.15));
    }

    @Test
    void polarWithRk4IsOfOrderFour() {
        Geodesic orbit = new Elements(8, 14, 30).orbit(SCHWARZSCHILD, NEUTRAL).orElseThrow();

        assertThat(measuredOrder(orbit, Method.POLAR, 25)).isCloseTo(4, within(0.3));
    }

    private static double measuredOrder(Geodesic orbit, Method method, int steps) {
        State exact = run(orbit, Method.CARTER, 100).last();
        double coarse = Paths.distance(
                orbit, exact, run(orbit, fixed(method, steps), 100).last());
        double fine = Paths.distance(
                orbit, exact, run(orbit, fixed(method, 8L * steps), 100).last());
        return Math.log(coarse / fine) / Math.log(8);
    }

    /** The figures come from an independent implementation of the schemes as the paper prints them. */
    @ParameterizedTest
    @CsvSource({"VERLET, 1.1e-2", "SYMPLECTIC_EULER_P, 2.25e-2", "SYMPLECTIC_EULER_Q, 2.25e-2", "STORMER_VERLET, 1.9e-3"
    })
    void driftOnThePapersOrbitIsThatOfThePrintedScheme(Method method, double drift) {
        RunSummary run = run(PAPER, fixed(method, 1000), PAPER_DURATION);

        assertThat(run.steps()).isEqualTo(1000);
        assertThat(run.hamiltonianDrift()).isCloseTo(drift, withinPercentage(5));
    }

    @ParameterizedTest
    @EnumSource(names = {"STORMER_VERLET", "SYMPLECTIC_EULER_P", "SYMPLECTIC_EULER_Q"})
    void symplecticSchemesHaveNoSecularDriftOverAThousandTurns(Method method) {
        double[] errors = earlyAndLateErrors(method, 1000, 100);

        assertThat(errors[1]).isCloseTo(errors[0], withinPercentage(5));
    }

    @Test
    void thePapersVerletDriftsSecularly() {
        double[] errors = earlyAndLateErrors(Method.VERLET, 40, 1000);

        assertThat(errors[1]).isGreaterThan(2 * errors[0]);
    }

    /** The largest error in H in the first and in the last twentieth of the run. */
    private static double[] earlyAndLateErrors(Method method, int turns, long stepsPerTurn) {
        double[] errors = new double[2];
        double duration = turns * TURN;
        RunSummary run = RunSummary.of(
                GENTLE,
                fixed(method, stepsPerTurn * turns),
                duration,
                step -> {
                    double share = step.end().affine() / duration;
                    if (share < 0.05 || share > 0.95) {
                        int part = share < 0.5 ? 0 : 1;
                        errors[part] = Math.max(errors[part], GENTLE.hamiltonianError(step.end()));
                    }
                },
                Progress.NONE);
        assertThat(run.ending()).isEqualTo(Ending.COMPLETED);
        assertThat(run.last().position().phi()).isGreaterThan(2 * Math.PI * turns);
        return errors;
    }

    @ParameterizedTest
    @EnumSource(names = {"VERLET", "STORMER_VERLET", "SYMPLECTIC_EULER_P", "SYMPLECTIC_EULER_Q", "CARTER"})
    void farTooFewStepsDiverge(Method method) {
        assertThat(run(PAPER, fixed(method, 12), PAPER_DURATION).ending()).isEqualTo(Ending.DIVERGED);
    }

    private static Integration fixed(Method method, long steps) {
        return new Integration(method, Solver.RK4, Integration.DEFAULT_TOLERANCE, steps);
    }
}
