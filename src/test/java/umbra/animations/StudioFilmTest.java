package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.formats.video.VideoTools;
import umbra.testing.Api;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

/** Frames with 16 bits, alpha and linear light, ProRes, ranges of frames, and tracks with keys. */
@ExtendWith(UmbraExtension.class)
class StudioFilmTest {
    private static final String FILM = """
        {'render': {'disk': {'opticalDepth': 1, 'features': [{}]}, 'sky': {'source': 'transparent'},
                    'image': {'width': 65, 'height': 67, 'samples': 2, 'bitDepth': 16}},
         'frames': 5, %s, 'tracks': {'time': [0, 90], 'disk.temperature.peak': {'values': [3000, 9000], 'curve': 'ease'}}}\
        """;

    private final Api api;

    @TempDir
    Path folder;

    StudioFilmTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "exr"})
    void aSplitFilmHasTheBytesOfAWholeOne(String frameFormat) {
        VideoTools.require();
        String request = FILM.formatted(
                "'frameRange': [1, 3], 'formats': ['zip', 'mov', 'mp4', 'gif'], 'frameFormat': '" + frameFormat + "'");
        Api splitting = TestServer.shared("umbra.workers.part-work=1us").api();

        assertThat(Filmed.of(splitting, request).hashes())
                .hasSize(5)
                .isEqualTo(Filmed.of(api, request).hashes());
    }

    @ParameterizedTest
    @CsvSource({"png, 3000", "exr, 3000", "png, 9000"})
    void aRangeHasTheNamesTheBytesAndTheRowsOfTheWholeFilm(String frameFormat, String firstPeak) throws IOException {
        String film = FILM.replace("3000", firstPeak);
        String fields = "'formats': ['zip'], 'frameFormat': '" + frameFormat + "'";
        Filmed whole = Filmed.of(api, film.formatted(fields));
        Filmed range = Filmed.of(api, film.formatted(fields + ", 'frameRange': [2, 3]"));

        Map<String, byte[]> frames = entries(range);
        assertThat(frames.keySet()).containsExactly("frame-00002." + frameFormat, "frame-00003." + frameFormat);
        assertThat(entries(whole)).hasSize(5).containsAllEntriesOf(frames);
        assertThat(range.times()).containsExactly(45, 67.5);
        assertThat(range.fluxes()).isEqualTo(Arrays.copyOfRange(whole.fluxes(), 2, 4));
        assertThat(range.job().at("/result/frames").asInt()).isEqualTo(2);
        assertThat(range.job().at("/request/tracks/time").toString()).isEqualTo("[0.0,90.0]");
        assertThat(range.job().at("/request/tracks/disk.temperature.peak/curve").asString())
                .isEqualTo("ease");
    }

    @Test
    void anExrFrameIsItsStill() throws IOException {
        String scene = "'sky': {'source': 'transparent'}, 'image': {'width': 40, 'height': 30}";
        Filmed film =
                Filmed.of(api, "{'render': {" + scene + "}, 'frames': 1, 'formats': ['zip'], 'frameFormat': 'exr'}");
        JsonNode still = api.run("/v1/renders", ("{" + scene + ", 'formats': ['exr']}").replace('\'', '"'));

        assertThat(entries(film).get("frame-00000.exr")).isEqualTo(api.file(still, "image.exr"));
    }

    @Test
    void proResHasTheAlphaAndTheColoursOfTheFrames() throws IOException {
        VideoTools.require();
        String request = FILM.formatted("'fps': 23.976, 'formats': ['zip']").replace('\'', '"');
        Path mov = Files.write(
                folder.resolve("film.mov"),
                api.post(Filmed.ROUTE, request, "Accept", "video/quicktime")
                        .expect(200)
                        .bytes());
        JsonNode video = VideoTools.probe(mov);

        assertThat(VideoTools.summary(video)).isEqualTo("prores yuva444p12le 65x67, 5 frames at 24000/1001");
        assertThat(Stream.of("profile", "color_range", "color_space", "color_primaries", "color_transfer")
                        .map(tag -> video.path(tag).asString("")))
                .containsExactly("4444", "tv", "bt709", "bt709", "iec61966-2-1");
        ShortBuffer decoded =
                ByteBuffer.wrap(VideoTools.decode(mov, "rgba64be")).asShortBuffer();
        double[] errors = new double[4];
        for (BufferedImage frame : Filmed.of(api, request).frames()) {
            int[] samples = frame.getRaster().getPixels(0, 0, 65, 67, (int[]) null);
            for (int i = 0; i < samples.length; i++) {
                errors[i % 4] += Math.abs(samples[i] - Short.toUnsignedInt(decoded.get())) / 257.0 / (5 * 65 * 67);
            }
        }
        assertThat(errors).as("in 8-bit levels").containsExactly(new double[4], within(0.5));
    }

    @Test
    void proResIsRefusedAtSubmissionWithoutFfmpeg() {
        Api bare = TestServer.shared(
                        "umbra.workers.part-work=1us",
                        "umbra.films.ray-memory=0B",
                        "umbra.films.ffmpeg=target/no-such-ffmpeg")
                .api();

        assertThat(bare.post(Filmed.ROUTE, "{}", "Accept", "video/quicktime")
                        .faults()
                        .get("/formats"))
                .contains("mov needs ffmpeg");
    }

    @ParameterizedTest
    @CsvSource({
        "sky.brightness, -1, 2, 1",
        "disk.filaments, 0.3, 1, 1",
        "disk.filaments, 0, 1, 2",
        "disk.filaments, 1, 0, 2"
    })
    void aFrameHasThePixelsOfItsStillWhetherRaysAreSharedOrNot(String name, double from, double to, int traced)
            throws IOException {
        String image = "'image': {'width': 96, 'height': 54, 'samples': 4}";
        Filmed film = Filmed.of(
                api,
                "{'render': {%s}, 'frames': 2, 'formats': ['zip'], 'tracks': {'%s': [%s, %s]}}"
                        .formatted(image, name, from, to));

        assertThat(film.job().at("/result/tracedFrames").asInt()).isEqualTo(traced);
        for (int frame = 0; frame < 2; frame++) {
            String still = "{%s, '%s': %s}}".formatted(image, name.replace(".", "': {'"), frame == 0 ? from : to);
            assertThat(entries(film).get("frame-0000" + frame + ".png"))
                    .isEqualTo(api.post("/v1/previews", still.replace('\'', '"'))
                            .expect(200)
                            .bytes());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'frameRange': [3, 2]                                         | /frameRange            | ends before it starts
        'frameRange': [0, 120]                                       | /frameRange/1          | use at most 119
        'frameRange': [0, 2147483647]                                | /frameRange/1          | use at most 119
        'frameRange': [1]                                            | /frameRange            | of 2 items
        'tracks': {'image.bitDepth': [8, 16]}                        | /tracks/image.bitDepth | one size and bit depth
        'tracks': {'time': 3}                                        | /tracks/time           | or an object in braces
        'tracks': {'time': {'curve': 'ease'}}                        | /tracks/time/values    | values is required
        'tracks': {'time': {'values': [1], 'curve': 'eas'}}          | /tracks/time/curve     | ease
        'tracks': {'time': {'values': [1], 'speed': 1}}              | /tracks/time/speed     | unknown field
        'tracks': {'time': {'values': [0, 1], 'scale': 'log'}}       | /tracks/time/values/0  | has no logarithm
        'tracks': {'time': {'values': [0, 1], 'at': [0]}}            | /tracks/time/at        | 1 places for 2 values
        'tracks': {'time': {'values': [0, 1], 'at': [0.1, 1]}}       | /tracks/time/at/0      | rise from 0
        'tracks': {'time': {'values': [0, 1], 'at': [0, 0.9]}}       | /tracks/time/at/1      | to 1 at the last
        'tracks': {'time': {'values': [0, 1, 2], 'at': [0, 1, 1]}}   | /tracks/time/at/2      | repeat a value
        'tracks': {'image.bloom': {'values': [0, -1]}}               | /tracks/image.bloom/values/1 | out of range
        """)
    void badFieldsAreRefused(String fields, String pointer, String detail) {
        Map<String, String> errors =
                api.post(Filmed.ROUTE, "{" + fields.replace('\'', '"') + "}").faults();

        assertThat(errors).containsOnlyKeys(pointer);
        assertThat(errors.get(pointer)).contains(detail);
    }

    @Test
    void onlyTheRangeCountsAsWork() {
        String film =
                "{'frames': 1000, 'tracks': {'camera.inclination': [10, 80]}, 'render': {'image': {'width': 8192, 'height': 4096}}%s}"
                        .replace('\'', '"');

        assertThat(api.post(Filmed.ROUTE, film.formatted("")).faults()).containsOnlyKeys("/frames");
        api.delete(api.submit(Filmed.ROUTE, film.formatted(", \"frameRange\": [999, 999]")))
                .expect(204);
    }

    private Map<String, byte[]> entries(Filmed film) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(api.file(film.job(), "frames.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }
}
