package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.JarProcess;

class OrbitMemoryIT {

    @Test
    void twoMillionRowsFitASmallHeap(@TempDir Path data) throws IOException {
        try (JarProcess service = JarProcess.start(data, List.of("-Xmx256m"))) {
            Api api = service.api();
            String address = api.submit(Orbit.ROUTE, """
                {"blackHole": {"spin": 0.9}, "start": {"r": 10, "thetaDot": 0.01, "phiDot": 0.035}, "points": 2000000}\
                """);
            await().atMost(Duration.ofMinutes(5)).until(() -> api.ended(address).has("finishedAt"));

            JsonNode job = api.ended(address);
            assertThat(job.get("status").asString()).as(job::toString).isEqualTo("succeeded");
            try (Stream<String> lines =
                    api.lines(job.at("/files/trajectory.csv/href").asString()).body()) {
                assertThat(lines.count()).isEqualTo(2_000_001);
            }
        }
    }
}
