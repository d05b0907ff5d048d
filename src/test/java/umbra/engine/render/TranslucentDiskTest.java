package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Workers;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

class TranslucentDiskTest {
    private static final String SCENE = """
        {'blackHole': {'spin': 0.7}, 'sky': {'source': 'black'}, 'image': {'width': 120, 'height': 68},
         'disk': {%s 'features': [{'type': 'hot-spot'}]}}\
        """;

    @ParameterizedTest
    @ValueSource(strings = {"", "'fade': 0.5,", "'plunging': true,"})
    void aVeryDeepDiskGivesTheOpaquePicture(String more) {
        Picture deep = Picture.of(SCENE.formatted(more + "'opticalDepth': 1e6,"));
        assertThat(deep.rmsDifference(Picture.of(SCENE.formatted(more)))).isZero();
    }

    @Test
    void aDiskThatRaysStillPassThroughComesCloseToIt() {
        String scene = "{'sky': {'source': 'grid'}, 'image': {'width': 120, 'height': 68, 'samples': 1}, 'disk': {%s}}";
        Picture deep = Picture.of(scene.formatted("'opticalDepth': 15"));
        assertThat(deep.rmsDifference(Picture.of(scene.formatted("")))).isLessThan(0.05);
    }

    /** From far above, gas at r has the speed 1/√r at right angles to the ray, so μ is 1 to about 1/r. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.5, 3})
    void aLightCurveHasTheShareOfTheOpaqueFluxThatTheDepthGives(double depth) {
        String scene = """
            {'camera': {'inclination': 0, 'distance': 1e8}, 'image': {'width': 32, 'height': 32, 'samples': 1},
             'disk': {%s 'innerRadius': 1e5, 'outerRadius': 3e5}}\
            """;
        assertThat(flux(scene.formatted("'opticalDepth': " + depth + ",")) / flux(scene.formatted("")))
                .isCloseTo(-Math.expm1(-depth), withinPercentage(0.01));
    }

    @Test
    void theSubringsOfAThinDiskAddUpToItsFlux() {
        String scene = """
            {%s 'blackHole': {'spin': 0.9}, 'image': {'width': 96, 'height': 54, 'samples': 1},
             'disk': {'opticalDepth': 1e-5, 'fade': 0.3, 'plunging': true, 'filaments': 1}}\
            """;
        double subrings = IntStream.range(0, 6)
                .mapToDouble(n -> flux(scene.formatted("'subring': " + n + ",")))
                .sum();
        assertThat(subrings).isCloseTo(flux(scene.formatted("")), withinPercentage(0.1));
    }

    /** The second subring is a twentieth of a pixel wide here. */
    @Test
    void aRingThatPassesBetweenThePixelsCentresIsFound() {
        String scene = """
            {'subring': 2, 'blackHole': {'spin': 0.5}, 'camera': {'projection': 'bardeen', 'inclination': 30, 'halfWidth': 7},
             'image': {'width': %1$d, 'height': %1$d}}\
            """;
        assertThat(flux(scene.formatted(48))).isCloseTo(flux(scene.formatted(400)), withinPercentage(5));
    }

    private static double flux(String request) {
        return new Renderer(Scenes.of(request), Outputs.PICTURE.withFlux(), Kernel.fastest(), Workers.CALLER)
                .render(band -> {})
                .flux();
    }
}
