package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.renders.Pixels.largestDifference;

import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** What orbits with the disk's gas. */
@ExtendWith(UmbraExtension.class)
class FeaturesTest {
    private static final String ALL_KINDS =
            "{'type': 'hot-spot', 'phi': %1$s}, {'type': 'spiral', 'phi': %1$s}, {'type': 'turbulence', 'phi': %1$s}";

    private final Api api;

    FeaturesTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.9, 0.3, 1e-4", "-0.5, 0, -1e-3"})
    void eachImageOfASpotShowsItWhereItWasOneDelayEarlier(double spin, double charge, double lambda) {
        String scene = """
            {'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'time': 75,
             'camera': {'distance': 50, 'inclination': 70, 'fov': 24},
             'disk': {'innerRadius': 8, 'outerRadius': 12, 'temperature': {'model': 'custom', 'inner': 4000, 'outer': 4000},
                      'features': [{'radius': 10, 'phi': 3, 'size': 0.5, 'strength': 5, 'epoch': 7}]},
             'image': {'width': 200, 'height': 200}, 'formats': ['npz'],
             'layers': ['order', 'radius', 'phi', 'delay', 'temperature']}\
            """;
        Rendered layers = Rendered.of(api, scene.formatted(spin, charge, lambda));
        double rho = Math.sqrt(10 - charge * charge - lambda / 3 * 1e4);
        double omega = rho / (spin * rho + 100);
        int[] onTheSpot = new int[2];
        for (int row = 0; row < 200; row++) {
            for (int column = 0; column < 200; column++) {
                double added = Math.pow(layers.layer("temperature")[row][column] / 4000, 4) - 1;
                double outwards = layers.layer("radius")[row][column] - 10;
                double then = 75 - layers.layer("delay")[row][column] - 7;
                double along =
                        10 * Math.IEEEremainder(layers.layer("phi")[row][column] - 3 - omega * then, 2 * Math.PI);
                // Off its own orbit the spot is slanted.
                if (Math.abs(outwards) < 0.03) {
                    assertThat(added).isCloseTo(5 * Math.exp(-along * along / (2 * 0.25)), within(0.35));
                }
                if (added > 2.5) {
                    assertThat(Math.hypot(along, outwards)).isLessThan(1.2);
                    onTheSpot[(int) Math.min(layers.layer("order")[row][column], 1)]++;
                }
            }
        }
        assertThat(onTheSpot).doesNotContain(0);
    }

    /** Cameras at two distances see the same at the same retarded time, t − r − 2 ln(r/2 − 1). */
    @ParameterizedTest
    @ValueSource(doubles = {2500, 2e4, 4e10, 1e12})
    void aFarCameraSeesWhatBardeensScreenDoes(double distance) {
        String scene = """
            {'blackHole': {'spin': 0.7}, 'camera': {'inclination': 70, %s}, 'time': %s,
             'disk': {'features': [{'radius': 8, 'size': 2}]}, 'image': {'width': 60, 'height': 40},
             'formats': ['npz'], 'layers': ['temperature']}\
            """;
        double fov = Math.toDegrees(2 * Math.atan(15 * Math.sqrt(1 - 2 / distance) / distance));
        double[][] far = Rendered.of(
                        api,
                        scene.formatted(
                                "'distance': " + distance + ", 'fov': " + fov,
                                30 + distance + 2 * Math.log(distance / 2 - 1)))
                .layer("temperature");
        double[][] screen = Rendered.of(api, scene.formatted("'projection': 'bardeen', 'halfWidth': 15", 30))
                .layer("temperature");
        DoubleSummaryStatistics hot = new DoubleSummaryStatistics();
        for (int row = 0; row < 40; row++) {
            for (int column = 0; column < 60; column++) {
                if (screen[row][column] > 4000) {
                    hot.accept(Math.abs(far[row][column] / screen[row][column] - 1));
                }
            }
        }
        assertThat(hot.getCount()).isGreaterThan(20);
        assertThat(hot.getAverage()).isLessThan(0.003);
    }

    /** A camera that turns with one ring of gas sees that ring stand still, and the others move. */
    @ParameterizedTest
    @CsvSource({"turbulence, 0.3, 8, 16", "turbulence, 0.3, 16, 8", "spiral, 4, 8, 16", "spiral, 4, 16, 8"})
    void eachRingTurnsWithItsOwnGas(String type, double size, double followed, double other) {
        String scene = """
            {'camera': {'inclination': 0, 'azimuth': %s}, 'time': %s,
             'disk': {'temperature': {'model': 'custom', 'inner': 4000, 'outer': 4000},
                      'features': [{'type': '%s', 'radius': 12, 'size': %s}]},
             'image': {'width': 120, 'height': 120}, 'formats': ['npz'], 'layers': ['radius', 'temperature']}\
            """;
        Rendered before = Rendered.of(api, scene.formatted(0, 60, type, size));
        Rendered after =
                Rendered.of(api, scene.formatted(Math.toDegrees(6 * Math.pow(followed, -1.5)), 66, type, size));
        assertThat(change(before, after, followed)).isLessThan(0.25 * change(before, after, other));
    }

