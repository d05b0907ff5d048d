package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Reference;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

/** An observation as a caller gets it. */
@ExtendWith(UmbraExtension.class)
class ObservationTest {
    private static final double RADIANS_PER_MICROARCSECOND = Math.PI / 648e9;

    /** A disk round Sagittarius A*, with the observation's and the request's further fields. */
    private static final String SCENE = """
{'blackHole': {'spin': 0.7, 'mass': 4.3e6}, 'camera': {'projection': 'bardeen', 'inclination': 65, 'halfWidth': 25, 'roll': 20},
 'disk': {'outerRadius': 12, 'atmosphere': 'scattering', 'temperature': {'peak': 1e10}},
 'image': {'width': 100, 'height': 130, 'samples': 4}, 'observation': {'polarization': true%s}, %s}\
""";

    private final Api api;

    ObservationTest(Api api) {
        this.api = api;
    }

    private static double sum(double[][] layer) {
        return Arrays.stream(layer).flatMapToDouble(Arrays::stream).sum();
    }

    @ParameterizedTest
    @CsvSource({"disk, auto", "disk-knds, auto", "disk-knds, carter"})
    void theLayersMeetTheReference(String name, String method) {
        JsonNode scene = Reference.observation(name);
        ObjectNode request = ((ObjectNode) scene.get("request")).put("method", method);
        request.putArray("formats").add("npz");
        Rendered render = Rendered.of(api, request.toString());

        double flux = render.job().at("/result/observation/flux").asDouble();
        assertThat(sum(render.layer("stokesI"))).isCloseTo(flux, withinPercentage(1e-10));
        for (Map.Entry<String, JsonNode> layer : scene.get("layers").properties()) {
            double error = 0;
            for (int pixel = 0; pixel < 144; pixel++) {
                JsonNode expected = layer.getValue().get(pixel / 12).get(pixel % 12);
                double value = render.layer(layer.getKey())[pixel / 12][pixel % 12];
                assertThat(Double.isNaN(value)).isEqualTo(expected.isNull());
                error += expected.isNull() ? 0 : Math.abs(value - expected.asDouble());
            }
            // Q and U are a few hundredths of the flux, so they are held more tightly.
            double allowed = switch (layer.getKey()) {
                case "emissionCosine" -> 144e-6;
                case "stokesI" -> 1e-4 * flux;
                default -> 1e-5 * flux;
            };
            assertThat(error).as(layer.getKey()).isLessThan(allowed);
        }
    }

    @Test
    void visibilitiesAreTheSumOverStokesIBeforeTheBeam() {
        String products =
                "'formats': ['npz'], 'products': {'visibilities': {'baselines': [[0, 0], [3e9, 0], [-1e9, 4.5e9]]}}";
        Rendered sharp = Rendered.of(api, SCENE.formatted("", products));
        Rendered smooth = Rendered.of(api, SCENE.formatted(", 'beam': 20", products));
        double[][] rows = sharp.table("visibilities.csv", "u,v,real,imaginary,amplitude,phase");

        double flux = sharp.job().at("/result/observation/flux").asDouble();
        double pixel = sharp.job().at("/result/pixelSize/microarcseconds").asDouble() * RADIANS_PER_MICROARCSECOND;
        double[][] image = sharp.layer("stokesI");
        assertThat(rows[0][2]).isCloseTo(flux, withinPercentage(1e-10));
        for (double[] row : rows) {
            double real = 0;
            double imaginary = 0;
            for (int y = 0; y < 130; y++) {
                for (int x = 0; x < 100; x++) {
                    double phase = 2 * Math.PI * pixel * (row[0] * (49.5 - x) + row[1] * (64.5 - y));
                    real += image[y][x] * Math.cos(phase);
                    imaginary += image[y][x] * Math.sin(phase);
                }
            }
            assertThat(Arrays.copyOfRange(row, 2, 5))
                    .containsExactly(new double[] {real, imaginary, Math.hypot(real, imaginary)}, within(1e-12 * flux));
            assertThat(row[5]).isCloseTo(Math.toDegrees(Math.atan2(imaginary, real)), within(1e-8));
        }
        assertThat(smooth.file("visibilities.csv")).isEqualTo(sharp.file("visibilities.csv"));
        // A Gaussian adds its variance to the picture's.
        double sigma = 20 * RADIANS_PER_MICROARCSECOND / pixel / Math.sqrt(8 * Math.log(2));
        assertThat(secondMoment(smooth.layer("stokesI")) - secondMoment(image))
                .isCloseTo(sigma * sigma * flux, withinPercentage(0.01));
        assertThat(sum(smooth.layer("stokesU"))).isCloseTo(sum(sharp.layer("stokesU")), withinPercentage(0.01));
    }

    private static double secondMoment(double[][] image) {
        return IntStream.range(0, 130)
                .mapToDouble(
                        y -> Math.pow(y - 64.5, 2) * Arrays.stream(image[y]).sum())
                .sum();
    }

    @Test
    void aThinRingHasTheNullsOfJ0() {
        Rendered ring = Rendered.of(api, """
{'blackHole': {'mass': 4e6}, 'camera': {'projection': 'bardeen', 'inclination': 0, 'halfWidth': 11000},
 'disk': {'innerRadius': 9950, 'outerRadius': 10050, 'opticalDepth': 1, 'temperature': {'model': 'custom', 'inner': 1e4, 'outer': 1e4}},
 'image': {'width': 256, 'height': 256}, 'observation': {'distance': 8000},
 'products': {'visibilities': {'max': 7e6, 'points': 701}}}\
""");
        double[][] rows = ring.table("visibilities.csv", "u,v,real,imaginary,amplitude,phase");

        // Seen face-on, a far ring of radius r appears at r + 1.
        double radius = 10_001 * 4e6 * 1476.625 / (8000 * 3.0856776e16);
        for (int cut = 0; cut < 2; cut++) {
            List<Double> nulls = new ArrayList<>();
            for (int i = 701 * cut + 1; i < 701 * (cut + 1); i++) {
                if (rows[i][2] * rows[i - 1][2] < 0) {
                    double length = rows[i][1 - cut] - 1e4 * rows[i][2] / (rows[i][2] - rows[i - 1][2]);
                    nulls.add(2 * Math.PI * length * radius);
                }
            }
            assertThat(nulls.stream().mapToDouble(x -> x).toArray())
                    .containsExactly(new double[] {2.404826, 5.520078, 8.653728}, within(5e-3));
        }
    }

