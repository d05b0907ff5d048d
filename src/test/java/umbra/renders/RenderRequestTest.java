package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;

/** Defaults, warnings, refusals and files. */
@ExtendWith(UmbraExtension.class)
class RenderRequestTest {

    private final Api api;

    RenderRequestTest(Api api) {
        this.api = api;
    }

    private static final String TINY = "'image': {'width': 32, 'height': 18}";

    @Test
    void oneRequestGivesAPicture() throws IOException {
        ApiResponse response = api.post(
                        "/v1/renders",
                        "{\"blackHole\":{\"spin\":0.95}}",
                        "Accept",
                        "image/png",
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expect(200);

        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(response.bytes()));
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(1280, 720);
    }

    @Test
    void askingForThePictureAddsItToTheFormats() {
        ApiResponse response = api.post(
                        "/v1/renders", json("{'formats': ['npz'], " + TINY + "}"), "Accept", "image/png")
                .expect(200);

        assertThat(api.ended(response.header("Location")).get("files").propertyNames())
                .containsExactlyInAnyOrder("image.png", "layers.npz");
    }

    @Test
    void everyFormatHoldsTheSameRender() throws IOException {
        Rendered render =
                Rendered.of(api, "{'formats': ['png', 'jpeg', 'npz'], 'image': {'width': 201, 'height': 131}}");
        BufferedImage jpeg = ImageIO.read(new ByteArrayInputStream(render.file("image.jpg")));

        for (int shift : new int[] {0, 8, 16}) {
            assertThat((jpeg.getRGB(160, 68) >> shift) & 255)
                    .isCloseTo((render.picture().getRGB(160, 68) >> shift) & 255, within(6));
        }
        assertThat(render.layers().keySet())
                .containsExactly("fate", "order", "radius", "theta", "phi", "redshift", "temperature");
        assertThat(render.layer("fate")).hasDimensions(131, 201);
        assertThat(Arrays.stream(render.layer("temperature"))
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .max())
                .hasValueCloseTo(3500.0, within(0.1));
    }