    private static double change(Rendered before, Rendered after, double radius) {
        DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
        for (int row = 0; row < 120; row++) {
            for (int column = 0; column < 120; column++) {
                if (Math.abs(before.layer("radius")[row][column] - radius) < 0.3) {
                    changes.accept(Math.abs(
                            before.layer("temperature")[row][column] - after.layer("temperature")[row][column]));
                }
            }
        }
        return changes.getAverage();
    }

    /** A seam would stay at φ = 0 or π while the features and the camera turn. */
    @Test
    void turningTheFeaturesWithTheCameraChangesNothing() {
        String scene = "{'camera': {'inclination': 50, 'azimuth': %2$s}, 'disk': {'features': [" + ALL_KINDS
                + "]}, 'sky': {'source': 'black'}, 'image': {'width': 160, 'height': 120, 'samples': 1}}";
        assertThat(largestDifference(picture(scene.formatted(0, 0)), picture(scene.formatted(2, Math.toDegrees(2)))))
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'color': 'blackbody'}, 'image': {'blur': 0",
                "'color': 'redshift'}, 'image': {'blur': 2",
                "'color': 'plain', 'brightness': {'law': 'linear'}}, 'image': {'exposure': -1",
                "'brightness': {'law': 'wien-peak'}}, 'image': {'exposure': -1"
            })
    void aSpotMovesInEveryLookAndIsBackAfterAnOrbit(String look) {
        String scene = "{'time': %s, 'disk': {'features': [{'radius': 9}], " + look + ", 'width': 96, 'height': 54}}";
        double period = 2 * Math.PI * 27;
        BufferedImage first = picture(scene.formatted(0));
        assertThat(largestDifference(first, picture(scene.formatted(period / 2))))
                .isGreaterThan(20);
        assertThat(largestDifference(first, picture(scene.formatted(1000 * period))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void featuresWithoutStrengthLeaveThePictureAsItWas() {
        String scene = "{'disk': {'features': [%s]}, 'image': {'width': 200, 'height': 100}}";
        assertThat(largestDifference(
                        picture(scene.formatted("")),
                        picture(scene.formatted(ALL_KINDS.formatted("0, 'strength': 0")))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void siUnitsGiveTheSamePicture() {
        String scene = """
            {'units': '%s', 'time': %s, 'image': {'width': 96, 'height': 54, 'samples': 1},
             'disk': {'features': [{'radius': %s, 'size': %s, 'epoch': %s}]}}\
            """;
        double metres = 14_766.250380501;
        double seconds = metres / 299_792_458;
        assertThat(largestDifference(
                        picture(scene.formatted("geometric", 90, 9, 1, 20)),
                        picture(scene.formatted("si", 90 * seconds, 9 * metres, metres, 20 * seconds))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aSingleRayHasTheTemperatureOfItsPixel() {
        String scene = "{'time': 9, 'disk': {'features': [" + ALL_KINDS.formatted(0)
                + "]}, 'image': {'width': 32, 'height': 18}, 'formats': ['npz']}";
        JsonNode ray = api.post("/v1/rays", ("{'col': 8, 'row': 9, 'render': " + scene + "}").replace('\'', '"'))
                .expect(200)
                .json();
        assertThat(ray.required("temperature").asDouble())
                .isEqualTo(Rendered.of(api, scene).layer("temperature")[9][8]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'disk': {'features': [{}, {'radius': 30}]}         | /disk/features/1/radius   | from 6 to 20
        'disk': {'features': [{'radius': 8, 'size': 1e-5}]} | /disk/features/0/size     | from 0.008 to 800
        'disk': {'features': [{'strength': -1}]}           | /disk/features/0/strength | from 0
        'disk': {'features': [{'type': 'jet'}]}            | /disk/features/0/type     | hot-spot, spiral, turbulence
        'time': 1e300                                      | /time                     | to 1e13
        """)
    void refusesWhatCannotBe(String fields, String pointer, String wayOut) {
        assertThat(api.post("/v1/renders", "{" + fields.replace('\'', '"') + "}")
                        .faults())
                .containsOnlyKeys(pointer)
                .extractingByKey(pointer)
                .asString()
                .contains(wayOut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'time': 5                                                         | /time
        'disk': {'enabled': false, 'features': [{}]}                      | /disk/features
        'disk': {'features': [{}]}, 'formats': ['npz'], 'layers': ['fate'] | /disk/features
        """)
    void warnsOfWhatCannotBeSeen(String fields, String pointer) {
        JsonNode job = Rendered.of(api, "{" + fields + ", 'image': {'width': 8, 'height': 8}}")
                .job();
        assertThat(job.path("warnings").findValuesAsString("pointer")).containsExactly(pointer);
    }

    private BufferedImage picture(String request) {
        return Rendered.of(api, request).picture();
    }
}
