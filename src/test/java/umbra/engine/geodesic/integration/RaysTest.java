package umbra.engine.geodesic.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.engine.geodesic.integration.Paths.EQUATOR;
import static umbra.engine.geodesic.integration.Paths.NEUTRAL;
import static umbra.engine.geodesic.integration.Paths.PAPER;
import static umbra.engine.geodesic.integration.Paths.SCHWARZSCHILD;
import static umbra.engine.geodesic.integration.Paths.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/** What a ray tracer asks of the methods: photons, backwards, from far away, stopped at its own surfaces. */
class RaysTest {

    @Test
    void goingBackRetracesThePath() {
        State far = run(PAPER, Method.CARTER, 50).last();
        Geodesic back = new Geodesic(
                PAPER.spacetime(),
                NEUTRAL,
                new State(0, far.t(), far.position(), far.pR(), far.pTheta(), far.energy(), far.angularMomentum()));

        for (Method method : Paths.methodsFor(back)) {
            State home = run(back, method, -50).last();

            assertThat(Paths.distance(PAPER, home, PAPER.start())).isLessThan(method.isScheme() ? 0.02 : 1e-9);
            assertThat(home.t()).isCloseTo(0, within(method.isScheme() ? 0.02 : 1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e7, 1e12})
    void theShadowsEdgeIsAtRoot27FromAnyDistance(double distance) {
        for (double offset : new double[] {-1e-8, 1e-8}) {
            Geodesic ray = arriving(distance, Math.sqrt(27) * (1 + offset));
            for (Method method : Paths.adaptiveMethodsFor(ray)) {
                Optional<Ending> ending = Integration.adaptive(method, 1e-12)
                        .follow(
                                ray,
                                Double.NEGATIVE_INFINITY,
                                step -> step.end().r() < 2 * distance);

                assertThat(ending)
                        .as("%s", method)
                        .isEqualTo(offset < 0 ? Optional.of(Ending.HORIZON) : Optional.empty());
            }
        }
    }

    @Test
    void aWatcherFindsThePeriapsisAndTheEquatorWithinAStep() {
        // b² = r³/(r − 2) puts the periapsis at 4.
        Geodesic ray = arriving(1e9, Math.sqrt(32));
        List<Double> crossings = new ArrayList<>();
        for (Method method : Paths.adaptiveMethodsFor(ray)) {
            List<State> turns = new ArrayList<>();
            Integration.adaptive(method, 1e-12).follow(ray, Double.NEGATIVE_INFINITY, step -> {
                step.crossing(State::pR).ifPresent(turns::add);
                Optional<State> disk = step.crossing(state -> state.position().cosTheta());
                disk.ifPresent(state -> crossings.add(state.r()));
                return turns.isEmpty();
            });

            assertThat(turns.get(0).r()).as("%s", method).isCloseTo(4, within(1e-9));
        }
        assertThat(crossings).hasSize(5).allSatisfy(r -> assertThat(r).isCloseTo(crossings.get(0), within(1e-9)));
    }

    @Test
    void aRayInTheEquatorNeverCrossesIt() {
        Geodesic ray = InitialConditions.byVelocity(
                PAPER.spacetime(), Particle.PHOTON, Position.of(20, EQUATOR, 0), 1, 0, 0.3);

        for (Method method : Paths.methodsFor(ray)) {
            Optional<Ending> ending = new Integration(method, Solver.DOP853, 1e-9, 500)
                    .follow(
                            ray,
                            -40,
                            step -> step.crossing(state -> state.position().cosTheta())
                                    .isEmpty());

            assertThat(ending).as("%s", method).contains(Ending.COMPLETED);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Math.PI})
    void aStartOnTheAxisIsTheLimitOfStartsBesideIt(double pole) {
        Spacetime hole = PAPER.spacetime();
        Geodesic on = InitialConditions.byVelocity(hole, Particle.PHOTON, Position.of(20, pole, 1), -1, 0.2, 0.3);
        Geodesic beside = InitialConditions.byVelocity(
                hole, Particle.PHOTON, Position.of(20, Math.abs(pole - 1e-9), 1), -1, 0.2, 0.3);

        assertThat(Paths.distance(
                        on,
                        run(on, Method.CARTER, 40).last(),
                        run(beside, Method.CARTER, 40).last()))
                .isLessThan(1e-7);
    }

    /** A photon that arrives at θ = 1 with that impact parameter. */
    private static Geodesic arriving(double distance, double impact) {
        double sin = impact * Math.sqrt(1 - 2 / distance) / distance;
        return InitialConditions.byVelocity(
                SCHWARZSCHILD,
                Particle.PHOTON,
                Position.of(distance, 1, 0),
                Math.sqrt(1 - sin * sin),
                -0.6 * sin,
                0.8 * sin);
    }
}
