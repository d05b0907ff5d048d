package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.sampling.RenderStats;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

/** A picture from interpolated rays, beside the one in which every ray is traced. */
class InterpolationTest {

    private static final int WIDTH = 400;
    private static final int HEIGHT = 240;

    /** Thin rings, narrow and nearly edge-on disks, small holes, and cameras at the horizon are among them. */
    static Stream<String> scenes() {
        Random random = new Random(20);
        Stream<String> drawn = Stream.generate(() -> {
                    double inner = 7 + 10 * random.nextDouble();
                    double width = any(random, 0.002, 0.05, 1.0, 10.0, 300.0);
                    String look = any(random, "", "", "'look': 'cinema',", "'subring': 1,");
                    return """
{%s 'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'sky': {'source': '%s'},
'disk': {'innerRadius': %s, 'outerRadius': %s %s},
'camera': {'distance': %s, 'inclination': %s, 'roll': %s %s},
'image': {'width': %d, 'height': %d, 'samples': %d, 'interpolate': INTERPOLATE}}\
""".formatted(
                                    look,
                                    any(random, 0.0, 0.6, 0.95, -0.2),
                                    any(random, 0.0, 0.0, 0.3),
                                    any(random, 0.0, 0.0, -1e-7),
                                    any(random, "stars", "stars", "grid"),
                                    inner,
                                    inner + width,
                                    any(random, "", "", ", 'opticalDepth': 0.3"),
                                    any(random, 2.02, 5.0, 12.0, 30.0, 60.0, 60.0, 1e3, 1e5),
                                    any(random, 89.9, 89.0, 90.3, 2.0, 180 * random.nextDouble(), 80.0),
                                    any(random, 0.0, 360 * random.nextDouble()),
                                    any(
                                            random,
                                            "",
                                            "",
                                            ", 'velocity': {'r': -0.5, 'phi': 0.8}",
                                            ", 'fov': 70",
                                            ", 'projection': 'equirectangular'",
                                            ", 'projection': 'fisheye'"),
                                    WIDTH,
                                    HEIGHT,
                                    any(random, 1, 16));
                })
                .limit(22);
        return Stream.concat(drawn, Stream.of(6, 14).map(time -> """
{'blackHole': {'spin': 0.6}, 'camera': {'ride': {'start': {'r': 5.5, 'theta': 75, 'velocity': {'r': 0, 'theta': 0, 'phi': 0}}, 'properTime': %d}},
 'image': {'width': %d, 'height': %d, 'interpolate': INTERPOLATE}}""".formatted(time, WIDTH, HEIGHT)));
    }

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @ParameterizedTest(name = "scene {index}")
    @MethodSource("scenes")
    void aPictureStaysWithinTwoLevelsAndLosesNoImageOfTheDisk(String request) {
        Rendered traced = Rendered.of(request.replace("INTERPOLATE", "false"), Outputs.PICTURE);
        Rendered interpolated = Rendered.of(request.replace("INTERPOLATE", "true"), Outputs.PICTURE);

        long off = IntStream.range(0, WIDTH * HEIGHT)
                .filter(pixel -> traced.difference(interpolated, pixel) > 2)
                .count();
        assertThat(off).as(request).isLessThanOrEqualTo(WIDTH * HEIGHT / 1000);
        assertThat(interpolated.stats.fates()).as(request).isEqualTo(traced.stats.fates());
        assertThat(interpolated.stats.flux()).as(request).isCloseTo(traced.stats.flux(), withinPercentage(1e-3));
    }

    @Test
    void mostOfTheWorkIsSaved() {
        String request = "{'blackHole': {'spin': 0.9}, 'image': {'samples': 1, 'bloom': 0, 'interpolate': %s}}";

        assertThat(Rendered.of(request.formatted(true), Outputs.PICTURE).work)
                .isLessThan(0.4 * Rendered.of(request.formatted(false), Outputs.PICTURE).work);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9})
    void layersAreTracedAndLeaveThePictureAsItIs(double spin) {
        String request = "{'blackHole': {'spin': " + spin + "}, 'image': {'width': 300, 'height': 200}}";
        Set<Layer> layers = Set.of(Layer.PHI);

        Rendered both = Rendered.of(request, new Outputs(true, layers, Units.GEOMETRIC));

        assertThat(both.pixels.toByteArray())
                .isEqualTo(Rendered.of(request, Outputs.PICTURE).pixels.toByteArray());
        assertThat(both.layers.toByteArray())
                .isEqualTo(Rendered.of(request, new Outputs(false, layers, Units.GEOMETRIC))
                        .layers
                        .toByteArray());
    }

    private static final class Rendered implements Progress {
        final ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        final ByteArrayOutputStream layers = new ByteArrayOutputStream();
        byte[] rgb;
        RenderStats stats;
        double work;

        static Rendered of(String request, Outputs outputs) {
            Rendered result = new Rendered();
            result.stats = new Renderer(
                            Scenes.of(request), outputs, Kernel.fastest(), new Workers(Runnable::run, 1, result))
                    .render(band -> {
                        result.pixels.writeBytes(outputs.picture() ? band.rgb() : new byte[0]);
                        outputs.layers().forEach(layer -> result.layers.writeBytes(band.layer(layer)));
                    });
            result.rgb = result.pixels.toByteArray();
            return result;
        }

        int difference(Rendered other, int pixel) {
            return IntStream.range(3 * pixel, 3 * pixel + 3)
                    .map(i -> Math.abs(Byte.toUnsignedInt(rgb[i]) - Byte.toUnsignedInt(other.rgb[i])))
                    .max()
                    .orElseThrow();
        }

        @Override
        public void checkCancelled() {}

        @Override
        public void spend(double seconds) {
            work += seconds;
        }
    }
}
