package umbra.web.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.JarProcess;
import umbra.testing.RawConnection;

/** The default limits from both sides, in a heap that a single request beyond them would burst. */
class LimitsIT {
    private static final String ORBIT = "{\"start\": {\"elements\": {\"periapsis\": 9}}, \"points\": %d}";

    @TempDir
    static Path data;

    private static JarProcess jar;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        List<String> flags = new ArrayList<>(JarProcess.QUICK_START);
        flags.add("-Xmx256m");
        jar = JarProcess.start(data, flags);
        api = jar.api();
    }

    @AfterAll
    static void stop() throws IOException {
        jar.close();
        assertThat(jar.log()).doesNotContain("OutOfMemoryError", "ERROR");
    }

    @ParameterizedTest
    @CsvSource({
        "16384, 1, 16385, 1, picture-side",
        "1, 16384, 1, 16385, picture-side",
        "7000, 10000, 7000, 10001, picture-pixels"
    })
    void aPicture(int width, int height, int widthAbove, int heightAbove, String setting) {
        // Straight rays are quick, and their pixels take the same memory.
        String render = "{\"image\": {\"width\": %d, \"height\": %d, \"samples\": 1, \"bloom\": 0}, \"lensing\": false,"
                + " \"disk\": {\"enabled\": false}}";
        assertThat(api.post("/v1/renders", render.formatted(widthAbove, heightAbove))
                        .problem(422))
                .contains("umbra.limits." + setting);
        String job = api.submit("/v1/renders", render.formatted(width, height));
        JsonNode ended =
                await().atMost(Duration.ofMinutes(5)).until(() -> api.ended(job), read -> read.has("finishedAt"));
        assertThat(ended.path("status").asString()).as(ended::toString).isEqualTo("succeeded");
        ByteBuffer png = ByteBuffer.wrap(
                api.get(job + "/files/image.png", "Range", "bytes=16-23").bytes());
        assertThat(List.of(png.getInt(), png.getInt())).containsExactly(width, height);
        api.delete(job).expect(204);
    }

    @Test
    void orbitRows() {
        assertThat(api.post("/v1/orbits", ORBIT.formatted(2_000_001)).problem(422))
                .contains("umbra.limits.orbit-rows");
        api.delete(api.submit("/v1/orbits", ORBIT.formatted(2_000_000))).expect(204);
    }

    @ParameterizedTest
    @CsvSource({"/v1/skies, 104857600", "/v1/renders, 1048576"})
    void aBodyIsJudgedByItsLengthBeforeItIsSent(String route, long limit) throws IOException {
        for (long length : List.of(limit, limit + 1)) {
            try (RawConnection wire = new RawConnection(
                    api.port(), "POST " + route, "Content-Length: " + length, "Expect: 100-continue")) {
                assertThat(wire.readThrough("\r\n")).startsWith(length == limit ? "HTTP/1.1 100" : "HTTP/1.1 413");
            }
        }
    }

    @Test
    void manyBodiesThatSwellWhenParsed() {
        String body = "{\"x\": [" + "1,".repeat(500_000) + "1]}";
        assertThat(Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> api.post("/v1/renders", body).status(), task -> new Thread(task).start()))
                        .limit(12)
                        .toList())
                .allMatch(status -> status.join() == 422);
    }

    @Test
    void openStreams() throws IOException {
        // The second waits behind the first, so its streams are quiet.
        String slow = "{\"method\": \"hamilton\", \"image\": {\"width\": 1000, \"height\": 400}}";
        String running = api.submit("/v1/renders", slow);
        String queued = api.submit("/v1/renders", slow);
        List<RawConnection> streams = new ArrayList<>();
        try {
            while (streams.size() < 2000) {
                RawConnection stream = new RawConnection(api.port(), "GET " + queued + "/events");
                streams.add(stream);
                assertThat(stream.readThrough("\r\n")).startsWith("HTTP/1.1 200");
            }
            assertThat(api.get(queued + "/events").problem(429)).contains("umbra.limits.open-waits");
            api.delete(queued).expect(204);
            api.delete(running).expect(204);
        } finally {
            for (RawConnection stream : streams) {
                stream.close();
            }
        }
    }
}
