package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** Starts by constants and by an impact parameter, the deflection, adaptive rows and momenta. */
@ExtendWith(UmbraExtension.class)
class CourseOrbitsTest {

    private final Api api;

    CourseOrbitsTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"start\": {\"impactParameter\": 10}",
                "\"start\": {\"impactParameter\": -10}, \"duration\": 1, \"methods\": [\"verlet\"]",
                "\"start\": {\"r\": 1e6, \"constants\": {\"energy\": 2, \"angularMomentum\": 12, \"carter\": 256}}",
                "\"start\": {\"impactParameter\": 14766.250380501247}, \"units\": \"si\", \"blackHole\": {\"mass\": 1}"
            })
    void lightWithAnImpactParameterOfTenBendsAsDarwinFound(String fields) {
        assertThat(deflection("{\"particle\": {\"kind\": \"photon\"}, " + fields + "}"))
                .isCloseTo(0.5903957876, within(1e-10));
    }

    @Test
    void lightJustInsideTheCriticalParameterIsCapturedAndJustOutsideItCircles() {
        Orbit inside = Orbit.run(api, "{\"start\": {\"impactParameter\": " + Math.sqrt(27) * (1 - 1e-9) + "}}");
        assertThat(inside.ofEachRun("end")).containsExactly("horizon");
        assertThat(inside.result(0).has("deflection")).isFalse();

        // Bozza 2002, the limit of strong deflection.
        assertThat(deflection("{\"start\": {\"impactParameter\": " + Math.sqrt(27) * (1 + 1e-7) + "}}"))
                .isCloseTo(-Math.log(1e-7) + Math.log(216 * (7 - 4 * Math.sqrt(3))) - Math.PI, within(1e-5));
    }

    /** Sereno and De Luca 2006, and Eiroa, Romero and Torres 2002 for the charge. */
    @ParameterizedTest
    @CsvSource({"0.9, 0, 1e5", "0.9, 0, -1e5", "0, 0.8, 1e5", "0, 0, 1e8"})
    void aWeakBendMeetsItsSeries(double a, double q, double b) {
        double second = 15 * Math.PI / 4 - 4 * a * Math.signum(b) - 3 * Math.PI / 4 * q * q;
        assertThat(deflection("{\"blackHole\": {\"spin\": %s, \"charge\": %s}, \"start\": {\"impactParameter\": %s}}"
                        .formatted(a, q, b)))
                .isCloseTo(4 / Math.abs(b) + second / (b * b), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "3000, -1"})
    void aSlowParticleFarOutIsScatteredAsRutherfordFound(double charge, double sign) {
        double speed = 1e-3;
        double momentum = 3000;
        double pull = Math.abs(1 - charge * 1e-3);
        assertThat(deflection("""
                    {"blackHole": {"charge": 0.001}, "particle": {"charge": %s},
                     "start": {"r": 1e9, "constants": {"energy": %s, "angularMomentum": %s}}}
                    """.formatted(charge, Math.sqrt(1 + speed * speed), momentum)))
                .isCloseTo(sign * 2 * Math.atan(pull / (momentum * speed)), within(1e-5));
    }

    @Test
    void theRaysOfAPencilComeParallelFromInfinity() {
        Orbit orbit = Orbit.run(api, """
            {"blackHole": {"spin": 0.9}, "starts": [{"impactParameter": 7}, {"impactParameter": -40}], "duration": 1e12, "points": 2}
            """);
        for (int run = 0; run < 2; run++) {
            assertThat(Math.abs(orbit.last(run, "phi")) - Math.PI)
                    .isCloseTo(orbit.result(run).required("deflection").asDouble(), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("umbra.orbits.OrbitReferenceTest#orbits")
    void aStartByTheConstantsOfAReferenceOrbitFollowsIt(JsonNode reference) {
        ObjectNode request = (ObjectNode) reference.get("request").deepCopy();
        ObjectNode given = (ObjectNode) request.get("start");
        Orbit byRates = Orbit.run(api, request.put("momenta", true).toString());
        // Constants start inwards and northwards, so other orbits are taken up where they go that way, or mirrored.
        int from = IntStream.range(0, 10)
                .filter(row -> byRates.column(0, "pr").get(row) <= 0)
                .findFirst()
                .orElse(-1);
        if (from < 0) {
            assertThat(given.path("rDot").asDouble()).isPositive();
            return;
        }
        double mirror = byRates.column(0, "ptheta").get(from) > 0 ? -1 : 1;
        double theta = byRates.column(0, "theta").get(from);
        given.removeAll()
                .put("r", byRates.column(0, "r").get(from))
                .put("theta", mirror > 0 ? theta : Math.PI - theta)
                .put("phi", byRates.column(0, "phi").get(from))
                .set("constants", reference.get("constants"));

        Orbit orbit = Orbit.run(api, request.toString());

        for (int row = from; row < 11; row++) {
            for (String column : List.of("r", "x", "y", "z")) {
                assertThat((column.equals("z") ? mirror : 1)
                                * orbit.column(0, column).get(row - from))
                        .as("%s in row %d", column, row)
                        .isCloseTo(reference.get("points").get(row).get(column).asDouble(), within(1e-7));
            }
        }
    }

    @Test
    void momentaAreCanonicalAndComeLast() {
        String request = """
            {"start": {"r": 10, "constants": {"energy": 0.97, "angularMomentum": 3, "carter": 4}}, "momenta": true, "points": 2}
            """;
        List<String> lines = api.post(Orbit.ROUTE, request, "Accept", "text/csv")
                .expect(200)
                .text()
                .lines()
                .toList();

        assertThat(lines.get(0)).endsWith(",hamiltonian,carter,pt,pr,ptheta,pphi");
        assertThat(Stream.of(lines.get(1).split(",", -1))
                        .skip(12)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        new double[] {-0.97, -Math.sqrt(0.97 * 0.97 - 0.8 * 1.13) / 0.8, -2, 3}, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"blackHole\": {\"spin\": 0.95, \"charge\": 0.3}, \"start\": {\"r\": 6.77253, \"phiDot\": 0.02}, \"duration\": 1500",
                "\"blackHole\": {\"spin\": 1}, \"start\": {\"r\": 8, \"phiDot\": 0.01}",
                "\"particle\": {\"kind\": \"photon\"}, \"start\": {\"r\": 1e6, \"constants\": {\"energy\": 1, \"angularMomentum\": 6}}",
                "\"start\": {\"elements\": {\"periapsis\": 10, \"apoapsis\": 10000, \"inclination\": 30}}",
                "\"start\": {\"r\": 20, \"phiDot\": 0.005}, \"methods\": [\"stormer-verlet\"]"
            })
    void adaptiveRowsDrawASmoothLine(String fields) {
        Orbit orbit = Orbit.run(api, "{\"spacing\": \"adaptive\", \"points\": 500, " + fields + "}");

        assertThat(orbit.column(0, "affine")).hasSize(500).isSorted().doesNotHaveDuplicates();
        List<Double> x = orbit.column(0, "x");
        List<Double> y = orbit.column(0, "y");
        // The last row of an endless winding comes many turns later, and must not lie across the hole.
        assertThat(Math.hypot(x.get(499) - x.get(498), y.get(499) - y.get(498))).isLessThan(0.25 * orbit.last(0, "r"));
        for (int row = 2; row < 499; row++) {
            double before = Math.atan2(y.get(row - 1) - y.get(row - 2), x.get(row - 1) - x.get(row - 2));
            double after = Math.atan2(y.get(row) - y.get(row - 1), x.get(row) - x.get(row - 1));
            assertThat(Math.abs(Math.IEEEremainder(after - before, 2 * Math.PI)))
                    .as("the kink at row %d", row)
                    .isLessThan(0.2);
        }
    }

    @Test
    void adaptiveRowsLieOnThePath() {
        Orbit fall = Orbit.run(
                api, "{\"start\": {\"r\": 10}, \"spacing\": \"adaptive\", \"points\": 50, \"duration\": 1000}");

        assertThat(fall.column(0, "r")).hasSize(50);
        for (int row = 1; row < 50; row++) {
            double cycloid = Math.acos(fall.column(0, "r").get(row) / 5 - 1);
            assertThat(fall.column(0, "affine").get(row))
                    .isCloseTo(Math.sqrt(125) * (cycloid + Math.sin(cycloid)), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "particle": {"kind": "massive"}, "start": {"impactParameter": 10}             | /start/impactParameter | use a photon
        "blackHole": {"cosmologicalConstant": 1e-4}, "start": {"impactParameter": 10} | /start/impactParameter | must be 0
        "start": {"impactParameter": 1e200}                                           | /start/impactParameter | at most 1e14
        "start": {"impactParameter": 10, "r": 50}                                     | /start/r | beside impactParameter
        "start": {"r": 9, "phiDot": 0.1, "constants": {"energy": 1}}                  | /start/phiDot | beside constants
        "start": {"constants": {"energy": 1}}                                         | /start/r | required
        "start": {"r": 9, "constants": {}}                                            | /start/constants/energy | required
        "start": {"r": 4, "constants": {"energy": 0.9, "angularMomentum": 4}}         | /start/constants | at least 1.0
        "start": {"r": 9, "constants": {"energy": -2}}                                | /start/constants | at least 0.88
        "start": {"r": 9, "theta": 1, "constants": {"energy": 1, "angularMomentum": 3}} | /start/constants | carter of at least 3.71
        "start": {"r": 9, "theta": 0, "constants": {"energy": 1, "angularMomentum": 3}} | /start/constants | never reaches the axis
        "start": {"r": 9}, "plot": {"labels": ["a", "b"]}                             | /plot/labels | give 1
        "start": {"r": 9}, "plot": {"views": ["side", "side"]}                        | /plot/views | twice
        "start": {"r": 9}, "plot": {"halfWidth": 1e-20}                               | /plot/halfWidth | between
        """)
    void whatCannotBeIsRefusedWithTheWayOut(String fields, String pointer, String words) {
        assertThat(api.post(Orbit.ROUTE, "{" + fields + "}").faults().get(pointer))
                .contains(words);
    }

    private double deflection(String request) {
        return api.run(Orbit.ROUTE, request)
                .at("/result/runs/0")
                .required("deflection")
                .asDouble();
    }
}
