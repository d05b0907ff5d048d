package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import umbra.formats.video.VideoTools;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** The service's ffmpeg is a script, which is first missing, then works, and then hangs. */
class FfmpegFailureTest {
    /** A frame is larger than a pipe's buffer. */
    private static final String REQUEST = """
        {"render": {"lensing": false, "image": {"width": 480, "height": 270, "samples": 1}}, "frames": 3}\
        """;

    @Test
    void aFailedStartIsTriedAgainAndAHangEndsOnCancel(@TempDir Path folder) throws IOException {
        VideoTools.require();
        Path script = folder.resolve("ffmpeg");
        Path pid = folder.resolve("pid");
        try (TestServer server = TestServer.start("umbra.films.ffmpeg=" + script)) {
            Api api = server.api();
            assertThat(encoder(api)).isEqualTo("built-in");

            install(script, "exec ffmpeg \"$@\"");
            assertThat(encoder(api)).isEqualTo("ffmpeg");

            install(script, "exec 3<&0; sleep 60 <&3 & echo $! > '" + pid + "'; wait");
            String job = api.submit("/v1/animations", REQUEST);
            await().atMost(Duration.ofSeconds(30)).until(() -> Files.exists(pid) && isWritingToPipe());
            ProcessHandle hung = ProcessHandle.of(
                            Long.parseLong(Files.readString(pid).strip()))
                    .orElseThrow();
            api.delete(job).expect(204);
            // A killed process that nobody has reaped yet is alive, but has no command.
            await().atMost(Duration.ofSeconds(20))
                    .until(() -> hung.info().command().isEmpty() && !isWritingToPipe());
        }
    }

    private static String encoder(Api api) {
        return api.run("/v1/animations", REQUEST).at("/result/encoder").asString();
    }

    private static void install(Path script, String line) throws IOException {
        Files.writeString(script, "#!/bin/sh\n" + line + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private static boolean isWritingToPipe() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(call -> call.getClassName().contains("FfmpegWriter"));
    }
}
