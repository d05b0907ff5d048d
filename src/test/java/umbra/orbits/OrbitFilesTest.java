package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class OrbitFilesTest {

    private static final String TWO_METHODS = """
        {"units": "si", "blackHole": {"spin": 0.9}, "methods": ["carter", "verlet"],
         "start": {"elements": {"periapsis": 8e4, "apoapsis": 2e5, "inclination": 40}}}\
        """;

    private final Api api;

    OrbitFilesTest(Api api) {
        this.api = api;
    }

    @Test
    void acceptingCsvGivesTheSameTableAsTheJson() {
        List<String> lines = api.post(Orbit.ROUTE, TWO_METHODS, "Accept", "text/csv")
                .expect(200)
                .text()
                .lines()
                .toList();
        Orbit orbit = Orbit.run(api, TWO_METHODS);

        assertThat(lines)
                .hasSize(1 + 2 * 1001)
                .first()
                .isEqualTo("start,method,affine,t,r,theta,phi,x,y,z,hamiltonian,carter");
        String[] columns = lines.get(0).split(",", -1);
        String[] cells = lines.get(1 + 1001 + 500).split(",", -1);
        assertThat(cells).startsWith("0", "verlet");
        for (int i = 2; i < columns.length; i++) {
            assertThat(Double.parseDouble(cells[i]))
                    .isEqualTo(orbit.column(1, columns[i]).get(500));
        }
        assertThat(orbit.column(0, "hamiltonian")).allMatch(h -> Math.abs(h + 0.5) < 1e-10);
        assertThat(orbit.column(0, "z").get(1)).isPositive();
    }

    @Test
    void theFilledInRequestGivesTheSameBytes() {
        JsonNode first = api.run(Orbit.ROUTE, TWO_METHODS);
        JsonNode second = api.run(Orbit.ROUTE, first.get("request").toString());

        assertThat(first.get("request").propertyNames()).contains("duration", "points", "solver", "tolerance", "steps");
        assertThat(second.get("request")).isEqualTo(first.get("request"));
        assertThat(second.get("warnings")).isEmpty();
        assertThat(second.findValuesAsString("sha256")).hasSize(4).isEqualTo(first.findValuesAsString("sha256"));
    }

    @Test
    void columnsTooLongForMemoryStayWholeAndApart() {
        Orbit orbit = Orbit.run(api, """
            {"starts": [{"r": 10, "phiDot": 0.04}, {"r": 20, "phiDot": 0.012}], "duration": 20000, "points": 20001}\
            """);

        for (int run = 0; run < 2; run++) {
            assertThat(orbit.column(run, "affine"))
                    .isEqualTo(IntStream.rangeClosed(0, 20_000)
                            .asDoubleStream()
                            .boxed()
                            .toList());
            assertThat(orbit.column(run, "t")).hasSize(20_001).isSorted();
        }
    }

    @Test
    void aRunThatBlowsUpKeepsItsRowsAndSparesTheOthers() {
        Orbit orbit = Orbit.run(api, """
            {"start": {"r": 30, "phiDot": 0.0042}, "duration": 2000, "steps": 40, "points": 101, "methods": ["stormer-verlet", "carter"]}\
            """);

        assertThat(orbit.ofEachRun("end")).containsExactly("diverged", "completed");
        assertThat(orbit.column(0, "r")).hasSizeBetween(5, 100).allMatch(r -> r > 2);
        assertThat(orbit.column(1, "r")).hasSize(101);
    }

    @Test
    void thePlotsNameWhatTheyShow() throws Exception {
        JsonNode job = api.run(Orbit.ROUTE, TWO_METHODS);

        assertThat(words(job, "orbit.svg"))
                .contains(
                        "From above",
                        "From the side",
                        "In perspective",
                        "horizon",
                        "ergosphere",
                        "verlet",
                        "x (km)",
                        "spin 0.9");
        assertThat(words(job, "drift.svg"))
                .contains("|2H − μ|", "|C − C₀|", "carter", "verlet", "proper time (", "10⁻");
    }

    private String words(JsonNode job, String file) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(api.file(job, file)));
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThanOrEqualTo(4);
        return svg.getDocumentElement().getTextContent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"duration\": 1e8, \"points\": 2", "\"points\": 2000000"})
    void aCancelStopsTheWorkOnStepsAndOnRows(String size) {
        String job = api.submit(Orbit.ROUTE, "{\"start\": {\"r\": 10, \"phiDot\": 0.04}, " + size + "}");
        await().pollInterval(Duration.ofMillis(10)).until(OrbitFilesTest::anOrbitIsRunning);

        api.post(job + "/cancel", "").expect(200);

        await().pollInterval(Duration.ofMillis(10)).until(() -> !anOrbitIsRunning());
        assertThat(api.ended(job).get("status").asString()).isEqualTo("cancelled");
    }

    private static boolean anOrbitIsRunning() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(OrbitRunner.class.getName()));
    }
}
