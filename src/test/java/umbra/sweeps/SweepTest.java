package umbra.sweeps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.formats.data.Csv;
import umbra.renders.Pixels;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class SweepTest {

    private static final String ROUTE = "/v1/sweeps";

    private final Api api;

    SweepTest(Api api) {
        this.api = api;
    }

    @Test
    void shadowsComeInTheGridsOrderAndTraceNoPixel() {
        String request = """
            {"render": {"camera": {"projection": "bardeen"}, "image": {"width": 8000, "height": 8000}, "products": {"shadow": {}}},
             "grid": {"camera.inclination": [90, 60, 30, 10, 0], "blackHole.charge": [0, 1]}}
            """;

        ApiResponse answer = api.post(ROUTE, request, "Accept", "text/csv").expect(200);

        assertThat(answer.text().lines().findFirst().orElseThrow())
                .startsWith("camera.inclination,blackHole.charge,spacetime.innerHorizon,spacetime.eventHorizon,")
                .endsWith(",error")
                .doesNotContain("fates", "rays", "seconds");
        List<Map<String, String>> rows = rows(answer.bytes());
        assertThat(rows)
                .hasSize(10)
                .extracting(row -> row.get("camera.inclination"))
                .startsWith("90.0", "90.0", "60.0");
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Double.parseDouble(rows.get(i).get("shadow.diameter.length")))
                    .isCloseTo(i % 2 == 0 ? 2 * Math.sqrt(27) : 8, within(1e-9));
            assertThat(rows.get(i).get("spacetime.innerHorizon")).isEqualTo(i % 2 == 0 ? "" : "1.0");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "products": {"shadow": {}, "lineProfile": {"bins": 4}} | sheet | shadow.width.degrees
        "units": "si", "blackHole": {"mass": 4e6}              | fates | fates.disk
        "camera": {"ride": {"start": {"r": 20}, "properTime": 50}} | fates | camera.r
        "observation": {"polarization": true, "beam": 1e-3}, "disk": {"atmosphere": "scattering"} | | observation.flux
        "observation": {"frequency": 1e17}                     | sheet | observation.flux
        "plasma": {"flux": 0.5}, "blackHole": {"mass": 4.3e6} |       | plasma.density
        """)
    void aRowHasTheNumbersOfTheSingleRender(String fields, String option, String column) {
        ObjectNode scene = (ObjectNode) JsonMapper.shared()
                .readTree("{\"image\": {\"width\": 16, \"height\": 12, \"samples\": 1}, " + fields + "}");
        JsonNode sweep = api.run(
                ROUTE,
                "{\"render\": %s, \"grid\": {\"blackHole.spin\": [0.1, 0.7]}%s}"
                        .formatted(scene, option == null ? "" : ", \"" + option + "\": true"));
        scene.withObject("/blackHole").put("spin", 0.7);
        JsonNode result = api.run("/v1/renders", scene.toString()).get("result");

        Map<String, String> row = rows(api.file(sweep, "sweep.csv")).get(1);

        assertThat(row.remove("blackHole.spin")).isEqualTo("0.7");
        assertThat(row.remove("error")).isEmpty();
        assertThat(row).containsKey(column).hasSize(numbersIn(result) - ("sheet".equals(option) ? 1 : 2));
        row.forEach((path, cell) -> assertThat(Double.parseDouble(cell))
                .as(path)
                .isEqualTo(result.requiredAt("/" + path.replace('.', '/')).asDouble()));
        JsonNode again = api.run(ROUTE, sweep.get("request").toString());
        assertThat(again.findValues("sha256")).isEqualTo(sweep.findValues("sha256"));
        assertThat(again.get("warnings")).isEqualTo(sweep.get("warnings"));
    }

    @Test
    void aRefusedPointHasItsErrorAndFailsNoOther() {
        JsonNode job = api.run(
                ROUTE,
                "{\"render\": {\"products\": {\"shadow\": {}}}, \"grid\": {\"blackHole.spin\": [2, 0.5, -5000]}}");

        List<Map<String, String>> rows = rows(api.file(job, "sweep.csv"));
        assertThat(rows.get(0).get("error")).contains("naked singularity");
        assertThat(rows.get(0).get("spacetime.isco")).isEmpty();
        assertThat(rows.get(1)).containsEntry("error", "").doesNotContainEntry("spacetime.isco", "");
        assertThat(rows.get(2).get("error")).contains("-5000 is out of range");
        assertThat(job.at("/result/refused").asInt()).isEqualTo(2);
        assertThat(job.get("warnings").findValuesAsString("code")).containsExactly("refused-points");
    }

    @Test
    void aPointThatIsRefusedOnlyOnceItIsTracedFailsNoOther() {
        JsonNode job = api.run(
                ROUTE,
                "{\"render\": {\"blackHole\": {\"mass\": 4.3e6}, \"image\": {\"width\": 8, \"height\": 8}}, \"grid\": {\"plasma.flux\": [1e5, 0.5]}, \"sheet\": true}");

        List<Map<String, String>> rows = rows(api.file(job, "sweep.csv"));
        assertThat(rows.get(0).get("error")).contains("no density gives a flux");
        assertThat(Double.parseDouble(rows.get(1).get("observation.flux"))).isCloseTo(0.5, within(0.005));
    }

    @Test
    void anErrorCannotBecomeAFormula() {
        assertThat(Stream.of("=1+1", " -2", "\t@x", "a\";\"+1,\n=2").map(Csv::text))
                .containsExactly("\"'=1+1\"", "\"' -2\"", "\"' @x\"", "\"a\"\";'\"\"+1, =2\"");

        byte[] table = api.post(ROUTE, """
            {"render": {"sky": {"source": "upload", "id": "x;=1+1"}, "blackHole": {"cosmologicalConstant": 1}}, "grid": {"blackHole.cosmologicalConstant": [0]}}
            """, "Accept", "text/csv").expect(200).bytes();
        assertThat(rows(table).get(0).get("error")).contains("x;'=1+1");
    }

    @Test
    void theSheetHoldsEachSingleRendersPixelsAboveALabel() throws IOException {
        ApiResponse answer = api.post(ROUTE, """
            {"render": {"image": {"width": 32, "height": 18}}, "grid": {"blackHole.spin": [0, 0.9], "camera.distance": [0.5, 40, 60]}}
            """, "Accept", "image/png").expect(200);
        byte[] single = api.post("/v1/previews", """
            {"image": {"width": 32, "height": 18}, "blackHole": {"spin": 0.9}, "camera": {"distance": 40}}
            """).bytes();

        BufferedImage sheet = ImageIO.read(new ByteArrayInputStream(answer.bytes()));
        assertThat(answer.header("Umbra-Warnings")).isEqualTo("refused-points /grid");
        assertThat(List.of(sheet.getWidth(), sheet.getHeight())).containsExactly(474, 130);
        assertThat(Pixels.largestDifference(
                        ImageIO.read(new ByteArrayInputStream(single)), sheet.getSubimage(221, 68, 32, 18)))
                .isZero();
        BufferedImage label = sheet.getSubimage(162, 86, 150, 18);
        assertThat(Pixels.largestDifference(label, sheet.getSubimage(318, 86, 150, 18)))
                .as("the same spin")
                .isZero();
        assertThat(Pixels.largestDifference(label, sheet.getSubimage(162, 24, 150, 18)))
                .as("another spin")
                .isGreaterThan(100);
    }

    @Test
    void aSplitSweepHasTheBytesOfAWholeOneAndKeepsItsPointsAcrossARestart() {
        String spins =
                IntStream.range(0, 40).mapToObj(i -> Double.toString(i / 36.0)).collect(Collectors.joining(","));
        String request = """
            {"render": {"image": {"width": 24, "height": 16}, "products": {"shadow": {}}}, "grid": {"blackHole.spin": [%s]}, "sheet": true}
            """.formatted(spins);
        JsonNode whole = api.run(ROUTE, request);
        double rays = rows(api.file(whole, "sweep.csv")).stream()
                .mapToDouble(row -> Double.parseDouble("0" + row.get("rays")))
                .sum();
        try (TestServer server = TestServer.start("umbra.workers.part-work=1us", "umbra.workers.threads=1")) {
            String job = server.api().submit(ROUTE, request);
            await().pollInterval(Duration.ofMillis(5))
                    .until(() -> server.api().get(job).json().path("progress").asDouble() > 0.2);

            server.restart();

            JsonNode split = server.api().ended(job);
            assertThat(split.findValues("sha256")).hasSize(2).isEqualTo(whole.findValues("sha256"));
            assertThat(split.at("/result/refused").asInt()).isEqualTo(3);
            assertThat(server.api().metric("umbra_rays_total")).isLessThan(0.95 * rays);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "render": {}                                         | /grid | required
        "grid": {}                                           | /grid | empty
        "grid": {"spin": [0]}                                | /grid/spin | blackHole.spin
        "grid": {"blackHole.spin": []}                       | /grid/blackHole.spin | at least 1
        "grid": {"blackHole.spin": 0.5}                      | /grid/blackHole.spin | a list
        "grid": {"time": TEN, "camera.roll": TEN, "camera.yaw": TEN, "camera.pitch": TEN, "subring": [0, 1]} | /grid | sweep-points
        "grid": {"time": TEN}, "render": {"method": "carter"}, "fates": true | /grid | job-core-seconds
        "grid": {"time": TEN}, "render": {"camera": {"distance": 1}} | /render/camera/distance | horizon
        "grid": {"image.width": [8, 9]}, "sheet": true       | /grid/image.width | one size
        "grid": {"time": TEN}, "render": {"image": {"width": 5000}}, "sheet": true | /sheet | picture-side
        """)
    void aFaultOfTheWholeSweepIsRefusedAtOnce(String fields, String pointer, String words) {
        assertThat(api.post(ROUTE, "{" + fields.replace("TEN", "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]") + "}")
                        .faults()
                        .get(pointer))
                .contains(words);
    }

    @Test
    void whatNoPointHeedsIsWarnedOfOnce() {
        JsonNode job = api.run(ROUTE, """
            {"render": {"formats": ["npz"], "blackHole": {"spin": 0.3}}, "grid": {"time": [1, 2], "blackHole.spin": [0, 0.5]}}
            """);

        assertThat(job.get("warnings").findValuesAsString("pointer"))
                .containsExactly("/grid/time", "/render/formats", "/render/blackHole/spin");
    }

    private static int numbersIn(JsonNode node) {
        return node.isNumber()
                ? 1
                : node.valueStream().mapToInt(SweepTest::numbersIn).sum();
    }

    /** Only the last cell can hold a comma. */
    private static List<Map<String, String>> rows(byte[] table) {
        List<String> lines = new String(table, StandardCharsets.UTF_8).lines().toList();
        String[] columns = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",", columns.length);
                    Map<String, String> row = new HashMap<>();
                    IntStream.range(0, columns.length).forEach(i -> row.put(columns[i], cells[i]));
                    return row;
                })
                .toList();
    }
}
