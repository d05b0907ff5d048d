package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.renders.Pixels.largestDifference;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.Photos;
import umbra.testing.UmbraExtension;

/** What the frames of a film show. */
@ExtendWith(UmbraExtension.class)
class FramesTest {
    private final Api api;

    FramesTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'samples': 64               | 'inclination': 80                          | stars
        'samples': 1                | 'projection': 'bardeen'                    | grid
        'samples': 4, 'legend': true | 'projection': 'fisheye', 'distance': 15    | stars
        'samples': 4, 'blur': 1.5   | 'projection': 'equirectangular'            | grid
        """)
    void framesThatShareTheirRaysAreTheStillsOfTheirValues(String image, String camera, String sky) {
        String scene = "{'image': {'width': 110, 'height': 70, " + image + "}, 'camera': {" + camera + "}, 'sky': {"
                + "'source': '" + sky + "', 'rotation': %s}, 'time': %s,"
                + " 'disk': {'features': [{'radius': %s}, {'type': 'turbulence'}, {'type': 'spiral'}]}}";
        Filmed film = Filmed.of(api, "{'render': " + scene.formatted(0, 0, 8) + """
            , 'frames': 5, 'formats': ['zip'],
             'tracks': {'time': [0, 100], 'sky.rotation': [0, 40, 10], 'disk.features.0.radius': [8, 12]}}\
            """);
        Rendered still = Rendered.of(api, scene.formatted(25, 75, 11));

        assertThat(largestDifference(film.frames().get(3), still.picture())).isZero();
        assertThat(film.job().at("/result/tracedFrames").asInt()).isEqualTo(1);
        assertThat(film.job().at("/result/rays").asLong())
                .isLessThan(2 * still.job().at("/result/rays").asLong());
    }

    @Test
    void aFrameCarriesTheRequestOfItsStill() throws IOException {
        Filmed film = Filmed.of(api, """
            {'render': {'disk': {'features': [{}]}, 'camera': {'projection': 'equirectangular'},
                        'image': {'width': 64, 'height': 32}},
             'frames': 2, 'formats': ['zip'], 'tracks': {'time': [20, 50]}}\
            """);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(api.file(film.job(), "frames.zip")))) {
            for (String time : List.of("20.0", "50.0")) {
                zip.getNextEntry();
                byte[] frame = zip.readAllBytes();
                String text = new String(frame, StandardCharsets.ISO_8859_1);
                int start = text.indexOf("{\"units\"");
                String request = text.substring(start, text.indexOf('\n', start));

                assertThat(request).contains("\"time\":" + time);
                assertThat(text).contains("GPano");
                assertThat(api.post("/v1/previews", request).expect(200).bytes())
                        .isEqualTo(frame);
            }
        }
    }

    @Test
    void aSkyThatStandsStillIsKeptAsItIs() {
        String scene = "{'time': %s, 'disk': {'features': [{}]}, 'image': {'width': 110, 'height': 70}}";
        Filmed film = Filmed.of(
                api,
                "{'render': " + scene.formatted(0) + ", 'frames': 3, 'formats': ['zip'], 'tracks': {'time': [0, 50]}}");
        Rendered still = Rendered.of(api, scene.formatted(50));

        assertThat(largestDifference(film.frames().get(2), still.picture())).isZero();
        assertThat(film.job().at("/result/rays")).isEqualTo(still.job().at("/result/rays"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        camera.inclination | 10, 90, 50 | 'camera': {'inclination': 70}
        blackHole.spin     | -1, 1      | 'blackHole': {'spin': 0.5}
        camera.center.1    | 0, 4       | 'camera': {'center': [0, 3], 'projection': 'bardeen'}
        """)
    void otherFramesAreEachTraced(String name, String values, String atThreeQuarters) {
        String scene = "{'disk': {'enabled': false}, 'sky': {'source': 'grid'}, 'image': {'width': 48, 'height': 32}, ";
        String base = name.contains("center") ? "'camera': {'projection': 'bardeen'}" : "'lensing': true";
        Filmed film = Filmed.of(
                api,
                "{'render': %s%s}, 'frames': 5, 'formats': ['zip'], 'tracks': {'%s': [%s]}}"
                        .formatted(scene, base, name, values));

        assertThat(film.job().at("/result/tracedFrames").asInt()).isEqualTo(5);
        assertThat(largestDifference(
                        film.frames().get(3),
                        Rendered.of(api, scene + atThreeQuarters + "}").picture()))
                .isLessThanOrEqualTo(1);
    }

    /** A still exposes for its own disk, and so hides most of a change in temperature. */
    @ParameterizedTest
    @ValueSource(strings = {"physical", "wien-peak"})
    void theExposureIsSteadySoThatAHotterDiskIsBrighter(String law) {
        List<BufferedImage> frames = Filmed.of(api, """
            {'render': {'disk': {'color': 'plain', 'brightness': {'law': '%s'}}, 'sky': {'source': 'black'},
                        'image': {'width': 48, 'height': 32, 'samples': 1}},
             'frames': 12, 'formats': ['zip'], 'tracks': {'disk.temperature.peak': [2000, 5000]}}\
            """.formatted(law)).frames();
        List<Integer> brightness = frames.stream().map(FramesTest::sumOfRed).toList();

        assertThat(brightness).isSorted().doesNotHaveDuplicates();
        assertThat(brightness.get(11)).isGreaterThan(3 * brightness.get(0));
    }

    private static int sumOfRed(BufferedImage frame) {
        return IntStream.of(frame.getRaster().getSamples(0, 0, frame.getWidth(), frame.getHeight(), 0, (int[]) null))
                .sum();
    }

    /** Turning the camera by half moves the disk onto the edge, where a seam would show as a difference. */
    @Test
    void aWholeSphereHasNoSeamAtItsEdge() {
        List<BufferedImage> frames = Filmed.of(api, """
            {'render': {'camera': {'projection': 'equirectangular', 'distance': 25, 'inclination': 60}, 'sky': {'source': 'black'},
                        'disk': {'features': [{'type': 'turbulence'}, {}]}, 'image': {'width': 192, 'height': 96, 'samples': 1}},
             'frames': 2, 'formats': ['zip'], 'tracks': {'camera.yaw': [0, 180]}}\
            """).frames();

        assertThat(largestDifference(
                        frames.get(0).getSubimage(0, 0, 96, 96), frames.get(1).getSubimage(96, 0, 96, 96)))
                .isLessThanOrEqualTo(1);
        assertThat(largestDifference(
                        frames.get(0).getSubimage(96, 0, 96, 96), frames.get(1).getSubimage(0, 0, 96, 96)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void anUploadedSkyCanTurn() {
        String sky = Photos.newSky(api);
        Filmed film = Filmed.of(api, """
            {'render': {'sky': {'id': '%s'}, 'image': {'width': 32, 'height': 16}},
             'frames': 2, 'formats': ['gif', 'zip'], 'tracks': {'sky.rotation': [0, 90]}}\
            """.formatted(sky));

        assertThat(film.job().at("/request/render/sky/source").asString()).isEqualTo("upload");
        assertThat(film.frames()).hasSize(2);
    }
}
