package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.Progress;
import umbra.engine.render.Layer;
import umbra.engine.render.PixelRay;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** Bardeen's screen, the 360° picture and the dome. */
@ExtendWith(UmbraExtension.class)
class ProjectionsTest {
    private final Api api;

    ProjectionsTest(Api api) {
        this.api = api;
    }

    @Test
    void bardeensScreenMeetsTheReference() throws IOException {
        String table = new String(
                getClass().getResourceAsStream("/reference/bardeen.csv").readAllBytes(), StandardCharsets.UTF_8);
        int crossings = 0;
        for (String line : table.lines().filter(row -> row.matches("-?\\d.*")).toList()) {
            double[] row = Arrays.stream(line.replace("nan", "NaN").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double photonOrbit = 2 + 2 * Math.cos(2 * Math.acos(-row[0]) / 3);
            for (int order = 0; order < 2; order++) {
                double radius = row[4 + 2 * order];
                double redshift = row[5 + 2 * order];
                if (!(0.999 * radius > photonOrbit)) {
                    continue;
                }
                // An opaque disk would hide the second crossing, so each has a narrow one of its own.
                String request = ("{'blackHole': {'spin': %s}, 'accuracy': 'high', 'image': {'width': 1, 'height': 1},"
                                + " 'camera': {'projection': 'bardeen', 'inclination': %s, 'center': [%s, %s]},"
                                + " 'disk': {'innerRadius': %s, 'outerRadius': %s}}")
                        .formatted(row[0], row[1], row[2], row[3], 0.999 * radius, 1.001 * radius);
                for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.fastest())) {
                    PixelRay ray = new PixelRay(Scenes.of(request), 0, 0, kernel, Progress.NONE);
                    assertThat(ray.fate()).as(line).isEqualTo(Fate.DISK);
                    assertThat(ray.value(Layer.ORDER, Units.GEOMETRIC)).as(line).isEqualTo(order);
                    assertThat(ray.value(Layer.RADIUS, Units.GEOMETRIC) / radius)
                            .as(line)
                            .isCloseTo(1, within(1e-8));
                    if (!Double.isNaN(redshift)) {
                        assertThat(ray.value(Layer.REDSHIFT, Units.GEOMETRIC) / redshift)
                                .as(line)
                                .isCloseTo(1, within(1e-8));
                    }
                }
                crossings++;
            }
        }
        assertThat(crossings).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.3})
    void bardeensScreenIsTheViewFromFarAway(double spin) {
        String scene = "{'blackHole': {'spin': " + spin + "}, 'image': {'width': 24, 'height': 16}, 'formats': ['npz'],"
                + " 'layers': ['fate', 'phi', 'redshift', 'delay'], 'camera': {'azimuth': 40, 'roll': 30, %s}}";
        Rendered screen = Rendered.of(api, scene.formatted("'projection': 'bardeen', 'halfWidth': 15"));
        Rendered far = Rendered.of(api, scene.formatted("'distance': 1e11, 'fov': " + Math.toDegrees(30e-11)));

        assertThat(screen.layer("fate")).isDeepEqualTo(far.layer("fate"));
        for (int row = 0; row < 16; row++) {
            assertThat(screen.layer("phi")[row]).containsExactly(far.layer("phi")[row], within(1e-4));
            assertThat(screen.layer("redshift")[row]).containsExactly(far.layer("redshift")[row], within(1e-4));
            assertThat(Arrays.stream(screen.layer("delay")[row]).filter(Double::isFinite))
                    .isEmpty();
        }
        assertThat(screen.job().at("/result/pixelSize").toString()).isEqualTo("{\"length\":1.25}");
    }

    @Test
    void aPathFromBardeensScreenEndsWhereItsRayDoes() {
        JsonNode ray = api.post("/v1/rays", """
            {"render": {"blackHole": {"spin": 0.9}, "camera": {"projection": "bardeen", "center": [3, 6]}}}\
            """).expect(200).json();

        JsonNode last = ray.get("path").get(ray.get("path").size() - 1);
        double ring = Math.hypot(ray.get("radius").asDouble(), 0.9);
        assertThat(last.get(0).asDouble())
                .isCloseTo(ring * Math.cos(ray.get("phi").asDouble()), within(1e-3));
        assertThat(last.get(1).asDouble())
                .isCloseTo(ring * Math.sin(ray.get("phi").asDouble()), within(1e-3));
        assertThat(ray.at("/path/0/0").asDouble()).isBetween(30.0, 40.0);
    }

    /** From the equator at φ = 0, forward is −x, right is +y and up is +z. */
    @Test
    void withoutLensingEachPixelLooksWhereItsProjectionSays() {
        String scene = "{'lensing': false, 'formats': ['npz'], 'image': {'width': 20, 'height': 10},"
                + " 'camera': {'inclination': 90, %s}}";
        Rendered sphere = Rendered.of(api, scene.formatted("'projection': 'equirectangular'"));
        Rendered dome = Rendered.of(api, scene.formatted("'projection': 'fisheye', 'fov': 240, 'pitch': 90"));

        for (int row = 0; row < 10; row++) {
            for (int column = 0; column < 20; column++) {
                double phi = 2 * Math.PI * (1 - (column + 0.5) / 20);
                assertThat(sphere.layer("theta")[row][column]).isCloseTo(Math.PI * (row + 0.5) / 10, within(1e-12));
                assertThat(Math.IEEEremainder(sphere.layer("phi")[row][column] - phi, 2 * Math.PI))
                        .isCloseTo(0, within(1e-12));
                double fromCentre = Math.hypot(column - 9.5, row - 4.5);
                double zenithAngle = fromCentre <= 5 ? Math.toRadians(24 * fromCentre) : Double.NaN;
                assertThat(dome.layer("theta")[row][column]).isCloseTo(zenithAngle, within(1e-12));
                assertThat(dome.layer("fate")[row][column]).isEqualTo(fromCentre <= 5 ? 2 : 6);
            }
        }
        assertThat(dome.pixels("outside")).isEqualTo(120);
        assertThat(dome.job().at("/result/pixelSize/degrees").asDouble()).isCloseTo(24, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'blur': 0}", "'blur': 2}", "'samples': 1}, 'method': 'carter'"})
    void aDomeIsACircleOnBlack(String finish) {
        BufferedImage picture = Rendered.of(
                        api,
                        "{'camera': {'projection': 'fisheye', 'distance': 22, 'fov': 100}, 'sky': {'source': 'grid'},"
                                + " 'image': {'width': 30, 'height': 24, 'bloom': 5, " + finish + "}")
                .picture();

        for (int row = 0; row < 24; row++) {
            for (int column = 0; column < 30; column++) {
                double fromCentre = Math.hypot(column - 14.5, row - 11.5);
                if (fromCentre > 10) {
                    assertThat((picture.getRGB(column, row) & 0xFFFFFF) == 0).isEqualTo(fromCentre > 12);
                }
            }
        }
    }

    /** With the hole on the picture's edge, every pixel must be the one that lies half a turn away when it is not. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5, 7})
    void aSphereHasNoSeam(double blur) {
        String scene =
                "{'camera': {'projection': 'equirectangular', 'distance': 25, 'yaw': %d}, 'sky': {'source': 'black'},"
                        + " 'image': {'width': 168, 'height': 84, 'bloom': 8, 'blur': " + blur + "}}";
        BufferedImage ahead = Rendered.of(api, scene.formatted(0)).picture();
        BufferedImage behind = Rendered.of(api, scene.formatted(180)).picture();

        assertThat(behind.getRGB(0, 44) >> 16 & 0xFF).isGreaterThan(50);
        for (int row = 0; row < 84; row++) {
            for (int column = 0; column < 168; column++) {
                assertThat(behind.getRGB(column, row) >> 16 & 0xFF)
                        .isCloseTo(ahead.getRGB((column + 84) % 168, row) >> 16 & 0xFF, within(1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'projection': 'bardeen'}, 'blackHole': {'cosmologicalConstant': 1e-4}  | /camera/projection | perspective
        'projection': 'bardeen'}, 'blackHole': {'cosmologicalConstant': -1e-4} | /camera/projection | perspective
        'projection': 'bardeen'}, 'method': 'carter'  | /method           | auto
        'projection': 'bardeen'}, 'lensing': false    | /lensing          | parallel
        'projection': 'bardeen', 'halfWidth': 1e13}   | /camera/halfWidth | 1e12
        'projection': 'bardeen', 'center': [0, 1e13]} | /camera/center/1  | 1e12
        'projection': 'bardeen', 'center': [0]}       | /camera/center    | 2
        'projection': 'fisheye', 'fov': 361}          | /camera/fov       | 360
        'fov': 180}                                   | /camera/fov       | fisheye
        """)
    void whatAProjectionCannotDoIsRefused(String camera, String pointer, String wayOut) {
        assertThat(api.post("/v1/renders", ("{'camera': {" + camera + "}").replace('\'', '"'))
                        .faults())
                .containsOnlyKeys(pointer)
                .allSatisfy((at, detail) -> assertThat(detail).contains(wayOut));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'projection': 'bardeen'}, 'units': 'si'                  | ``
        'projection': 'fisheye'}                                 | ``
        'projection': 'equirectangular', 'fov': 90}              | /camera/fov
        'projection': 'bardeen', 'distance': 9, 'yaw': 1}        | /camera/distance /camera/yaw
        'projection': 'bardeen'}, 'sky': {'radius': 50}          | /sky/radius
        'halfWidth': 9}                                          | /camera/halfWidth
        """)
    void theEchoedRequestGivesTheSamePictureAndWarnings(String camera, String idle) {
        Rendered first = Rendered.of(api, "{'image': {'width': 32, 'height': 16}, 'camera': {" + camera + "}");
        Rendered second = Rendered.of(api, first.job().get("request").toString());

        assertThat(String.join(" ", first.job().findValuesAsString("pointer"))).isEqualTo(idle);
        assertThat(second.job().get("warnings")).isEqualTo(first.job().get("warnings"));
        assertThat(second.file("image.png")).isEqualTo(first.file("image.png"));
    }
}
