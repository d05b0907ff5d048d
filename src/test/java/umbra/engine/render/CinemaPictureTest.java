package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cinema look's detail never aliases. Differences are in levels of luminance. */
class CinemaPictureTest {
    private static final String SCENE = """
        {'look': 'cinema', 'blackHole': {'spin': %s}, 'camera': {'inclination': %s, 'yaw': %s}, 'time': %s,
         'sky': {'source': 'black'}, 'image': {'width': %d, 'height': %d}}\
        """;

    @ParameterizedTest
    @CsvSource({"0, 0", "0.6, 60", "0.998, 85"})
    void aPictureIsCloseToOneFourTimesAsLarge(double spin, double inclination) {
        Picture small = Picture.of(SCENE.formatted(spin, inclination, 0, 0, 192, 108));
        Picture large = Picture.of(SCENE.formatted(spin, inclination, 0, 0, 768, 432));
        assertThat(small.rmsDifference(large.scaledDown(4))).isLessThan(7.5);
    }

    /** What shimmers changes as much in a small step as in a large one. What is smooth changes in proportion. */
    @ParameterizedTest
    @CsvSource({"0.015, 0", "0, 0.25"})
    void framesChangeSmoothly(double yaw, double time) {
        Picture first = Picture.of(SCENE.formatted(0.9, 80, 0, 0, 192, 108));
        Picture next = Picture.of(SCENE.formatted(0.9, 80, yaw, time, 192, 108));
        Picture later = Picture.of(SCENE.formatted(0.9, 80, 4 * yaw, 4 * time, 192, 108));
        assertThat(first.rmsDifference(next)).isPositive().isLessThan(0.5 * first.rmsDifference(later));
    }
}
