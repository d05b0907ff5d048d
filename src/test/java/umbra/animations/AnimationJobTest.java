package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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

/** A film is the same on a service that makes it the hard way: in parts, with its rays on disk, and without ffmpeg. */
@ExtendWith(UmbraExtension.class)
class AnimationJobTest {
    private final Api api;
    private final TestServer hardWay = TestServer.shared(
            "umbra.workers.part-work=1us", "umbra.films.ray-memory=0B", "umbra.films.ffmpeg=target/no-such-ffmpeg");

    AnimationJobTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        81 | 'sky.rotation': [0, 30]    | 2
        5  | 'blackHole.spin': [0, 0.9] | 5
        """)
    void aSplitFilmHasTheBytesOfAWholeOne(int frames, String track, int traced) {
        String request = """
            {'render': {'disk': {'features': [{}, {'type': 'turbulence'}]}, 'image': {'width': 100, 'height': 66, 'samples': 4}},
             'frames': %d, 'formats': ['zip', 'gif'], 'tracks': {'time': [0, 90], %s}}\
            """.formatted(frames, track);
        Filmed split = Filmed.of(hardWay.api(), request);

        assertThat(split.hashes()).hasSize(3).isEqualTo(Filmed.of(api, request).hashes());
        assertThat(split.job().at("/result/tracedFrames").asInt()).isEqualTo(traced);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ffmpeg", "built-in"})
    void ffprobeReportsTheSizeTheFramesAndTheRate(String encoder, @TempDir Path folder) throws IOException {
        VideoTools.require();
        Api service = encoder.equals("ffmpeg") ? api : hardWay.api();
        JsonNode job = Filmed.of(service, """
            {'render': {'image': {'width': 65, 'height': 37, 'samples': 1}}, 'frames': 7, 'fps': 24,
             'tracks': {'camera.inclination': [10, 90]}}\
            """).job();
        JsonNode video = VideoTools.probe(Files.write(folder.resolve("film.mp4"), service.file(job, "animation.mp4")));

        assertThat(job.at("/result/encoder").asString()).isEqualTo(encoder);
        assertThat(job.path("warnings").findValuesAsString("code")).containsExactly("padded");
        assertThat(job.path("files").propertyNames()).containsExactly("animation.mp4");
        assertThat(VideoTools.summary(video)).isEqualTo("h264 yuv420p 66x38, 7 frames at 24/1");
    }

    @Test
    void aRestartKeepsTheFramesThatAreDone() {
        String request = """
            {"render": {"image": {"width": 160, "height": 90, "samples": 1}}, "frames": 24, "formats": ["zip"],
             "tracks": {"camera.inclination": [10, 90]}}\
            """;
        String address = hardWay.api().submit(Filmed.ROUTE, request);
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> hardWay.api().get(address).json().path("progress").asDouble() > 0.3);

        hardWay.restart();

        Filmed film = new Filmed(hardWay.api(), hardWay.api().ended(address));
        assertThat(film.hashes()).isEqualTo(Filmed.of(api, request).hashes());
        assertThat(hardWay.api().metric("umbra_rays_total")).isLessThanOrEqualTo(18 * 160 * 90);
    }
}
