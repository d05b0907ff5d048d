package umbra.engine.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static umbra.engine.geodesic.integration.Paths.EQUATOR;
import static umbra.engine.geodesic.integration.Paths.NEUTRAL;
import static umbra.engine.geodesic.integration.Paths.SCHWARZSCHILD;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Progress;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

class BoundMotionTest {

    @ParameterizedTest
    @CsvSource({
        "0.95, 0.3, 3e-4, 0, 6, 12, 40",
        "0.6, 0.5, -3e-3, 0.4, 7, 15, 130",
        "0.9, 0, 0, 0, 8, 12, 90",
        "-0.9, 0.2, 1e-4, -1, 9, 14, 89.9999",
        "1.3, 0, 0, 0, 8, 1e5, 60"
    })
    void elementsAndFrequenciesDescribeTheIntegratedPath(
            double spin,
            double charge,
            double lambda,
            double e,
            double periapsis,
            double apoapsis,
            double inclination) {
        Geodesic orbit = new Elements(periapsis, apoapsis, inclination)
                .orbit(new Spacetime(spin, charge, lambda), Particle.massive(e))
                .orElseThrow();
        BoundMotion motion = BoundMotion.of(orbit).orElseThrow();
        List<State> apoapses = new ArrayList<>();
        List<State> summits = new ArrayList<>();
        int swings = 100;
        State last = RunSummary.of(
                        orbit,
                        Integration.adaptive(Method.CARTER, 1e-10),
                        swings * motion.radialPeriod(),
                        step -> {
                            step.crossing(State::pR)
                                    .filter(state -> step.start().pR() > 0)
                                    .ifPresent(apoapses::add);
                            step.crossing(State::pTheta)
                                    .filter(state -> step.start().pTheta() < 0)
                                    .ifPresent(summits::add);
                        },
                        Progress.NONE)
                .last();

        Frequencies frequencies = motion.frequencies();
        assertThat(apoapses)
                .hasSize(swings)
                .allSatisfy(state -> assertThat(state.r()).isCloseTo(apoapsis, withinPercentage(1e-4)));
        assertThat(summits.get(0).position().cosTheta()).isCloseTo(Math.sin(Math.toRadians(inclination)), within(1e-8));
        assertThat(last.t() * frequencies.r().orElseThrow() / (2 * Math.PI)).isCloseTo(swings, within(0.01));
        assertThat(last.t() * frequencies.theta().orElseThrow() / (2 * Math.PI)).isCloseTo(summits.size(), within(1.0));
        assertThat(last.t() * frequencies.phi()).isCloseTo(last.position().phi(), within(Math.PI));
    }

    @Test
    void circularOrbitsHaveTheEpicyclicFrequencies() {
        double r = 7;
        double a = 0.7;
        double omega = 1 / (Math.pow(r, 1.5) + a);
        Frequencies frequencies = frequencies(
                new Elements(r, r, 0).orbit(new Spacetime(a, 0, 0), NEUTRAL).orElseThrow());

        assertThat(frequencies.phi()).isCloseTo(omega, within(1e-14));
        assertThat(frequencies.r().orElseThrow())
                .isCloseTo(
                        omega * Math.sqrt(1 - 6 / r + 8 * a / Math.pow(r, 1.5) - 3 * a * a / (r * r)), within(1e-13));
        assertThat(frequencies.theta().orElseThrow())
                .isCloseTo(omega * Math.sqrt(1 - 4 * a / Math.pow(r, 1.5) + 3 * a * a / (r * r)), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1e-10, 1e-8, 1e-6})
    void nearlyCircularOrbitsContinueTheCircularOne(double eccentricity) {
        Geodesic orbit = new Elements(12 * (1 - eccentricity), 12 * (1 + eccentricity), 20)
                .orbit(SCHWARZSCHILD, NEUTRAL)
                .orElseThrow();

        assertThat(frequencies(orbit).r().orElseThrow()).isCloseTo(Math.sqrt(0.5 / 1728), withinPercentage(1e-7));
    }

    @Test
    void anUnstableCircularOrbitHasNoRadialFrequency() {
        Frequencies frequencies =
                frequencies(InitialConditions.byRates(SCHWARZSCHILD, NEUTRAL, Position.of(4, EQUATOR, 0), 0, 0, 0.25));

        assertThat(frequencies.r()).isEmpty();
        assertThat(frequencies.phi()).isCloseTo(0.125, within(1e-14));
    }

    @Test
    void theLeastPeriapsisIsOnTheSeparatrix() {
        Elements plunging = new Elements(3, 12, 0);

        assertThat(plunging.orbit(SCHWARZSCHILD, NEUTRAL)).isEmpty();
        // p = 6 + 2e gives 4 × apoapsis/(apoapsis − 2).
        assertThat(plunging.minPeriapsis(SCHWARZSCHILD, NEUTRAL).orElseThrow()).isBetween(4.8, 4.802);
    }

    private static Frequencies frequencies(Geodesic orbit) {
        return BoundMotion.of(orbit).orElseThrow().frequencies();
    }
}
