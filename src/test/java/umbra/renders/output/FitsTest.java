package umbra.renders.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.renders.Rendered;
import umbra.renders.ScienceTools;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** layers.fits, as fitsverify and astropy read it. */
@ExtendWith(UmbraExtension.class)
class FitsTest {
    private static final double METRES_IN_M = 14_766.250_380_5;

    private final Api api;

    @TempDir
    private Path folder;

    FitsTest(Api api) {
        this.api = api;
    }

    @Test
    void eachLayerIsANamedExtensionWithItsUnitAndTheScene() throws IOException {
        Rendered render = Rendered.of(api, """
            {'units': 'si', 'blackHole': {'spin': 0.9, 'charge': 0.1, 'cosmologicalConstant': -1.2345678901234566e-13},
             'camera': {'distance': 9e5, 'inclination': 70}, 'image': {'width': 37, 'height': 75}, 'formats': ['npz', 'fits'],
             'layers': ['fate', 'order', 'radius', 'theta', 'phi', 'redshift', 'temperature', 'delay']}\
            """);
        JsonNode file = read(List.of(render)).get(0);

        Map<String, String> units =
                Map.of("radius", "m", "theta", "rad", "phi", "rad", "temperature", "K", "delay", "s");
        assertThat(file.propertyNames())
                .containsExactly(
                        "PRIMARY", "FATE", "ORDER", "RADIUS", "THETA", "PHI", "REDSHIFT", "TEMPERATURE", "DELAY");
        render.layers().forEach((name, values) -> {
            JsonNode image = file.get(name.toUpperCase(Locale.ROOT));
            assertThat(array(image.get("data"))).as(name).isEqualTo(values);
            assertThat(image.get("type").asString()).isEqualTo(name.matches("fate|order") ? "uint8" : "float64");
            assertThat(image.at("/header/BUNIT").asString()).isEqualTo(units.getOrDefault(name, ""));
        });
        for (JsonNode header : file.findValues("header")) {
            assertThat(header.get("SPIN").asDouble()).isEqualTo(0.9);
            assertThat(header.get("LAMBDA").asDouble()).isEqualTo(-1.2345678901234566e-13);
            assertThat(header.get("DISTANCE").asDouble()).isEqualTo(9e5);
            assertThat(header.get("INCLIN").asDouble()).isEqualTo(70);
            assertThat(header.get("R_G").asDouble()).isCloseTo(METRES_IN_M, withinPercentage(1e-8));
        }
        assertThat(file.at("/FATE/header/FATE1").asString()).isEqualTo("disk");
    }

    /** Without lensing a ray ends where it looks. From the equator at φ = 0, longitude is 180° − φ. */
    @Test
    void astropyFindsWhereEachPixelLooks() throws IOException {
        List<Rendered> renders = new ArrayList<>();
        for (String projection : List.of("perspective', 'fov': 100", "fisheye', 'fov': 300", "equirectangular'")) {
            for (String aim : List.of(
                    "0,0,0", "-40,25,70", "10,0,30", "0,0,180", "-70,-35,0", "30,90,20", "30,-90,20", "400,-130,-15")) {
                renders.add(Rendered.of(
                        api,
                        ("{'lensing': false, 'formats': ['fits'], 'layers': ['theta', 'phi'], 'image': {'width': 9,"
                                        + " 'height': 6}, 'camera': {'inclination': 90, 'projection': '" + projection
                                        + ", 'yaw': %s, 'pitch': %s, 'roll': %s}}")
                                .formatted((Object[]) aim.split(","))));
            }
        }
        for (JsonNode file : read(renders)) {
            double[][] theta = array(file.at("/THETA/data"));
            double[][] phi = array(file.at("/PHI/data"));
            double[][] longitude = array(file.at("/PHI/world/0"));
            double[][] latitude = array(file.at("/PHI/world/1"));
            for (int row = 0; row < 6; row++) {
                for (int column = 0; column < 9; column++) {
                    boolean outsideTheDome =
                            file.at("/PHI/header/CAMERA").asString().equals("fisheye")
                                    && Math.hypot(column - 4, row - 2.5) > 3;
                    if (!outsideTheDome) {
                        RealVector read = direction(
                                Math.toRadians(longitude[row][column]), Math.toRadians(latitude[row][column]));
                        assertThat(read.getDistance(
                                        direction(Math.PI - phi[row][column], Math.PI / 2 - theta[row][column])))
                                .as(() -> file.at("/PHI/header").toString())
                                .isLessThan(1e-12);
                    }
                }
            }
        }
    }