    @Test
    void theResultGivesThePixelSize() {
        JsonNode size = Rendered.of(
                        api, "{'camera': {'distance': 1000, 'fov': 1}, 'image': {'width': 100, 'height': 10}}")
                .job()
                .at("/result/pixelSize");

        assertThat(size.get("degrees").asDouble()).isCloseTo(0.01, within(1e-6));
        assertThat(size.get("length").asDouble()).isCloseTo(1000 * Math.toRadians(0.01), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'spin': 0                                                  | 6        | 20       | page-thorne     |
        'spin': 1                                                  | 1.01     | 20       | page-thorne     |
        'spin': -1                                                 | 9        | 20       | page-thorne     |
        'spin': 0.95, 'charge': 0.3, 'cosmologicalConstant': 3e-4  | 1.317515 | 13.07226 | page-thorne     |
        'charge': 4                                                | 16       | 32       | shakura-sunyaev | no-page-thorne
        'cosmologicalConstant': 1e-3                               | 4.14225  | 13.28025 | shakura-sunyaev | no-stable-orbit no-page-thorne
        """)
    void theDiskFollowsTheSpacetime(String hole, double inner, double outer, String model, String warnings) {
        JsonNode job =
                Rendered.of(api, "{'blackHole': {" + hole + "}, " + TINY + "}").job();

        assertThat(job.at("/request/disk/innerRadius").asDouble()).isCloseTo(inner, within(1e-5));
        assertThat(job.at("/request/disk/outerRadius").asDouble()).isCloseTo(outer, within(1e-5));
        assertThat(job.at("/request/disk/temperature/model").asString()).isEqualTo(model);
        assertThat(job.get("warnings").findValuesAsString("code"))
                .containsExactly(warnings == null ? new String[0] : warnings.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'blackHole': {'spin': 0.95, 'charge': 0.3, 'cosmologicalConstant': 3e-3}",
                "'blackHole': {'charge': 4, 'mass': 3}, 'units': 'si'",
                "'blackHole': {'charge': 2, 'cosmologicalConstant': 0.1}",
                "'disk': {'enabled': false}",
                "'formats': ['npz', 'jpeg'], 'accuracy': 'high'"
            })
    void aJobsRequestGivesTheSameBytesAgainWithoutWarnings(String fields) {
        JsonNode first = Rendered.of(api, "{" + fields + ", " + TINY + "}").job();
        JsonNode again = Rendered.of(api, first.get("request").toString()).job();

        assertThat(again.get("request")).isEqualTo(first.get("request"));
        assertThat(again.get("files").findValuesAsString("sha256"))
                .isEqualTo(first.get("files").findValuesAsString("sha256"));
        assertThat(again.get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'disk': {'enabled': false, 'outerRadius': 30}            | /disk/outerRadius
        'layers': ['fate']                                       | /layers
        'formats': ['npz'], 'sky': {'source': 'grid'}            | /sky/source
        'blackHole': {'charge': 2, 'cosmologicalConstant': 0.1}  | /disk
        """)
    void whatHasNoEffectIsWarnedOf(String fields, String pointer) {
        JsonNode job = Rendered.of(api, "{" + fields + ", " + TINY + "}").job();

        assertThat(job.get("warnings").findValuesAsString("pointer")).containsExactly(pointer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'blackHole': {'cosmologicalConstant': 3.3e-4}, 'camera': {'distance': 100} | /camera/distance | cosmological horizon at 94.33; use a value between 2.001 and 94.32
        'camera': {'distance': 1.5}                                   | /camera/distance                | inside the event horizon at 2
        'camera': {'distance': 2}                                     | /camera/distance                | on the event horizon
        'camera': {'distance': 2e12}                                  | /camera/distance                | 1e12
        'blackHole': {'spin': 1, 'charge': 1}, 'camera': {'distance': 0.1} | /camera/distance           | closed timelike curves
        'blackHole': {'cosmologicalConstant': 0.12}                   | /blackHole/cosmologicalConstant | nowhere for a camera
        'blackHole': {'spin': 1, 'cosmologicalConstant': -4}          | /blackHole/cosmologicalConstant | above -3
        'disk': {'innerRadius': 3}                                    | /disk/innerRadius               | above 3
        'disk': {'outerRadius': 5}                                    | /disk/outerRadius               | not beyond innerRadius 6
        'blackHole': {'cosmologicalConstant': 3e-3}, 'disk': {'outerRadius': 11} | /disk/outerRadius    | between 3 and 10
        'disk': {'innerRadius': 4, 'temperature': {'model': 'page-thorne'}} | /disk/temperature/model   | innermost stable orbit at 6
        'camera': {'distance': 50}, 'sky': {'radius': 40}             | /sky/radius                     | beyond the camera at 50
        'camera': {'fov': 180}                                        | /camera/fov                     | below 180
        'image': {'width': 20000}                                     | /image/width                    | umbra.limits.picture-side
        'image': {'width': 10000, 'height': 10000}                    | /image                          | umbra.limits.picture-pixels
        'camera': {'distanse': 5}                                     | /camera/distanse                | distance
        """)
    void whatCannotBeIsRefusedWithTheWayOut(String fields, String pointer, String detail) {
        Map<String, String> faults =
                api.post("/v1/renders", json("{" + fields + "}")).faults();

        assertThat(faults).containsOnlyKeys(pointer);
        assertThat(faults.get(pointer)).contains(detail);
    }

    @Test
    void allFaultsComeAtOnce() {
        String request =
                "{'camera': {'distance': 1, 'inclination': 200}, 'disk': {'innerRadius': 1}, 'image': {'samples': 0,"
                        + " 'height': 99999}}";

        assertThat(api.post("/v1/renders", json(request)).faults())
                .containsOnlyKeys(
                        "/camera/distance",
                        "/camera/inclination",
                        "/disk/innerRadius",
                        "/image/samples",
                        "/image/height");
    }

    @Test
    void aLongRenderLetsASmallOneThroughAndStopsWhenCancelled() {
        String large =
                api.submit("/v1/renders", json("{'image': {'width': 8000, 'height': 8000}, 'accuracy': 'high'}"));
        await().until(() -> api.get(large).json().get("progress").asDouble() > 0);

        Rendered.of(api, "{" + TINY + "}");
        assertThat(api.get(large).json().get("status").asString()).isEqualTo("running");
        assertThat(api.post(large + "/cancel", "")
                        .expect(200)
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("cancelled");
    }

    private static String json(String quoted) {
        return quoted.replace('\'', '"');
    }
}
