package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.MapPropertySource;
import umbra.sample.Samples;
import umbra.testing.RawConnection;
import umbra.testing.TestServer;

class WarmUpTest {
    private static final Duration TIME = Duration.ofSeconds(1);

    @Test
    void pausesDuringARequestAndAJob() throws IOException {
        MapPropertySource enabled = new MapPropertySource("warm-up", Map.of("umbra.warm-up", "true"));
        try (TestServer server = TestServer.startWith(enabled, "spring.profiles.active=samples")) {
            WarmUp warmUp = server.bean(WarmUp.class);
            warmUp.stop();
            awaitPictures(warmUp);

            try (RawConnection unused =
                    new RawConnection(server.api().port(), "POST /v1/previews", "Content-Length: 100")) {
                await().until(() -> warmUp.run(TIME) == 0);
                assertThat(warmUp.run(TIME)).isZero();
            }
            awaitPictures(warmUp);

            Samples.startLongJob(server.api(), 0.1);
            assertThat(warmUp.run(TIME)).isZero();
        }
    }

    private static void awaitPictures(WarmUp warmUp) {
        await().atMost(Duration.ofMinutes(1)).until(() -> warmUp.run(TIME) > 1);
    }
}
