package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.color.Srgb;
import umbra.formats.image.ExrFile;
import umbra.testing.Api;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

/** Alpha, 16 bits and linear light, as other programs read them. */
@ExtendWith(UmbraExtension.class)
class CompositingTest {
    private static final String ROUTE = "/v1/renders";
    private static final String SCENE = """
        {'blackHole': {'spin': 0.9}, 'disk': {'opticalDepth': 0.7, 'fade': 0.5}, 'sky': {'source': '%s'}, 'formats': [%s],
         'image': {'width': 120, 'height': 70, 'samples': 4, 'bloom': 0, 'exposure': 1, 'bitDepth': %d}}\
        """;

    private final Api api;

    @TempDir
    Path folder;

    CompositingTest(Api api) {
        this.api = api;
    }

    /**
     * Seen face-on and without spin, a ray of impact parameter b meets the disk after a quarter turn. It has L = 0, so the
     * orbiting gas sees it at the cosine g b / r, with g = sqrt(1 - 3/r).
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1.5})
    void alphaIsWhatOneCrossingAbsorbs(double depth) throws IOException {
        JsonNode job = run("""
            {'blackHole': {'spin': 0}, 'camera': {'projection': 'bardeen', 'inclination': 0, 'halfWidth': 30}, 'sky': {'source': 'transparent'},
             'disk': {'opticalDepth': %s, 'outerRadius': 20}, 'formats': ['exr', 'png'],
             'image': {'width': 60, 'height': 60, 'samples': 1, 'bitDepth': 16}}\
            """.formatted(depth));
        float[] alpha = exr(job).alpha();
        Raster png = png(job);

        for (int column = 39; column < 49; column++) {
            double b = Math.hypot(column + 0.5 - 30, 0.5);
            double r = radiusAfterQuarterTurn(b);
            double expected = 1 - Math.exp(-depth / (Math.sqrt(1 - 3 / r) * b / r));
            assertThat((double) alpha[30 * 60 + column]).isCloseTo(expected, withinPercentage(0.06));
            assertThat(png.getSample(column, 30, 3) / 65_535.0).isCloseTo(expected, within(3e-5));
        }
        assertThat(alpha[0]).as("the sky").isZero();
        assertThat(alpha[30 * 60 + 30]).as("the shadow").isOne();
    }

    /** Binet's equation u'' = 3u² - u, from infinity, by the leapfrog. */
    private static double radiusAfterQuarterTurn(double b) {
        int steps = 10_000;
        double step = Math.PI / 2 / steps;
        double u = 0;
        double slope = 1 / b;
        for (int i = 0; i < steps; i++) {
            u += slope * step / 2;
            slope += (3 * u * u - u) * step;
            u += slope * step / 2;
        }
        return 1 / u;
    }

    @Test
    void aThinDisksLightIsTheSumOfItsSubrings() throws IOException {
        String request = """
            {'blackHole': {'spin': 0.9}, 'camera': {'inclination': 60, 'projection': 'bardeen', 'halfWidth': 9}, 'sky': {'source': 'black'},
             'disk': {'opticalDepth': 1e-4}, 'formats': ['exr'], %s
             'image': {'width': 96, 'height': 96, 'samples': 1, 'bloom': 0, 'exposure': 13}}\
            """;
        float[] whole = exr(run(request.formatted(""))).green();
        double[] sum = new double[whole.length];
        double[] totals = new double[5];
        for (int order = 0; order < totals.length; order++) {
            float[] subring =
                    exr(run(request.formatted("'subring': " + order + ","))).green();
            for (int i = 0; i < sum.length; i++) {
                sum[i] += subring[i];
                totals[order] += subring[i];
            }
        }

        assertThat(totals[1]).isGreaterThan(0.02 * totals[0]);
        assertThat(totals[2]).isPositive();
        assertThat(IntStream.range(0, sum.length)
                        .mapToDouble(i -> Math.abs(whole[i] - sum[i]))
                        .sum())
                .isLessThan(1e-3 * Arrays.stream(totals).sum());
    }