    @Test
    void partsAPreviewAndASingleRayAgreeWithTheWhole() {
        String request = SCENE.formatted(
                        "",
                        "'formats': ['png', 'npz', 'fits', 'exr'], 'products': {'spectrum': {'min': 230e9, 'max': 1e15, 'points': 5}, 'visibilities': {}}")
                .replace('\'', '"');
        Rendered whole = Rendered.of(api, request);
        Rendered split = Rendered.of(
                TestServer.shared(
                                "umbra.workers.part-work=1us",
                                "umbra.films.ray-memory=0B",
                                "umbra.films.ffmpeg=target/no-such-ffmpeg")
                        .api(),
                request);
        ApiResponse preview = api.post("/v1/previews", request).expect(200);
        JsonNode ray = api.post("/v1/rays", "{\"col\": 41, \"row\": 64, \"render\": " + request + "}")
                .expect(200)
                .json();

        assertThat(split.job().findValuesAsString("sha256"))
                .hasSize(9)
                .isEqualTo(whole.job().findValuesAsString("sha256"));
        JsonNode result = whole.job().at("/result/observation");
        assertThat(split.job().at("/result/observation")).isEqualTo(result);
        assertThat(preview.bytes()).isEqualTo(whole.file("image.png"));
        assertThat(JsonMapper.shared().readTree(preview.header("Umbra-Observation")))
                .isEqualTo(result);
        assertThat(ray.get("stokesU").asDouble()).isNotZero().isEqualTo(whole.layer("stokesU")[64][41]);
        assertThat(whole.table("spectrum.csv", "frequency,flux,q,u,v")[0][1])
                .isCloseTo(result.get("flux").asDouble(), withinPercentage(1e-6));
        assertThat(whole.job().get("warnings")).isEmpty();
        assertThat(Rendered.of(api, whole.job().get("request").toString()).job().get("warnings"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "sqrt", "log"})
    void thePictureIsStokesIInTheColorMap(String stretch) {
        Rendered render = Rendered.of(
                api,
                SCENE.formatted(", 'beam': 10", "'formats': ['png', 'npz']")
                        .replace("'samples': 4", "'samples': 1, 'ticks': false, 'stretch': '" + stretch + "'"));
        double[][] flux = render.layer("stokesI");
        double peak = Arrays.stream(flux).flatMapToDouble(Arrays::stream).max().orElseThrow();
        BufferedImage picture = render.picture();

        for (int x = 0; x < 100; x++) {
            double share = flux[66][x] / peak;
            double place = switch (stretch) {
                case "linear" -> share;
                case "sqrt" -> Math.sqrt(share);
                default -> 1 + Math.log10(share) / 4;
            };
            // Gnuplot's formulas 34 to 36 define afmhot.
            double[] expected = DoubleStream.of(0, 0.5, 1)
                    .map(lag -> 255 * Math.max(0, Math.min(1, 2 * place - lag)))
                    .toArray();
            Color color = new Color(picture.getRGB(x, 66));
            assertThat(new double[] {color.getRed(), color.getGreen(), color.getBlue()})
                    .containsExactly(expected, within(1.5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
'observation': {}, 'camera': {'projection': 'fisheye'}                      | /camera/projection
'observation': {}, 'camera': {'velocity': {'phi': 0.1}}                     | /camera/velocity
'observation': {}, 'image': {'width': 4000, 'height': 4000}                 | /image
'observation': {'distance': 1e-6}, 'blackHole': {'mass': 1e9}               | /observation/distance
'observation': {}, 'products': {'spectrum': {'min': 1e12, 'max': 1e11}}     | /products/spectrum/max
'observation': {}, 'products': {'visibilities': {'baselines': [[1, 2, 3]]}} | /products/visibilities/baselines/0
'products': {'spectrum': {}}                                                | /products/spectrum
'formats': ['npz'], 'layers': ['stokesI']                                   | /layers
""")
    void whatCannotBeObservedIsRefused(String fields, String pointer) {
        assertThat(api.post("/v1/renders", "{" + fields.replace('\'', '"') + "}")
                        .faults())
                .containsOnlyKeys(pointer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
'disk': {'atmosphere': 'scattering'}                                | 'colorMap': 'gray' | no-effect /disk/atmosphere, no-effect /image/colorMap
'observation': {}, 'sky': {'source': 'grid'}                        | 'bloom': 2         | no-effect /sky/source, no-effect /image/bloom
'observation': {}, 'disk': {'enabled': false}                       | 'ticks': true      | no-light /observation, no-effect /image/ticks
'observation': {}, 'products': {'visibilities': {'max': 1e20}}      | 'samples': 1       | aliased /products/visibilities
""")
    void whatHasNoEffectIsWarnedOf(String fields, String image, String warnings) {
        String request = "{%s, 'image': {'width': 8, 'height': 8, %s}}".formatted(fields, image);
        assertThat(api.post("/v1/previews", request.replace('\'', '"'))
                        .expect(200)
                        .header("Umbra-Warnings"))
                .isEqualTo(warnings);
    }
}
