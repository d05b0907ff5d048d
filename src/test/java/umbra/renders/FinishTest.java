package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** The blur, the legend and the scale bar. */
@ExtendWith(UmbraExtension.class)
class FinishTest {
    private final Api api;

    FinishTest(Api api) {
        this.api = api;
    }

    /**
     * The sharp picture is wider by a margin, since light comes in from beyond the frame, and is dim enough that nothing
     * is clipped. The largest size has too many cells to share, so each tile makes its own.
     */
    @ParameterizedTest
    @CsvSource({"200, 130, 0.6", "200, 130, 7.5", "120, 80, 30", "700, 400, 2"})
    void aBlurIsTheGaussianMeanOfTheLinearLight(int width, int height, double sigma) {
        int margin = (int) Math.ceil(4 * sigma);
        BufferedImage sharp = dimScene(width + 2 * margin, height + 2 * margin, width, 0);
        BufferedImage blurred = dimScene(width, height, width, sigma);
        double[] weights = IntStream.rangeClosed(-margin, margin)
                .mapToDouble(i -> Math.exp(-i * i / (2 * sigma * sigma)))
                .toArray();
        // Row 63 and column 96 lie on the borders of tiles.
        for (int y : new int[] {0, height / 2, 63, 64, height - 1}) {
            for (int x = 0; x < width; x += x > 90 && x < 100 ? 1 : 7) {
                double sum = 0;
                double total = 0;
                for (int j = 0; j < weights.length; j++) {
                    for (int i = 0; i < weights.length; i++) {
                        sum += weights[i] * weights[j] * linear(red(sharp, x + i, y + j));
                        total += weights[i] * weights[j];
                    }
                }
                assertThat((double) red(blurred, x, y)).as("(%d, %d)", x, y).isCloseTo(level(sum / total), within(2.0));
            }
        }
    }

    @Test
    void lightBrighterThanWhiteSpreadsWithAllItsStrength() {
        String request = """
            {'camera': {'inclination': 0, 'fov': 60}, 'sky': {'source': 'black'},
             'disk': {'innerRadius': 6, 'outerRadius': 7, 'color': 'plain', 'brightness': {'law': 'linear'}},
             'image': {'width': 60, 'height': 60, 'bloom': 0, 'blur': 10, 'exposure': %d}}\
            """;
        double once = linear(red(Rendered.of(api, request.formatted(2)).picture(), 30, 30));
        double twice = linear(red(Rendered.of(api, request.formatted(3)).picture(), 30, 30));
        assertThat(twice / once).isCloseTo(2, within(0.05));
    }

    @Test
    void theWidestBlurOfTheSmallestPictureLeavesTheLayersSharp() {
        String request = "{'image': {'width': 3, 'height': 1, 'blur': %d}, 'formats': ['png', 'npz']}";
        assertThat(Rendered.of(api, request.formatted(1000)).file("layers.npz"))
                .isEqualTo(Rendered.of(api, request.formatted(0)).file("layers.npz"));
    }

    /** The bar is 20 µas in the first, and 10° in the second. */
    @ParameterizedTest
    @CsvSource({"1e11, 4e-8, 5.5555556e-9", "100, 60, 10"})
    void theScaleBarSpansARoundAngle(double distance, double fov, double degrees) {
        BufferedImage picture = Rendered.of(api, """
            {'camera': {'distance': %s, 'fov': %s}, 'disk': {'enabled': false}, 'sky': {'source': 'black'},
             'image': {'width': 500, 'height': 200, 'samples': 1, 'scaleBar': true}}\
            """.formatted(distance, fov)).picture();
        long longest = IntStream.range(0, 200)
                .mapToLong(y -> IntStream.range(0, 500)
                        .filter(x -> red(picture, x, y) == 255)
                        .count())
                .max()
                .orElseThrow();
        assertThat((double) longest)
                .isCloseTo(Math.toRadians(degrees) * 250 / Math.tan(Math.toRadians(fov / 2)), within(0.5));
    }

    @Test
    void theLegendOfRedshiftRunsFromRedThroughWhiteToBlue() {
        String request = """
            {'disk': {'color': 'redshift'}, 'sky': {'source': 'black'}, 'camera': {'fov': 90},
             'image': {'width': 400, 'height': 300, 'samples': 1, 'bloom': 0, 'legend': %b}}\
            """;
        BufferedImage with = Rendered.of(api, request.formatted(true)).picture();
        BufferedImage without = Rendered.of(api, request.formatted(false)).picture();
        assertThat(with.getRGB(0, 0, 400, 230, null, 0, 400)).isEqualTo(without.getRGB(0, 0, 400, 230, null, 0, 400));
        int[] bar = IntStream.range(0, 400)
                .map(x -> with.getRGB(x, 264) & 0xFFFFFF)
                .filter(rgb -> rgb != 0)
                .toArray();
        assertThat(bar[0]).isBetween(0xFF0000, 0xFF4000);
        assertThat(bar[bar.length / 2]).isGreaterThan(0xF00000).matches(rgb -> (rgb & 255) > 240);
        assertThat(bar[bar.length - 1]).isLessThan(0x200000).matches(rgb -> (rgb & 255) == 255);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'disk': {'color': 'plain'}                  | 'legend': true   | /image/legend
        'disk': {'enabled': false}                  | 'legend': true   | /image/legend
        'formats': ['npz']                          | 'blur': 2        | /image/blur
        'disk': {'temperature': {'peak': 1e12}}     | 'legend': true   | /image
        """)
    void whatCannotShowIsWarnedOf(String scene, String image, String pointer) {
        Rendered render = Rendered.of(api, "{%s, 'image': {'width': 40, 'height': 20, %s}}".formatted(scene, image));
        assertThat(render.job().findValuesAsString("pointer")).contains(pointer);
    }

    private BufferedImage dimScene(int width, int height, int widthOf60Degrees, double blur) {
        double fov = 2 * Math.toDegrees(Math.atan(Math.tan(Math.PI / 6) * width / widthOf60Degrees));
        return Rendered.of(api, """
            {'camera': {'distance': 40, 'fov': %s}, 'sky': {'source': 'grid'},
             'disk': {'outerRadius': 15, 'brightness': {'law': 'linear'}},
             'image': {'width': %d, 'height': %d, 'blur': %s, 'bloom': 0, 'exposure': -1, 'samples': 16}}\
            """.formatted(fov, width, height, blur)).picture();
    }

    private static int red(BufferedImage picture, int x, int y) {
        return picture.getRGB(x, y) >> 16 & 255;
    }

    private static double linear(int level) {
        return level <= 10 ? level / 255.0 / 12.92 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
    }

    private static double level(double light) {
        return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
    }
}
