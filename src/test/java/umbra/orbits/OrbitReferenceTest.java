package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Reference;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class OrbitReferenceTest {

    private static final List<String> ADAPTIVE =
            List.of("carter", "hamilton", "euler-lagrange", "polar", "weierstrass");

    static Stream<Named<JsonNode>> orbits() {
        return Reference.orbits().stream()
                .map(orbit -> Named.of(orbit.get("name").asString(), orbit));
    }

    @ParameterizedTest
    @MethodSource("orbits")
    void eachAdaptiveMethodAndSolverMeetsTheReference(JsonNode reference, Api api) {
        for (String solver : List.of("dop853", "adams", "rk45")) {
            ObjectNode request = (ObjectNode) reference.get("request").deepCopy();
            request.put("solver", solver).put("steps", 100).putArray("methods").add("all");

            Orbit orbit = Orbit.run(api, request.toString());

            List<String> methods = orbit.ofEachRun("method");
            assertThat(methods.stream().filter(ADAPTIVE::contains))
                    .containsExactlyElementsOf(expectedMethods(reference));
            IntStream.range(0, orbit.runs())
                    .filter(run -> ADAPTIVE.contains(methods.get(run)))
                    .forEach(run -> compare(orbit, run, reference, methods.get(run) + " by " + solver));
        }
    }

    private static List<String> expectedMethods(JsonNode reference) {
        if (reference.at("/request/blackHole/spin").asDouble() != 0) {
            return ADAPTIVE.subList(0, reference.get("name").asString().equals("over-the-poles") ? 2 : 3);
        }
        return ADAPTIVE.subList(
                0, reference.at("/request/particle/kind").asString().equals("photon") ? 5 : 4);
    }

    private static void compare(Orbit orbit, int run, JsonNode reference, String name) {
        assertThat(orbit.ofEachRun("end").get(run)).as(name).isEqualTo("completed");
        reference
                .get("constants")
                .forEachEntry((constant, expected) ->
                        assertThat(orbit.constant(run, constant)).isCloseTo(expected.asDouble(), within(1e-12)));
        for (int row = 0; row < 11; row++) {
            int index = row;
            reference
                    .get("points")
                    .get(row)
                    .forEachEntry((column, expected) -> assertThat(
                                    orbit.column(run, column).get(index))
                            .as("%s, %s in row %d", name, column, index)
                            .isCloseTo(expected.asDouble(), within(1e-7)));
        }
    }

    static Stream<JsonNode> leaves() {
        JsonNode leaves = JsonMapper.shared().readTree(Reference.class.getResourceAsStream("/reference/leaves.json"));
        return leaves.get("orbits").valueStream();
    }

    @ParameterizedTest
    @MethodSource("leaves")
    void theLeafPresetsMakeTheirTurnsInOneRadialPeriod(JsonNode leaf, Api api) {
        String fraction = leaf.get("nearly").asString();
        JsonNode preset = api.get("/v1/presets/leaf-" + (fraction.contains("/") ? fraction.substring(2) : "1"))
                .expect(200)
                .json();

        Orbit orbit = Orbit.run(api, preset.toString());

        assertThat(preset.at("/start/r").asDouble()).isEqualTo(leaf.get("r").asDouble());
        assertThat(orbit.frequency("phi") / orbit.frequency("r"))
                .isCloseTo(leaf.get("turnsPerRadialPeriod").asDouble(), within(1e-6));
    }

    static Stream<String> kerrOrbits() throws IOException {
        try (var in = Reference.class.getResourceAsStream("/reference/kerr-orbits.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1);
        }
    }

    @ParameterizedTest
    @MethodSource("kerrOrbits")
    void elementsGiveTheConstantsAndFrequenciesOfKerrOrbits(String line, Api api) {
        double[] row = Arrays.stream(line.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();

        Orbit orbit = Orbit.run(api, """
            {"blackHole": {"spin": %s}, "points": 2,
             "start": {"elements": {"periapsis": %s, "apoapsis": %s, "inclination": %s}}}\
            """.formatted(
                        row[0], row[1] / (1 + row[2]), row[1] / (1 - row[2]), Math.toDegrees(Math.acos(row[3]))));

        assertThat(new double[] {
                    orbit.constant(0, "energy"), orbit.constant(0, "angularMomentum"), orbit.constant(0, "carter")
                })
                .containsExactly(Arrays.copyOfRange(row, 4, 7), within(1e-10));
        assertThat(new double[] {orbit.frequency("r"), orbit.frequency("theta"), orbit.frequency("phi")})
                .containsExactly(Arrays.copyOfRange(row, 11, 14), within(1e-10));
    }

    @Test
    void theDefaultMethodKeepsBothDriftsSmallOnThePapersOrbit(Api api) {
        JsonNode run = Orbit.run(api, Reference.orbits().get(0).get("request").toString())
                .result(0);

        assertThat(run.get("method").asString()).isEqualTo("carter");
        assertThat(run.get("hamiltonianDrift").asDouble()).isStrictlyBetween(0.0, 1e-10);
        assertThat(run.get("carterDrift").asDouble()).isStrictlyBetween(0.0, 1e-10);
    }
}
