package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** Facts of physics, and orbits on which other programs have failed. */
@ExtendWith(UmbraExtension.class)
class OrbitPhysicsTest {

    private static final double ARCSECONDS = 180 * 3600 / Math.PI;
    private static final double CENTURY = 36_525 * 86_400.0;

    private final Api api;

    OrbitPhysicsTest(Api api) {
        this.api = api;
    }

    @Test
    void mercurysPerihelionAdvances() {
        Orbit mercury =
                Orbit.run(api, api.get("/v1/presets/mercury").expect(200).text());

        assertThat((mercury.frequency("phi") - mercury.frequency("r")) * CENTURY * ARCSECONDS)
                .isCloseTo(42.98, within(0.005));
        assertThat(2 * Math.PI / mercury.frequency("r") / 86_400).isCloseTo(87.969, within(0.001));
    }

    @Test
    void lightFromTheSunsLimbBendsByHalfOfEinsteinsAngle() {
        Orbit ray = Orbit.run(api, """
            {"units": "si", "blackHole": {"mass": 1}, "particle": {"kind": "photon"}, "duration": 5000, "points": 3,
             "start": {"r": 6.957e8, "velocity": {"phi": 1}},
             "methods": ["carter", "hamilton", "euler-lagrange", "polar", "weierstrass"]}\
            """);

        for (int run = 0; run < 5; run++) {
            double bend = Math.atan2(
                    ray.column(run, "x").get(1) - ray.last(run, "x"),
                    ray.last(run, "y") - ray.column(run, "y").get(1));
            assertThat(2 * bend * ARCSECONDS).isCloseTo(1.7512, within(1e-4));
        }
    }

    @Test
    void anOrbitOverThePolesIsSmoothByEachMethod() {
        Orbit orbit = Orbit.run(api, """
            {"start": {"r": 12, "thetaDot": 0.027}, "duration": 500, "points": 501, "methods": ["all"]}\
            """);

        assertThat(orbit.runs()).isEqualTo(8);
        for (int run = 0; run < 8; run++) {
            List<Double> x = orbit.column(run, "x");
            assertThat(orbit.column(run, "theta")).allMatch(theta -> theta >= 0 && theta <= Math.PI);
            assertThat(orbit.column(run, "phi")).isSorted();
            assertThat(orbit.last(run, "phi")).isCloseTo(5 * Math.PI, within(1e-9));
            assertThat(IntStream.range(1, 500).mapToDouble(i -> x.get(i - 1) - 2 * x.get(i) + x.get(i + 1)))
                    .allMatch(curvature -> Math.abs(curvature) < 0.02);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "massive, 0, 6, 0.0962250448649",
        "massive, 0, 4, 0.25",
        "photon, 0, 3, 0.2",
        "massive, 0.998, 1.5, 1.8509439156742902"
    })
    void aCircularOrbitKeepsItsRadiusForATurn(String kind, double spin, double r, double phiDot) {
        Orbit orbit = Orbit.run(api, """
            {"blackHole": {"spin": %s}, "particle": {"kind": "%s"}, "start": {"r": %s, "phiDot": %s},
             "duration": %s, "points": 20, "methods": ["all"], "steps": 1000}\
            """.formatted(spin, kind, r, phiDot, 2 * Math.PI / phiDot));

        assertThat(orbit.ofEachRun("end")).hasSize(spin == 0 ? 8 : 7).containsOnly("completed");
        for (int run = 0; run < orbit.runs(); run++) {
            assertThat(orbit.column(run, "r")).allMatch(radius -> Math.abs(radius - r) < 1e-9);
            assertThat(orbit.last(run, "phi")).isCloseTo(2 * Math.PI, within(1e-9));
        }
    }

    @Test
    void aPlungeEndsJustAboveTheHorizon() {
        Orbit plunge = Orbit.run(api, """
            {"blackHole": {"spin": 0.6, "charge": 0.6}, "start": {"r": 8, "phiDot": 0.01}, "methods": ["all"]}\
            """);

        assertThat(plunge.ofEachRun("end")).hasSize(7).containsOnly("horizon");
        for (int run = 0; run < 7; run++) {
            assertThat(plunge.last(run, "r")).isStrictlyBetween(1.5291503, 1.52916);
            assertThat(plunge.result(run).has("frequencies")).isFalse();
        }
    }

