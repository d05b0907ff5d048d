package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.skies.Pictures.BLUE;
import static umbra.skies.Pictures.GREEN;
import static umbra.skies.Pictures.RED;
import static umbra.skies.Pictures.YELLOW;
import static umbra.skies.Pictures.distance;
import static umbra.skies.Pictures.file;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class MappingTest {
    /** Red counts the columns and green the rows. */
    private static final byte[] RAMPS = file(Pictures.draw(256, 256, (x, y) -> (x << 16) | (y << 8)), "png");

    private final Api api;
    private final SkyClient client;

    MappingTest(Api api) {
        this.api = api;
        this.client = new SkyClient(api);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'camera': {}",
                "'camera': {'fov': 150, 'inclination': 0}",
                "'camera': {'fov': 0.001, 'distance': 1e6, 'azimuth': 200}",
                "'camera': {'yaw': 130, 'pitch': -20, 'roll': 33, 'inclination': 140}",
                "'blackHole': {'spin': 0.9, 'cosmologicalConstant': 3e-4}",
                "'blackHole': {'cosmologicalConstant': -1e-3}"
            })
    void anUnlensedBackdropComesBackAsItWasSent(String fields) {
        BufferedImage photo = Pictures.noise(151, 97, 1);
        BufferedImage back = client.render(
                file(photo, "png"),
                "{'lensing': false, 'image': {'width': 151, 'height': 97, 'bloom': 0}, " + fields + "}");
        assertThat(distance(back, photo)).isLessThanOrEqualTo(2);
    }

    @Test
    void aBackdropOfAnotherShapeIsCroppedAndNotStretched() {
        BufferedImage photo = Pictures.noise(60, 40, 2);
        String request = "{'lensing': false, 'image': {'width': %d, 'height': %d}}";
        assertThat(distance(
                        client.render(file(photo, "png"), request.formatted(60, 20)), photo.getSubimage(0, 10, 60, 20)))
                .isZero();
        assertThat(distance(
                        client.render(file(photo, "png"), request.formatted(30, 40)), photo.getSubimage(15, 0, 30, 40)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"panorama", "hemisphere", "backdrop"})
    void noMappingMirrorsThePicture(String mapping) {
        BufferedImage seen = client.render(
                file(Pictures.quadrants(128, 64), "png"),
                "{'lensing': false, 'sky': {'mapping': '" + mapping
                        + "'}, 'camera': {'inclination': 90}, 'image': {'width': 20, 'height': 20}}");
        assertThat(IntStream.of(seen.getRGB(2, 2), seen.getRGB(17, 2), seen.getRGB(2, 17), seen.getRGB(17, 17))
                        .map(rgb -> rgb & 0xFFFFFF))
                .containsExactly(RED, GREEN, BLUE, YELLOW);
    }

    /** The camera looks along −x with +y on its right, and the layers say where each lensed ray ended. */
    @ParameterizedTest
    @CsvSource({"panorama, 0", "panorama, 70", "hemisphere, 0", "backdrop, 0"})
    void aLensedPixelShowsThePlaceThatItsRayReached(String mapping, double rotation) {
        Rendered render = Rendered.of(api, """
            {'sky': {'id': '%s', 'mapping': '%s', 'rotation': %s}, 'blackHole': {'spin': 0.7}, 'disk': {'enabled': false},
             'camera': {'distance': 20, 'inclination': 90, 'fov': 90}, 'formats': ['png', 'npz'],
             'image': {'width': 128, 'height': 128, 'samples': 1}}\
            """.formatted(client.idOf(RAMPS), mapping, rotation));
        BufferedImage picture = render.picture();
        int checked = 0;
        for (int row = 0; row < 128; row += 3) {
            for (int column = 0; column < 128; column += 3) {
                double[] place = place(
                        mapping,
                        render.layer("theta")[row][column],
                        render.layer("phi")[row][column] - Math.toRadians(rotation));
                // Next to the shadow and on the picture's edges, a footprint takes in very different colours.
                if (Math.hypot(row - 64, column - 64) > 25
                        && Math.abs(place[0] - 0.5) < 0.4
                        && Math.abs(place[1] - 0.5) < 0.4) {
                    int expected = ((int) (256 * place[0]) << 16) | ((int) (256 * place[1]) << 8);
                    assertThat(distance(picture.getRGB(column, row), expected)).isLessThanOrEqualTo(2);
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    /** In shares of the picture's width and height. */
    private static double[] place(String mapping, double theta, double phi) {
        double forward = -Math.sin(theta) * Math.cos(phi);
        double right = Math.sin(theta) * Math.sin(phi);
        return switch (mapping) {
            case "panorama" -> new double[] {0.5 + Math.atan2(right, forward) / (2 * Math.PI), theta / Math.PI};
            case "hemisphere" -> new double[] {mirrored(0.5 + Math.atan2(right, forward) / Math.PI), theta / Math.PI};
            default ->
                new double[] {mirrored(0.5 + right / forward / 2), mirrored(0.5 - Math.cos(theta) / forward / 2)};
        };
    }

    private static double mirrored(double share) {
        return Math.abs(share - 2 * Math.rint(share / 2));
    }

    /** Black and white in equal parts are half the light, which is the level 188 and not 128. */
    @Test
    void aSqueezedSkyIsItsMeanInLinearLightAndDoesNotSparkle() {
        byte[] checks = file(Pictures.draw(1022, 511, (x, y) -> -((x + y) % 2)), "png");
        Rendered render = Rendered.of(api, """
            {'sky': {'id': '%s'}, 'disk': {'enabled': false}, 'camera': {'distance': 10, 'fov': 90}, 'formats': ['png', 'npz'],
             'image': {'width': 40, 'height': 40, 'samples': 1}}\
            """.formatted(client.idOf(checks)));
        BufferedImage picture = render.picture();
        double[][] fates = render.layer("fate");
        for (int row = 0; row < 40; row++) {
            for (int column = 0; column < 40; column++) {
                // Further out is the Einstein ring, where the sky is stretched and single checks rightly show.
                if (Math.hypot(row - 19.5, column - 19.5) < 16) {
                    assertThat(distance(picture.getRGB(column, row), fates[row][column] == 2 ? 0xBCBCBC : 0))
                            .isLessThanOrEqualTo(2);
                }
            }
        }
    }

    @Test
    void theRimOfTheDiskHasNoFringeOfTheSkysMeanColour() {
        // Rays near the outer rim end on the black half of the sphere, and the other half is blue.
        byte[] halves = file(Pictures.draw(256, 128, (x, y) -> Math.abs(x - 128) < 64 ? 0 : 255), "png");
        String scene =
                "{'camera': {'inclination': 70, 'distance': 200, 'fov': 8, 'yaw': 6}, 'disk': {'outerRadius': 25},"
                        + " 'image': {'width': 64, 'height': 64, 'bloom': 0}, 'sky': {%s}}";
        assertThat(distance(
                        client.render(halves, scene.formatted("")),
                        Rendered.of(api, scene.formatted("'source': 'black'")).picture()))
                .isZero();
    }

    @Test
    void turningABuiltInSkyIsTurningTheCameraTheOtherWay() {
        String scene =
                "{'sky': {'source': 'grid', 'rotation': %d}, 'camera': {'azimuth': %d}, 'disk': {'enabled': false},"
                        + " 'image': {'width': 48, 'height': 32, 'samples': 1}}";
        BufferedImage turned = Rendered.of(api, scene.formatted(35, 0)).picture();
        assertThat(distance(turned, Rendered.of(api, scene.formatted(0, -35)).picture()))
                .isLessThanOrEqualTo(1);
        assertThat(distance(turned, Rendered.of(api, scene.formatted(0, 0)).picture()))
                .isGreaterThan(50);
    }

    /** From 30 on the x axis, the line at 45° to the right meets the sphere of 50 where x + y = 30. */
    @Test
    void withoutLensingRaysAreStraight() {
        Rendered render = Rendered.of(api, """
            {'lensing': false, 'sky': {'radius': 50}, 'camera': {'distance': 30, 'inclination': 90, 'yaw': 45},
             'image': {'width': 5, 'height': 5}, 'formats': ['npz']}\
            """);
        assertThat(render.pixels("sky")).isEqualTo(25);
        assertThat(render.layer("phi")[2][2])
                .isCloseTo(Math.PI / 4 + Math.acos(30 / (50 * Math.sqrt(2))), within(1e-12));
    }
}
