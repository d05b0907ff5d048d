package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

/** A picture is close to the mean of a far finer one, however fine the disk's features are. */
class FilteringTest {
    @ParameterizedTest
    @CsvSource({"turbulence, 0.12, 0.7, 9", "spiral, 0.3, 3, 2.5"})
    void fineFeaturesDoNotAlias(String type, double size, double strength, double levels) {
        String feature = "{'type': '%s', 'size': %s, 'strength': %s}".formatted(type, size, strength);
        String scene = """
                        {'camera': {'inclination': 82, 'distance': 80, 'fov': 12, 'yaw': -8}, 'sky': {'source': 'black'},
                         'disk': {'outerRadius': 24, 'temperature': {'peak': 2000}, 'features': [%s]},
                         'image': {'width': %d, 'height': %d, 'bloom': 0, 'exposure': -6}}\
            """;
        Picture small = Picture.of(scene.formatted(feature, 160, 100));
        Picture large = Picture.of(scene.formatted(feature, 640, 400));
        assertThat(small.rmsDifference(large.scaledDown(4))).isLessThan(levels);
    }

    @Test
    void thePartsOfABlurredPictureDoAboutTheWorkOfTheWhole() {
        Scene scene = Scenes.of(
                "{'image': {'width': 16, 'height': 512, 'blur': 2, 'samples': 1, 'bloom': 0}, 'disk': {'enabled':"
                        + " false}}");
        double parts = IntStream.range(0, 8)
                .mapToDouble(band -> work(scene, band, band + 1))
                .sum();
        assertThat(parts / work(scene, 0, 8)).isBetween(1.0, 1.3);
    }

    private static double work(Scene scene, int firstBand, int endBand) {
        double[] spent = {0};
        Progress counting = new Progress() {
            @Override
            public void checkCancelled() {}

            @Override
            public void spend(double coreSeconds) {
                spent[0] += coreSeconds;
            }
        };
        new Renderer(scene, Outputs.PICTURE, Kernel.SCALAR, new Workers(Runnable::run, 1, counting))
                .render(firstBand, endBand, band -> {});
        return spent[0];
    }
}