    @Test
    void spinOneContinuesTheSpinsBelowIt() {
        String body = """
            {"blackHole": {"spin": %s}, "duration": 200, "points": 2,
             "start": {"elements": {"periapsis": 3, "apoapsis": 9, "inclination": 30}}}\
            """;

        assertThat(Orbit.run(api, body.formatted(1)).last(0, "x"))
                .isCloseTo(Orbit.run(api, body.formatted(0.999999)).last(0, "x"), within(1e-3));
    }

    @Test
    void likeChargesRepel() {
        String body = """
            {"blackHole": {"charge": 0.5}, "particle": {"charge": %s}, "start": {"r": 10}, "duration": 1000, "points": 11,
             "methods": ["carter", "hamilton", "euler-lagrange"]}\
            """;

        Orbit balanced = Orbit.run(api, body.formatted(2.1767677315252));

        for (int run = 0; run < 3; run++) {
            assertThat(balanced.column(run, "r")).hasSize(11).allMatch(r -> Math.abs(r - 10) < 1e-6);
        }
        assertThat(Orbit.run(api, body.formatted(2)).ofEachRun("end")).containsOnly("horizon");
    }

    @Test
    void siAndNaturalUnitsGiveTheSamePath() {
        double length = 14_766.250_380_5;
        double time = length / 299_792_458;
        String body = """
            {"units": "%s", "blackHole": {"spin": 0.7, "charge": 0.2, "mass": 10, "cosmologicalConstant": %s}, "points": 2,
             "start": {"r": %s, "theta": 1, "rDot": %s, "thetaDot": %s, "phiDot": %s}, "duration": %s}\
            """;

        Orbit natural = Orbit.run(api, body.formatted("geometric", 1e-4, 10, 0.02, 0.01, 0.04, 300));
        Orbit si = Orbit.run(
                api,
                body.formatted(
                        "si",
                        1e-4 / (length * length),
                        10 * length,
                        0.02 * length / time,
                        0.01 / time,
                        0.04 / time,
                        300 * time));

        Map.of("affine", time, "t", time, "r", length, "x", length, "z", length, "phi", 1.0, "carter", 1.0)
                .forEach((column, unit) -> assertThat(si.last(0, column) / unit)
                        .as(column)
                        .isCloseTo(natural.last(0, column), withinPercentage(1e-6)));
        assertThat(si.frequency("theta") * time).isCloseTo(natural.frequency("theta"), withinPercentage(1e-7));
        assertThat(si.constant(0, "angularMomentum")).isCloseTo(natural.constant(0, "angularMomentum"), within(1e-9));
    }

    @Test
    void aVelocityInTheErgoregionReachesNegativeEnergy() {
        Orbit orbit = Orbit.run(api, """
            {"blackHole": {"spin": 0.99}, "start": {"r": 1.3, "velocity": {"phi": -0.9}}, "points": 5}\
            """);

        assertThat(orbit.constant(0, "energy")).isNegative();
        assertThat(orbit.ofEachRun("end")).containsExactly("horizon");
        assertThat(orbit.column(0, "t")).isSorted();
    }

    @Test
    void aPencilLosesTheRaysWithinRoot27() {
        Orbit pencil = Orbit.run(
                api, api.get("/v1/presets/pencil-schwarzschild").expect(200).text());

        assertThat(pencil.runs()).isEqualTo(25);
        for (int run = 0; run < 25; run++) {
            double impact = Math.abs(pencil.constant(run, "angularMomentum") / pencil.constant(run, "energy"));
            assertThat(pencil.result(run).get("start").asInt()).isEqualTo(run);
            assertThat(pencil.ofEachRun("end").get(run)).isEqualTo(impact < Math.sqrt(27) ? "horizon" : "completed");
        }
    }
}
