package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.geodesic.integration.Method;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;
import umbra.web.validation.Words;

@ExtendWith(UmbraExtension.class)
class OrbitRequestTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {}                                                                          | /start | is required
        {"start": {"theta": 1}}                                                     | /start/r | is required
        {"start": {"r": 9}, "starts": [{"r": 9}]}                                   | /starts | beside start
        {"start": {"r": 1.5}}                                                       | /start/r | inside the event horizon at 2
        {"units": "si", "start": {"r": 10}}                                         | /start/r | event horizon at 29532.5 m
        {"starts": [{"r": 9}, {"r": 2}]}                                            | /starts/1/r | on the event horizon
        {"blackHole": {"cosmologicalConstant": 3.3e-4}, "start": {"r": 100}}        | /start/r | cosmological horizon at 94.3
        {"blackHole": {"cosmologicalConstant": 0.12}, "start": {"r": 3}}            | /blackHole/cosmologicalConstant | nowhere
        {"start": {"r": 1e300}}                                                     | /start/r | too far away
        {"start": {"r": 9, "velocity": {"r": 0.8, "phi": 0.8}}}                     | /start/velocity | as fast as light or faster
        {"blackHole": {"spin": 0.9}, "start": {"r": 1.6}}                           | /start | faster than light
        {"start": {"r": 9, "rDot": 1e200}}                                          | /start | too large
        {"start": {"r": 9, "rDot": 1e20}}                                           | /start | smaller rates
        {"start": {"r": 9, "phiDot": 1, "velocity": {}}}                            | /start/phiDot | beside velocity
        {"start": {"r": 9, "elements": {"periapsis": 9}}}                           | /start/r | beside elements
        {"start": {"elements": {}}}                                                 | /start/elements/periapsis | is required
        {"start": {"elements": {"periapsis": 3, "apoapsis": 12}}}                   | /start/elements | at least 4.80
        {"start": {"elements": {"periapsis": 2.5}}}                                 | /start/elements | too close
        {"start": {"elements": {"periapsis": 12, "apoapsis": 8}}}                   | /start/elements/apoapsis | below the periapsis
        {"blackHole": {"cosmologicalConstant": 1e-3}, "start": {"elements": {"periapsis": 30}}} | /start/elements | pushes
        {"particle": {"kind": "photon"}, "start": {"elements": {"periapsis": 9}}}   | /start/elements | massive
        {"particle": {"kind": "photon"}, "start": {"r": 9}}                         | /start | cannot stand still
        {"particle": {"kind": "photon", "charge": 1}, "start": {"r": 9, "rDot": 1}} | /particle/charge | photon
        {"blackHole": {"spin": 0.1}, "start": {"r": 9}, "methods": ["polar"]}       | /methods/0 | needs spin 0
        {"start": {"r": 9}, "methods": ["carter", "polar"]}                         | /methods/1 | radial
        {"start": {"r": 9, "phiDot": 0.04}, "methods": ["weierstrass"]}             | /methods/0 | only photons
        {"particle": {"kind": "photon"}, "start": {"r": 3, "phiDot": 1}, "methods": ["weierstrass"]} | /methods/0 | circular
        {"blackHole": {"spin": 0.5}, "start": {"r": 9, "theta": 0}, "methods": ["euler-lagrange"]}   | /methods/0 | axis
        {"start": {"r": 9}, "solver": "bdf"}                                        | /solver | adams
        {"start": {"r": 9}, "points": 2000001}                                      | /points | umbra.limits.orbit-rows
        {"start": {"r": 9}, "points": 9e18, "methods": ["all"]}                     | /points | umbra.limits.orbit-rows
        {"start": {"r": 9}, "points": 300000, "methods": ["all"]}                   | /points | 2100000 rows
        {"start": {"elements": {"periapsis": 9}}, "duration": 1e14}                 | /duration | umbra.limits.job-core-seconds
        {"start": {"r": 9}, "duration": 1e300}                                      | /duration | out of range
        {"start": {"r": 9}, "methods": ["verlet"], "steps": 1e12}                   | /steps | umbra.limits.job-core-seconds
        """)
    void whatCannotBeDoneIsRefusedWithItsCause(String body, String pointer, String cause, Api api) {
        Map<String, String> faults = api.post(Orbit.ROUTE, body).faults();

        assertThat(faults).containsOnlyKeys(pointer);
        assertThat(faults.get(pointer)).contains(cause);
    }

    @Test
    void allFaultsComeAtOnce(Api api) {
        ApiResponse response = api.post(Orbit.ROUTE, """
            {"starts": [{"r": 1}, {"r": 9, "velocity": {"r": 2}}], "points": 1, "methods": ["weierstrass"]}\
            """);

        assertThat(response.faults()).containsOnlyKeys("/starts/0/r", "/starts/1/velocity", "/points", "/methods/0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "steps": 100                          | /steps
        "solver": "rk4", "tolerance": 1e-6    | /tolerance
        "solver": "adams", "methods": ["verlet"] | /solver
        "particle": {"charge": 1}             | /particle/charge
        """)
    void aFieldWithoutEffectGetsAWarning(String fields, String pointer, Api api) {
        JsonNode job = api.run(Orbit.ROUTE, "{\"start\": {\"r\": 9}, \"points\": 2, " + fields + "}");

        assertThat(job.get("warnings").findValuesAsString("pointer")).containsExactly(pointer);
    }

    @Test
    void allLeavesOutWhatDoesNotFitEachStart(Api api) {
        Orbit orbit = Orbit.run(api, """
            {"particle": {"kind": "photon"}, "methods": ["all"], "points": 2, "steps": 500,
             "starts": [{"r": 9, "velocity": {"phi": 1}}, {"r": 9, "velocity": {"r": -1}}]}\
            """);

        List<String> nine = Arrays.stream(Method.values()).map(Words::of).toList();
        assertThat(orbit.ofEachRun("method").subList(0, 9)).isEqualTo(nine);
        assertThat(orbit.ofEachRun("method").subList(9, orbit.runs())).isEqualTo(nine.subList(0, 7));
    }
}