    @Test
    void astropyFindsTheScreensAxes() throws IOException {
        String scene = "{'formats': ['fits'], 'layers': ['radius'], 'image': {'width': 8, 'height': 5}, %s}";
        List<JsonNode> files = read(List.of(
                Rendered.of(
                        api,
                        scene.formatted("'camera': {'projection': 'bardeen', 'halfWidth': 12, 'center': [2, -1]}")),
                Rendered.of(
                        api,
                        scene.formatted(
                                "'units': 'si', 'camera': {'projection': 'bardeen', 'halfWidth': 4e5, 'roll': 90}")),
                Rendered.of(api, scene.formatted("'camera': {'distance': 1e12, 'fov': 1e-10}"))));

        assertThat(files.get(0).at("/RADIUS/header/BUNIT").asString()).isEqualTo("GM/c**2");
        assertThat(files.get(1).at("/RADIUS/header/CUNIT1").asString()).isEqualTo("m");
        double h = Math.toRadians(0.5e-10);
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 8; column++) {
                double x = 2 * (column + 0.5) / 8 - 1;
                double y = (1 - 2 * (row + 0.5) / 5) * 5 / 8;
                assertThat(place(files.get(0), "world", column, row))
                        .containsExactly(new double[] {2 + 12 * x, -1 + 12 * y}, within(1e-12));
                // Turned clockwise, the picture's top is the screen's right.
                assertThat(place(files.get(1), "world", column, row))
                        .containsExactly(new double[] {4e5 * y, -4e5 * x}, within(1e-8));
                assertThat(place(files.get(2), "screen", column, row))
                        .containsExactly(new double[] {h * x, h * y}, within(1e-14 * h));
            }
        }
    }

    @Test
    void theHeaderKeepsACallersTextAndMakesTheFileAgain() throws IOException {
        String text = ("it's & \"é\" \uD83D\uDD73 / \\ \n\u007f'' &' END" + " ".repeat(90)).repeat(3);
        Map<String, Object> request = Map.of(
                "formats", List.of("fits"),
                "image", Map.of("width", 3, "height", 2),
                "sky", Map.of("source", "black", "id", text));
        Rendered first =
                Rendered.of(api, JsonMapper.shared().writeValueAsString(request).replace("'", "\\u0027"));
        String kept = read(List.of(first)).get(0).at("/PRIMARY/header/REQUEST").asString();

        assertThat(JsonMapper.shared().readTree(kept)).isEqualTo(first.job().get("request"));
        assertThat(JsonMapper.shared().readTree(kept).at("/sky/id").asString()).isEqualTo(text);
        assertThat(Rendered.of(api, kept).file("layers.fits")).isEqualTo(first.file("layers.fits"));
    }

    private List<JsonNode> read(List<Rendered> renders) throws IOException {
        List<String> paths = new ArrayList<>();
        for (Rendered render : renders) {
            paths.add(Files.write(folder.resolve(paths.size() + ".fits"), render.file("layers.fits"))
                    .toString());
        }
        ScienceTools.fitsverify(paths);
        return JsonMapper.shared()
                .readTree(ScienceTools.python("src/test/python/read_fits.py", paths))
                .valueStream()
                .toList();
    }

    private static double[][] array(JsonNode rows) {
        return rows.valueStream()
                .map(row -> row.valueStream()
                        .mapToDouble(value -> value.isNull() ? Double.NaN : value.asDouble())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] place(JsonNode file, String system, int column, int row) {
        return file.get("RADIUS")
                .get(system)
                .valueStream()
                .mapToDouble(axis -> axis.get(row).get(column).asDouble())
                .toArray();
    }

    private static RealVector direction(double longitude, double latitude) {
        double level = Math.cos(latitude);
        return new ArrayRealVector(
                new double[] {level * Math.cos(longitude), level * Math.sin(longitude), Math.sin(latitude)});
    }
}
