package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class LightCurveTest {
    private static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    private final Api api;

    LightCurveTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 60", "0.94, 0, 0, 4e10", "-0.6, 0.5, 1e-4, 60"})
    void aHotSpotsCurveHasThePeriodOfItsOrbit(double spin, double charge, double lambda, double distance) {
        double rho = Math.sqrt(10 - charge * charge - lambda / 3 * 1e4);
        double period = 2 * Math.PI * (spin * rho + 100) / rho;
        Filmed film = Filmed.of(api, """
            {'render': {'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s},
                        'camera': {'distance': %s, 'inclination': 60},
                        'disk': {'innerRadius': 8, 'outerRadius': 13, 'features': [{'radius': 10}]},
                        'image': {'width': 64, 'height': 48, 'samples': 4, 'bloom': 0}},
             'frames': 25, 'formats': ['zip'], 'tracks': {'time': [0, %s]}}\
            """.formatted(spin, charge, lambda, distance, 2 * period));
        double[] flux = film.fluxes();

        assertThat(film.times()[6]).isCloseTo(period / 2, withinPercentage(1e-10));
        for (int frame = 0; frame <= 12; frame++) {
            assertThat(flux[frame + 12]).isCloseTo(flux[frame], withinPercentage(1e-3));
        }
        // It beams towards the camera once an orbit, so no shorter period fits.
        int brightest = 0;
        for (int frame = 1; frame < 12; frame++) {
            brightest = flux[frame] > flux[brightest] ? frame : brightest;
        }
        assertThat(flux[brightest]).isGreaterThan(1.1 * Math.max(flux[brightest + 4], flux[brightest + 6]));
    }

    /** A pixel is brightest when the spot was at its φ one delay earlier. */
    @Test
    void theLensedCopyLagsAsTheDelayLayerSays() {
        String scene = """
            'camera': {'inclination': 75, 'fov': 22}, 'sky': {'source': 'black'},
            'disk': {'innerRadius': 7, 'outerRadius': 11, 'features': [{'radius': 9, 'size': 1.5, 'strength': 2}]},
            'image': {'width': 64, 'height': 64, 'samples': 1, 'bloom': 0, 'exposure': -4}\
            """;
        double period = 2 * Math.PI * 27;
        Rendered layers =
                Rendered.of(api, "{" + scene + ", 'formats': ['npz'], 'layers': ['order', 'radius', 'phi', 'delay']}");
        List<BufferedImage> frames = Filmed.of(
                        api,
                        "{'render': {%s}, 'frames': 60, 'formats': ['zip'], 'tracks': {'time': [0, %s]}}"
                                .formatted(scene, period * 59 / 60))
                .frames();
        int[] checked = new int[2];
        for (int row = 0; row < 64; row++) {
            for (int column = 0; column < 64; column++) {
                if (Math.abs(layers.layer("radius")[row][column] - 9) < 0.03) {
                    double expected = layers.layer("delay")[row][column] + layers.layer("phi")[row][column] * 27;
                    double seen = period * phaseOfFlash(frames, column, row);
                    assertThat(Math.IEEEremainder(seen - expected, period)).isCloseTo(0, within(0.5));
                    checked[(int) Math.min(layers.layer("order")[row][column], 1)]++;
                }
            }
        }
        assertThat(checked).doesNotContain(0);
    }

    /** As a share of the film, from the first Fourier component. */
    private static double phaseOfFlash(List<BufferedImage> frames, int column, int row) {
        double cos = 0;
        double sin = 0;
        for (int frame = 0; frame < frames.size(); frame++) {
            int red = frames.get(frame).getRaster().getSample(column, row, 0);
            cos += red * Math.cos(2 * Math.PI * frame / frames.size());
            sin += red * Math.sin(2 * Math.PI * frame / frames.size());
        }
        return Math.atan2(sin, cos) / (2 * Math.PI);
    }

    /**
     * So far from the hole space is flat, and a ring of one temperature, seen along its axis, fills the solid angle
     * between two cones.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'fov': 100}, 'image': {'width': 100, 'height': 100",
                "'fov': 100}, 'image': {'width': 100, 'height': 100, 'blur': 3, 'exposure': 2",
                "'projection': 'fisheye'}, 'image': {'width': 120, 'height': 120",
                "'projection': 'equirectangular', 'pitch': 70}, 'image': {'width': 200, 'height': 100"
            })
    void theFluxIsThatOfABlackbodyOverTheDisksSolidAngle(String view) {
        Filmed film = Filmed.of(api, """
            {'render': {'disk': {'innerRadius': 3e4, 'outerRadius': 1e5, 'shift': 'none',
                                 'temperature': {'model': 'custom', 'inner': 3000, 'outer': 3000}},
                        'camera': {'distance': 1e5, 'inclination': 0, %s, 'samples': 16}},
             'frames': 2, 'formats': ['zip'], 'tracks': {'time': [0, 1]}}\
            """.formatted(view));
        double solidAngle = 2 * Math.PI * (Math.cos(Math.atan(0.3)) - Math.cos(Math.atan(1)));
        double expected = STEFAN_BOLTZMANN * Math.pow(3000, 4) / Math.PI * solidAngle;

        assertThat(Arrays.stream(film.fluxes()))
                .hasSize(2)
                .allSatisfy(flux -> assertThat(flux).isCloseTo(expected, withinPercentage(0.5)));
    }
}
