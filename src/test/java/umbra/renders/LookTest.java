package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** What the picture shows. */
@ExtendWith(UmbraExtension.class)
class LookTest {

    private final Api api;

    LookTest(Api api) {
        this.api = api;
    }

    private static final String SMALL = "'image': {'width': 320, 'height': 180%s}, 'formats': ['png', 'npz']";

    @Test
    void theDefaultPictureHasTheFarSideOverTheShadowAndABrightLeft() {
        Rendered render = Rendered.of(api, "{" + SMALL.formatted("") + "}");
        BufferedImage picture = render.picture();

        assertThat(render.layer("fate")[35][160]).isEqualTo(1);
        assertThat(Math.abs(render.layer("phi")[35][160])).isGreaterThan(3);
        assertThat(level(picture, 160, 80)).isZero();
        assertThat(level(picture, 80, 92)).isGreaterThan(level(picture, 239, 92) + 50);
        for (int row = 0; row < 180; row++) {
            assertThat(List.of(render.layer("fate")[row][0], render.layer("fate")[row][319]))
                    .containsOnly(2.0);
        }
    }

    @Test
    void thePhotonRingIsUnbrokenWhereSingleRaysLeaveItDotted() {
        String view = "{'camera': {'distance': 60, 'fov': 48}, 'sky': {'source': 'black'}, ";

        assertThat(gapsInRing(Rendered.of(api, view + SMALL.formatted(", 'bloom': 0") + "}")))
                .isZero();
        assertThat(gapsInRing(Rendered.of(api, view + SMALL.formatted(", 'bloom': 0, 'samples': 1") + "}")))
                .isPositive();
    }

    @Test
    void raysAreSpentOnlyWhereTheyAreNeeded() {
        assertThat(rays("{'image': {'width': 640, 'height': 360}}")).isBetween(640 * 360 + 1L, 2L * 640 * 360);
        assertThat(rays("{'image': {'width': 64, 'height': 36, 'samples': 1}}")).isEqualTo(64 * 36);
        assertThat(rays("{'image': {'width': 2, 'height': 2, 'samples': 3}}")).isLessThanOrEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.95, 0.998})
    void aWideDiskIsDimButVisibleAtItsRim(double spin) {
        Rendered render = Rendered.of(
                api,
                "{'blackHole': {'spin': " + spin + "}, 'disk': {'outerRadius': 100}, 'sky': {'source': 'black'}, "
                        + SMALL.formatted(", 'bloom': 0, 'samples': 1") + "}");
        BufferedImage picture = render.picture();

        int[] rim = IntStream.range(0, 320 * 180)
                .filter(i ->
                        render.layer("fate")[i / 320][i % 320] == 1 && render.layer("radius")[i / 320][i % 320] > 90)
                .map(i -> (picture.getRGB(i % 320, i / 320) >> 16) & 255)
                .sorted()
                .toArray();
        assertThat(rim[0]).isGreaterThan(15);
        assertThat(rim[rim.length - 1]).isLessThan(200);
    }

    @Test
    void starsStayThinUnderTheLens() {
        BufferedImage picture = Rendered.of(
                        api,
                        "{'disk': {'enabled': false}, 'camera': {'distance': 60, 'fov': 48}, 'image': {'width': 640,"
                                + " 'height': 360}}")
                .picture();

        int bright = 0;
        for (int row = 3; row < 357; row++) {
            for (int column = 3; column < 637; column++) {
                if (level(picture, column, row) > 150) {
                    bright++;
                    int across = Math.max(level(picture, column - 3, row), level(picture, column + 3, row));
                    int down = Math.max(level(picture, column, row - 3), level(picture, column, row + 3));
                    assertThat(Math.min(across, down))
                            .as("round %d, %d", column, row)
                            .isLessThan(150);
                }
            }
        }
        assertThat(bright).isGreaterThan(20);
    }

    @Test
    void exposureBrightensTheDiskAndBloomItsSurroundings() {
        String sky = "{'sky': {'source': 'black'}, ";
        BufferedImage plain =
                Rendered.of(api, sky + SMALL.formatted(", 'bloom': 0") + "}").picture();
        BufferedImage darker = Rendered.of(api, sky + SMALL.formatted(", 'bloom': 0, 'exposure': -2") + "}")
                .picture();
        BufferedImage glowing =
                Rendered.of(api, sky + SMALL.formatted("") + "}").picture();

        assertThat(level(darker, 239, 92)).isLessThan(level(plain, 239, 92) - 30);
        assertThat(level(plain, 160, 21)).isZero();
        assertThat(level(glowing, 160, 21)).isGreaterThan(10);
    }

    @Test
    void aHotterDiskIsBluer() {
        int cool = Rendered.of(api, "{" + SMALL.formatted("") + "}").picture().getRGB(160, 110);
        int hot = Rendered.of(api, "{'disk': {'temperature': {'peak': 30000}}, " + SMALL.formatted("") + "}")
                .picture()
                .getRGB(160, 110);

        assertThat(cool & 255).isLessThan((cool >> 16) & 255);
        assertThat(hot & 255).isGreaterThan((hot >> 16) & 255);
    }

    @Test
    void theGridHasFourColours() {
        BufferedImage picture = Rendered.of(
                        api,
                        "{'sky': {'source': 'grid'}, 'camera': {'distance': 1e9, 'inclination': 90, 'fov': 20},"
                                + " 'image': {'width': 2, 'height': 2, 'samples': 1}}")
                .picture();

        assertThat(picture.getRGB(0, 0, 2, 2, null, 0, 2)).doesNotHaveDuplicates();
    }

    @Test
    void aCameraInTheErgoregionGetsAPicture() {
        Rendered render = Rendered.of(
                api,
                "{'blackHole': {'spin': 0.9}, 'camera': {'distance': 1.8, 'yaw': 180}, " + SMALL.formatted("") + "}");

        assertThat(render.pixels("unresolved")).isZero();
        assertThat(Arrays.stream(render.picture().getRGB(0, 0, 320, 180, null, 0, 320))
                        .distinct()
                        .count())
                .isGreaterThan(100);
    }

    /** The directions over the top of the shadow, whose radius is 30.7 pixels, in which no light lies at its edge. */
    private static long gapsInRing(Rendered render) {
        BufferedImage picture = render.picture();
        return IntStream.rangeClosed(10, 170)
                .mapToDouble(Math::toRadians)
                .filter(angle -> IntStream.range(0, 130)
                        .mapToDouble(step -> 29.8 + 0.05 * step)
                        .noneMatch(r ->
                                level(picture, (int) (160 + r * Math.cos(angle)), (int) (90 - r * Math.sin(angle)))
                                        > 40))
                .count();
    }

    private long rays(String request) {
        return Rendered.of(api, request).job().at("/result/rays").asLong();
    }

    private static int level(BufferedImage picture, int column, int row) {
        int rgb = picture.getRGB(column, row);
        return (((rgb >> 16) & 255) + ((rgb >> 8) & 255) + (rgb & 255)) / 3;
    }
}
