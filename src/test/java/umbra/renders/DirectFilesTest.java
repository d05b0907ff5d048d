package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;

/** A file as the answer to its submission. */
@ExtendWith(UmbraExtension.class)
class DirectFilesTest {

    private final Api api;

    DirectFilesTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource({
        "image/png, image.png, image/png",
        "image/x-exr, image.exr, image/x-exr",
        "application/x-npz, layers.npz, application/zip",
        "application/zip, layers.npz, application/zip",
        "application/fits, layers.fits, application/fits"
    })
    void aTypeImpliesItsFileWhichComesWithTheWarnings(String type, String name, String listedType) {
        ApiResponse answer = api.post(
                        "/v1/renders", "{\"image\": {\"width\": 8, \"height\": 6}, \"time\": 3}", "Accept", type)
                .expect(200);

        assertThat(answer.header("Content-Type")).isEqualTo(type);
        assertThat(answer.header("Umbra-Warnings")).isEqualTo("no-effect /time");
        JsonNode job = api.ended(answer.header("Location"));
        assertThat(job.get("files").propertyNames()).containsExactly(name);
        assertThat(job.get("files").get(name).get("mediaType").asString()).isEqualTo(listedType);
        assertThat(answer.bytes()).isEqualTo(api.file(job, name));
    }

    @Test
    void anObservationsFitsIsItsImage() {
        ApiResponse answer = api.post(
                        "/v1/renders",
                        "{\"image\": {\"width\": 8, \"height\": 8}, \"observation\": {}}",
                        "Accept",
                        "application/fits")
                .expect(200);

        assertThat(answer.header("Content-Disposition")).contains("image.fits");
        assertThat(answer.bytes()).isEqualTo(api.file(api.ended(answer.header("Location")), "image.fits"));
    }

    @Test
    void hundredsOfWarningsDoNotOverflowTheHeader() {
        String starts = String.join(",", Collections.nCopies(400, "{\"r\": 9, \"velocity\": {\"r\": -2}}"));
        String request = "{\"particle\": {\"kind\": \"photon\"}, \"points\": 2, \"duration\": 0.1, \"starts\": ["
                + starts + "]}";

        ApiResponse answer =
                api.post("/v1/orbits", request, "Accept", "text/csv").expect(200);

        assertThat(answer.header("Umbra-Warnings").split(", ", -1))
                .hasSize(30)
                .startsWith("photon-speed /starts/0/velocity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "projection": "bardeen", "halfWidth": 8, "center": [1, -3] | -5    | 4   | -1
        "projection": "perspective", "fov": 90                     | -0.75 | 0.5 | 0.25
        "projection": "equirectangular"                            | -135  | 90  | 45
        """)
    void theAxesAreTheScreensCoordinatesOfThePixelsCentres(String camera, double left, double step, double top)
            throws IOException {
        ApiResponse npz = api.post("/v1/renders", """
            {"camera": {%s}, "image": {"width": 4, "height": 2}, "layers": ["fate"], "axes": true}
            """.formatted(camera), "Accept", "application/x-npz");

        Map<String, double[]> axes = new HashMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(npz.expect(200).bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                zip.skipNBytes(128);
                DoubleBuffer values = ByteBuffer.wrap(zip.readAllBytes())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer();
                axes.put(entry.getName(), new double[values.remaining()]);
                values.get(axes.get(entry.getName()));
            }
        }
        assertThat(axes.get("x.npy"))
                .containsExactly(new double[] {left, left + step, left + 2 * step, left + 3 * step}, within(1e-12));
        assertThat(axes.get("y.npy")).containsExactly(new double[] {top, top - step}, within(1e-12));
    }
}
