package umbra.formats.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.testing.Commands;
import umbra.testing.Servers;

/** Reads videos with ffprobe and ffmpeg. Without them a test is left out, and only CI insists. */
public final class VideoTools {
    private VideoTools() {}

    public static void require() {
        Servers.skipUnless(
                Commands.onPath("ffmpeg").isPresent()
                        && Commands.onPath("ffprobe").isPresent(),
                "ffmpeg or ffprobe is missing; .ci/media-tools installs them");
    }

    /** The video's one stream, with its frames counted. */
    public static JsonNode probe(Path video) throws IOException {
        JsonNode streams = JsonMapper.shared()
                .readTree(run("ffprobe", video, "-count_frames -show_streams -of json"))
                .required("streams");
        assertThat(streams).hasSize(1);
        return streams.get(0);
    }

    /** Such as "h264 yuv420p 66x38, 7 frames at 24/1". */
    public static String summary(JsonNode stream) {
        return "%s %s %dx%d, %s frames at %s"
                .formatted(
                        stream.required("codec_name").asString(),
                        stream.required("pix_fmt").asString(),
                        stream.required("width").asInt(),
                        stream.required("height").asInt(),
                        stream.required("nb_read_frames").asString(),
                        stream.required("avg_frame_rate").asString());
    }

    /** All frames, one after the other, in a pixel format such as rgb24. */
    public static byte[] decode(Path video, String pixelFormat) throws IOException {
        return run(
                "ffmpeg", video, "-sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt " + pixelFormat + " -");
    }

    /** Asserts that the program has nothing to warn of. */
    private static byte[] run(String program, Path video, String arguments) throws IOException {
        require();
        List<String> command = new ArrayList<>(List.of(program, "-loglevel", "warning", "-i", video.toString()));
        command.addAll(List.of(arguments.split(" ", -1)));
        Path log = video.resolveSibling("log");
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        byte[] printed = process.getInputStream().readAllBytes();
        int status = process.onExit().join().exitValue();
        assertThat(Files.readString(log)).isEmpty();
        assertThat(status).isZero();
        return printed;
    }
}