    @Test
    void aTransparentPictureOverBlackIsTheOneWithABlackSky() throws IOException {
        JsonNode transparent = run(SCENE.formatted("transparent", "'exr', 'png', 'jpeg'", 8));
        JsonNode black = run(SCENE.formatted("black", "'exr', 'png', 'jpeg'", 8));
        ExrFile premultiplied = exr(transparent);
        ExrFile opaque = exr(black);

        for (int channel = 0; channel < 3; channel++) {
            assertThat(premultiplied.channel(channel)).isEqualTo(opaque.channel(channel));
        }
        assertThat(premultiplied.alpha()).contains(0, 1);
        assertThat(opaque.alpha()).containsOnly(1);
        assertThat(api.file(transparent, "image.jpg")).isEqualTo(api.file(black, "image.jpg"));
        assertThat(png(black).getNumBands()).isEqualTo(3);
        assertThat(png(transparent).getNumBands()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"stars, 8", "stars, 16", "transparent, 8", "transparent, 16"})
    void anExrKeepsItsHighlightsAndHasThePngsDarkerTones(String sky, int bits) throws IOException {
        JsonNode job = run(SCENE.formatted(sky, "'exr', 'png'", bits)
                .replace("'samples': 4", "'samples': 1")
                .replace("'fade': 0.5", "'outerRadius': 60"));
        ExrFile exr = exr(job);
        Raster png = png(job);
        double white = (1 << bits) - 1;

        int compared = 0;
        float brightest = 0;
        for (int i = 0; i < exr.red().length; i++) {
            float largest = Math.max(exr.red()[i], Math.max(exr.green()[i], exr.blue()[i]));
            brightest = Math.max(brightest, largest);
            int[] pixel = png.getPixel(i % 120, i / 120, (int[]) null);
            double alpha = pixel.length == 4 ? pixel[3] / white : 1;
            assertThat(alpha).isCloseTo(exr.alpha()[i], within(5e-4 + 0.5 / white));
            if (largest > 0.002 && largest < 0.1 && alpha > 0.2) {
                compared++;
                for (int channel = 0; channel < 3; channel++) {
                    // The tone curve takes x³/2 off, which is 0.5% at most here.
                    double light = exr.channel(channel)[i];
                    assertThat(alpha * Srgb.decode(pixel[channel] / white))
                            .isCloseTo(light, within(0.006 * light + 0.7 / white));
                }
            }
        }
        assertThat(compared).isGreaterThan(50);
        assertThat(brightest).isGreaterThan(2);
        assertThat(png.getSampleModel().getSampleSize(0)).isEqualTo(bits);
        assertThat(JsonMapper.shared().readTree(exr.request())).isEqualTo(job.path("request"));
    }

    @Test
    void aSplitRenderAPreviewAndADirectResponseHaveTheSameBytes() {
        String request = SCENE.formatted("transparent", "'exr', 'png', 'jpeg'", 16)
                .replace("70", "150")
                .replace('\'', '"');
        JsonNode whole = api.run(ROUTE, request);
        JsonNode split = TestServer.shared(
                        "umbra.workers.part-work=1us",
                        "umbra.films.ray-memory=0B",
                        "umbra.films.ffmpeg=target/no-such-ffmpeg")
                .api()
                .run(ROUTE, request);

        assertThat(split.findValuesAsString("sha256")).hasSize(3).isEqualTo(whole.findValuesAsString("sha256"));
        assertThat(api.post("/v1/previews", request).expect(200).bytes()).isEqualTo(api.file(whole, "image.png"));
        assertThat(api.post(ROUTE, request, "Accept", "image/x-exr").expect(200).bytes())
                .isEqualTo(api.file(whole, "image.exr"));
    }

    @Test
    void aBitDepthIs8Or16AndOnlyForAPng() {
        assertThat(api.post(ROUTE, "{\"image\": {\"bitDepth\": 12}}").faults().get("/image/bitDepth"))
                .contains("12", "use 8 or 16");
        assertThat(run(SCENE.formatted("black", "'jpeg'", 16)).path("warnings").findValuesAsString("pointer"))
                .containsExactly("/image/bitDepth");
    }

    private JsonNode run(String request) {
        return api.run(ROUTE, request.replace('\'', '"'));
    }

    private ExrFile exr(JsonNode job) throws IOException {
        return ExrFile.read(api.file(job, "image.exr"), folder);
    }

    private Raster png(JsonNode job) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(api.file(job, "image.png")))
                .getRaster();
    }
}
