package umbra.engine.geodesic.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static umbra.engine.geodesic.integration.Paths.EQUATOR;
import static umbra.engine.geodesic.integration.Paths.NEUTRAL;
import static umbra.engine.geodesic.integration.Paths.SCHWARZSCHILD;
import static umbra.engine.geodesic.integration.Paths.run;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.orbit.RunSummary;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

class EndingsTest {

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.6, 0.6, 0", "1, 0, 0", "0, 1, 0", "-0.9, 0.1, -0.003"})
    void everyMethodEndsAPlungeJustAboveTheHorizon(double spin, double charge, double lambda) {
        Spacetime hole = new Spacetime(spin, charge, lambda);
        Geodesic plunge = InitialConditions.byRates(hole, NEUTRAL, Position.of(10, 1, 0), 0, 0, 0.005);

        for (Method method : Paths.methodsFor(plunge)) {
            RunSummary run = run(plunge, method, 100);

            assertThat(run.ending()).as("%s", method).isEqualTo(Ending.HORIZON);
            assertThat(run.last().r() / hole.eventHorizon().orElseThrow()).isStrictlyBetween(1.0, 1.0003);
        }
    }

    @Test
    void aFallFromRestTakesItsClosedFormProperTime() {
        Geodesic fall = InitialConditions.byRates(SCHWARZSCHILD, NEUTRAL, Position.of(10, 0, 0), 0, 0, 0);

        for (Method method : Paths.adaptiveMethodsFor(fall)) {
            State last = run(fall, method, 100).last();
            double eta = Math.acos(last.r() / 5 - 1);

            assertThat(last.affine()).isCloseTo(Math.sqrt(125) * (eta + Math.sin(eta)), within(1e-9));
        }
    }

    @Test
    void lightLeavesThroughTheCosmologicalHorizon() {
        Spacetime deSitter = new Spacetime(0, 0.5, 0.02);
        Geodesic ray = InitialConditions.byVelocity(deSitter, Particle.PHOTON, Position.of(5, 1, 0), 1, 0.1, 0.1);

        assertThat(Paths.methodsFor(ray)).hasSize(9).allSatisfy(method -> {
            RunSummary run = run(ray, method, 100);
            assertThat(run.ending()).isEqualTo(Ending.COSMOLOGICAL_HORIZON);
            assertThat(run.last().r()).isCloseTo(deSitter.cosmologicalHorizon().orElseThrow(), withinPercentage(1e-3));
        });
    }

    @Test
    void anEquatorialFallHitsANakedRing() {
        Geodesic fall =
                InitialConditions.byRates(new Spacetime(1.2, 0, 0), NEUTRAL, Position.of(10, EQUATOR, 0), 0, 0, 0.005);

        for (Method method : Paths.adaptiveMethodsFor(fall)) {
            assertThat(run(fall, method, 100).ending()).as("%s", method).isEqualTo(Ending.SINGULARITY);
        }
    }

    @Test
    void lightWithTimeEnoughEscapes() {
        Geodesic ray = InitialConditions.byVelocity(SCHWARZSCHILD, Particle.PHOTON, Position.of(10, 1, 0), 0, 0.6, 0.8);

        for (Method method : Paths.adaptiveMethodsFor(ray)) {
            assertThat(run(ray, method, 1e25).ending()).as("%s", method).isEqualTo(Ending.ESCAPED);
        }
    }

    @Property(tries = 60, seed = "3")
    void theMethodsAgreeOnAnyPath(
            @ForAll @DoubleRange(min = -1, max = 1) double spin,
            @ForAll @DoubleRange(min = -0.01, max = 0.01) double lambda,
            @ForAll @DoubleRange(min = 0, max = 3.14) double theta,
            @ForAll @DoubleRange(min = -0.55, max = 0.55) double vR,
            @ForAll @DoubleRange(min = -0.55, max = 0.55) double vTheta,
            @ForAll @DoubleRange(min = -0.55, max = 0.55) double vPhi,
            @ForAll boolean spinning,
            @ForAll boolean massive) {
        Assume.that(massive || vR != 0);
        Spacetime hole = new Spacetime(spinning ? 0.9 * spin : 0, 0.3, lambda);
        Particle particle = massive ? Particle.massive(spin) : Particle.PHOTON;
        Geodesic path = InitialConditions.byVelocity(hole, particle, Position.of(7, theta, 1), vR, vTheta, vPhi);
        RunSummary carter = run(path, Method.CARTER, 40);

        assertThat(path.hamiltonianError(path.start())).isLessThan(1e-14);
        for (Method method : Paths.adaptiveMethodsFor(path)) {
            RunSummary run = run(path, method, 40);
            assertThat(run.ending()).as("%s", method).isEqualTo(carter.ending()).isNotEqualTo(Ending.DIVERGED);
            assertThat(Paths.distance(path, run.last(), carter.last()))
                    .as("%s", method)
                    .isLessThan(1e-6);
        }
    }
}
