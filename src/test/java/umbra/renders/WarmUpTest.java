package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.http.server.observation.DefaultServerRequestObservationConvention;
import tools.jackson.databind.json.JsonMapper;
import umbra.renders.output.PictureMetadata;
import umbra.sample.Samples;
import umbra.testing.TestServer;

class WarmUpTest {
    private static TestServer server;
    private static WarmUp warmUp;

    @BeforeAll
    static void start() {
        server = TestServer.start("spring.profiles.active=samples");
        warmUp = new WarmUp(
                server.bean(JsonMapper.class), server.bean(PictureMetadata.class), server.bean(MeterRegistry.class));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void rendersOnlyWhileNoJobRuns() {
        String job = Samples.startLongJob(server.api(), 0.1);
        assertThat(warmUp.run(Duration.ofSeconds(1))).isZero();

        server.api().delete(job).expect(204);
        await().atMost(Duration.ofMinutes(1)).until(() -> warmUp.run(Duration.ofSeconds(1)) > 0);
    }

    @Test
    void pausesDuringARequest() {
        Observation request = Observation.start(
                new DefaultServerRequestObservationConvention().getName(), server.bean(ObservationRegistry.class));
        try {
            assertThat(warmUp.run(Duration.ofSeconds(1))).isZero();
        } finally {
            request.stop();
        }
    }
}
