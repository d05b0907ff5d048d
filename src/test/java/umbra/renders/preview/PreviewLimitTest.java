package umbra.renders.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;
import umbra.engine.trace.reference.MethodTracer;
import umbra.testing.Api;
import umbra.testing.RawConnection;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

/** Previews and single rays whose work is far more than their size suggests. */
@ExtendWith(UmbraExtension.class)
class PreviewLimitTest {

    @ParameterizedTest
    @CsvSource({
        "slow-ray, /v1/rays, /render/steps",
        "slow-features, /v1/previews, /image",
        "slow-naked, /v1/previews, /image",
        "slow-near-centre, /v1/previews, /image",
    })
    void workBeyondTheLimitIsRefused(String name, String route, String pointer, Api api) throws IOException {
        assertThat(api.post(route, request(name)).faults().get(pointer)).contains("umbra.limits.preview-core-seconds");
    }

    @Test
    void aPreviewThatOutrunsItsEstimateIsStoppedWithItsStatusStillOpen(Api api) {
        String whirling = """
            {"blackHole": {"spin": 1.000000001}, "camera": {"distance": 5, "fov": 5, "yaw": -10}, "disk": {"enabled": false},
             "image": {"width": 600, "height": 600, "samples": 1}}\
            """;
        assertThat(api.post("/v1/previews", whirling).faults().get("/image"))
                .contains("was stopped", "umbra.limits.preview-core-seconds", "/v1/renders");
    }

    /** Each would take hours, and the ray has nothing to send before its end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /v1/previews | {"method": "verlet", "steps": 1000000, "image": {"width": 8, "height": 8}}
        /v1/rays     | {"render": {"blackHole": {"charge": 1.03}, "disk": {"enabled": false}, \
        "camera": {"distance": 1.3, "yaw": 85}, "method": "verlet", "steps": 100000000}}
        """)
    void workStopsWhenItsCallerHangsUp(String route, String body) throws IOException {
        TestServer server = TestServer.shared("umbra.limits.preview-core-seconds=1e9");
        try (RawConnection wire =
                new RawConnection(server.api().port(), "POST " + route, "Content-Length: " + body.length())) {
            wire.send(body);
            await().atMost(Duration.ofSeconds(30)).until(() -> isRunning() || wire.hasAnswer());
            assertThat(wire.hasAnswer() ? wire.readThrough("}") : "").isEmpty();
        }
        await().atMost(Duration.ofSeconds(30)).until(() -> !isRunning());
    }

    private static boolean isRunning() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(MethodTracer.class.getName()));
    }

    static String request(String name) throws IOException {
        return new ClassPathResource("requests/" + name + ".json").getContentAsString(StandardCharsets.UTF_8);
    }
}
