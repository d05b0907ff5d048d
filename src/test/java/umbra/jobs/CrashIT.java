package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.JarProcess;

/** No accepted job is lost, however the service stops. */
class CrashIT {
    private static final int JOBS = 100;
    private static final int SCENES = 5;
    private static final List<String> FLAGS = List.of(JarProcess.VECTOR);

    /** One thread works through the jobs far more slowly than they are accepted. */
    private static final String SLOWLY = "umbra.workers.threads=1";

    @TempDir
    Path data;

    @Test
    void everyAcceptedJobSucceedsAfterAKillAndAnOrderlyStop() throws Exception {
        List<String> jobs;
        try (JarProcess service = JarProcess.start(data, FLAGS, SLOWLY)) {
            Api api = service.api();
            api.run("/v1/renders", scene(0));
            jobs = IntStream.range(0, JOBS)
                    .parallel()
                    .mapToObj(i -> api.submit("/v1/renders", scene(i)))
                    .toList();
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> count(api, "succeeded") > 1 && count(api, "running") > 0);
            service.kill();
        }
        Instant killed = Instant.now();

        try (JarProcess service = JarProcess.start(data, FLAGS, SLOWLY)) {
            assertThat(service.terminate(Duration.ofSeconds(20))).isTrue();
            assertThat(service.log()).doesNotContain(" ERROR ");
        }

        try (JarProcess service = JarProcess.start(data, FLAGS)) {
            List<JsonNode> ended = jobs.stream().map(service.api()::ended).toList();
            for (int i = 0; i < JOBS; i++) {
                JsonNode job = ended.get(i);
                assertThat(job.path("status").asString()).as(job::toString).isEqualTo("succeeded");
                byte[] png = service.api().file(job, "image.png");
                assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth())
                        .isEqualTo(240);
                assertThat(job.findValue("sha256"))
                        .isEqualTo(ended.get(i % SCENES).findValue("sha256"));
            }
            assertThat(ended)
                    .as("the kill came in the middle")
                    .anyMatch(job ->
                            Instant.parse(job.path("finishedAt").asString()).isBefore(killed))
                    .anyMatch(job ->
                            Instant.parse(job.path("finishedAt").asString()).isAfter(killed));
        }
        try (Stream<Path> stored = Files.walk(data.resolve("files"))) {
            assertThat(stored.filter(Files::isRegularFile)).hasSize(JOBS + 1);
        }
    }

    private static String scene(int index) {
        return "{\"blackHole\": {\"spin\": 0." + index % SCENES + "}, \"image\": {\"width\": 240, \"height\": 135}}";
    }

    private static int count(Api api, String status) {
        return api.get("/v1/jobs?limit=2&status=" + status).json().path("jobs").size();
    }
}
