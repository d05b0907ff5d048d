package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.numerics.Arithmetic;
import umbra.testing.Api;
import umbra.testing.Servers;
import umbra.testing.UmbraExtension;

/** Where rays end, against reference values, closed forms, and the scenes that have broken other ray tracers. */
@ExtendWith(UmbraExtension.class)
class RayGeometryTest {

    private final Api api;

    RayGeometryTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @MethodSource("umbra.engine.Reference#views")
    void everyReferencePixelIsMet(JsonNode scene) {
        Servers.skipUnless(Arithmetic.HAS_FMA, "Left out: the vector kernel needs a processor with FMA");
        ReferenceRays.check(api, scene, "vector");
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 0.01, 1e-200, 0, 180, 179.99, 120})
    void noRayIsLostNearTheAxisOrFromBelow(double inclination) {
        Rendered render = layers("'blackHole': {'spin': -0.9}, 'camera': {'inclination': " + inclination + "}", 61, 61);

        assertThat(render.pixels("unresolved")).isZero();
        assertThat(finite(render.layer("redshift")).count())
                .isEqualTo(render.pixels("disk"))
                .isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 180})
    void alongTheAxisOnlyTheDistanceFromTheCentreCounts(int inclination) {
        Rendered render = layers("'blackHole': {'spin': 0.9}, 'camera': {'inclination': " + inclination + "}", 41, 41);

        for (String name : List.of("radius", "redshift")) {
            double[][] layer = render.layer(name);
            // All of these are 10 pixels from the centre.
            for (int[] offset : new int[][] {{0, -10}, {-10, 0}, {6, 8}, {-8, 6}, {-6, -8}}) {
                assertThat(layer[20 + offset[0]][20 + offset[1]] / layer[30][20])
                        .isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void alongTheAxisOfAStillHoleTheRedshiftHasItsClosedForm() {
        Rendered render = layers("'camera': {'inclination': 0, 'distance': 50}", 41, 41);

        double radius = render.layer("radius")[20][32];
        assertThat(render.layer("redshift")[20][32])
                .isCloseTo(Math.sqrt((1 - 3 / radius) / (1 - 2.0 / 50)), within(1e-9));
    }

    @Test
    void theColumnThatPassesOverThePoleContinuesItsNeighbours() {
        Rendered render = layers(
                "'blackHole': {'spin': 0.9}, 'camera': {'inclination': 20, 'distance': 40, 'fov': 0.01, 'pitch': 15}",
                3,
                41);

        assertThat(render.pixels("disk")).isEqualTo(3 * 41);
        for (String name : List.of("radius", "redshift", "phi")) {
            for (double[] row : render.layer(name)) {
                assertThat(row[1]).as(name).isCloseTo((row[0] + row[2]) / 2, within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {85, 88, 89.9, 90})
    void aFastHoleSeenEdgeOnHasASmoothInnerRim(double inclination) {
        Rendered render = layers(
                "'blackHole': {'spin': 0.998}, 'camera': {'distance': 100, 'fov': 8, 'inclination': " + inclination
                        + "}",
                200,
                200);

        // Down each column of the upper half, the far side's radius falls steadily until the disk ends, once.
        double[][] fate = render.layer("fate");
        double[][] radius = render.layer("radius");
        for (int column = 90; column < 150; column++) {
            int row = 1;
            for (; fate[row][column] == 1; row++) {
                assertThat(radius[row][column]).isLessThan(radius[row - 1][column]);
            }
            assertThat(radius[row - 1][column]).isBetween(1.2369, 1.4);
        }
        assertThat(render.pixels("unresolved")).isZero();
    }

    @Test
    void theShadowOfAStillHoleIsACircleInAnyFrame() {
        double pixel = 2 * Math.tan(Math.toRadians(10)) / 300;
        double[][] fate = layers("'camera': {'distance': 50, 'fov': 20}, 'disk': {'enabled': false}", 300, 190)
                .layer("fate");

        for (int row = 0; row < 190; row++) {
            for (int column = 0; column < 300; column++) {
                double degrees = Math.toDegrees(Math.atan(pixel * Math.hypot(column - 149.5, row - 94.5)));
                assertThat(fate[row][column]).isEqualTo(degrees < 5.844178 ? 0 : 2);
            }
        }
    }

    @Test
    void spinOneContinuesASpinJustBelowIt() {
        String view = ", 'camera': {'distance': 50, 'fov': 30}, 'disk': {'innerRadius': 1.1}";
        double[][] extremal = layers("'blackHole': {'spin': 1}" + view, 40, 30).layer("redshift");
        double[][] nearly =
                layers("'blackHole': {'spin': 0.999999}" + view, 40, 30).layer("redshift");

        assertThat(finite(extremal).toArray())
                .hasSizeGreaterThan(500)
                .containsExactly(finite(nearly).toArray(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e12})
    void aFarCameraSeesTheSameHoleWithAsFewRays(double distance) {
        Rendered far = Rendered.of(
                api,
                "{'camera': {'distance': " + distance
                        + "}, 'image': {'width': 160, 'height': 90}, 'formats': ['png', 'npz'], 'layers': ['fate',"
                        + " 'delay']}");
        Rendered near = Rendered.of(api, "{'camera': {'distance': 1000}, 'image': {'width': 160, 'height': 90}}");

        assertThat(far.pixels("disk") / (double) near.pixels("disk")).isCloseTo(1, within(0.03));
        assertThat(far.job().at("/result/rays").asDouble()
                        / near.job().at("/result/rays").asDouble())
                .isCloseTo(1, within(0.1));
        assertThat(finite(far.layer("delay")).toArray()).hasSize((int) far.pixels("disk"));
        assertThat(finite(far.layer("delay"))).allMatch(delay -> Math.abs(delay - distance) < 100 + 1e-5 * distance);
    }

    @ParameterizedTest
    @CsvSource({"'', 0, 90, 0", "yaw, 10, 90, -10", "pitch, 10, 80, 0", "azimuth, 30, 90, 30"})
    void farFromTheHoleTheCameraLooksWhereItIsTurned(String field, double value, double theta, double phiLess180) {
        String turn = field.isEmpty()
                ? "'yaw': 1e-3"
                : "'" + field + "': " + value + (field.equals("azimuth") ? ", 'yaw': 1e-3" : "");
        Rendered render = layers(
                "'disk': {'enabled': false}, 'camera': {'distance': 1e12, 'inclination': 90, " + turn + "}", 1, 1);

        assertThat(Math.toDegrees(render.layer("theta")[0][0])).isCloseTo(theta, within(0.01));
        assertThat(Math.IEEEremainder(Math.toDegrees(render.layer("phi")[0][0]) - 180, 360))
                .isCloseTo(phiLess180, within(0.01));
    }

    @Test
    void aCameraRolledClockwiseSeesTheDisksLeftSideGoDown() {
        double[][] level = layers("'camera': {'fov': 40}", 21, 21).layer("redshift");
        double[][] rolled = layers("'camera': {'fov': 40, 'roll': 90}", 21, 21).layer("redshift");

        assertThat(rolled[17][10]).isCloseTo(level[10][3], within(1e-6)).isGreaterThan(1);
    }

    @Test
    void everyFateButUnresolvedOccurs() {
        Rendered radial = layers("'blackHole': {'charge': 1.2}, 'disk': {'enabled': false}", 3, 3);
        Rendered ring = layers(
                "'blackHole': {'spin': 1.5}, 'camera': {'inclination': 90, 'fov': 1}, 'disk': {'enabled': false}",
                9,
                1);
        // Inside the photon sphere of this charge, at 1.94, a sideways ray swings round the stable one at 1.06.
        Rendered trapped = layers(
                "'blackHole': {'charge': 1.015}, 'camera': {'distance': 1.1, 'yaw': 90}, 'disk': {'enabled': false}",
                1,
                1);

        assertThat(radial.layer("fate")[1]).containsExactly(2, 3, 2);
        assertThat(ring.pixels("singularity")).isEqualTo(9);
        assertThat(trapped.pixels("trapped")).isEqualTo(1);
        assertThat(trapped.layer("order")[0][0]).isEqualTo(32);
    }

    @Test
    void theSkyStandsAtItsRadiusOrAtInfinity() {
        String view = "'camera': {'distance': 20, 'yaw': 90}, 'disk': {'enabled': false}";

        assertThat(layers(view, 1, 1).layer("radius")[0][0]).isNaN();
        assertThat(layers(view + ", 'sky': {'radius': 30}", 1, 1).layer("radius")[0][0])
                .isEqualTo(30);
        assertThat(layers(view + ", 'blackHole': {'cosmologicalConstant': 1e-3}", 1, 1)
                        .layer("radius")[0][0])
                .isCloseTo((20 + 53.7434507) / 2, within(1e-6));
    }

    private Rendered layers(String fields, int width, int height) {
        return Rendered.of(
                api,
                "{" + fields + ", 'image': {'width': " + width + ", 'height': " + height + "}, 'formats': ['npz']}");
    }

    private static DoubleStream finite(double[][] layer) {
        return Arrays.stream(layer).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }
}
