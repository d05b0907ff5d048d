package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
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

/** No accepted job is lost, however the service stops, but one that is running at three deaths is given up. */
class CrashIT {
    private static final int JOBS = 30;
    private static final int SCENES = 5;
    private static final String LONG = "{\"image\": {\"width\": 8192, \"height\": 8192}}";

    @TempDir
    Path data;

    @Test
    void jobsOutliveKillsAndAnOrderlyStop() throws Exception {
        String suspect;
        List<String> jobs;
        try (JarProcess service = start()) {
            Api api = service.api();
            api.run("/v1/renders", scene(0));
            suspect = api.submit("/v1/renders", LONG);
            jobs = IntStream.range(0, JOBS)
                    .parallel()
                    .mapToObj(i -> api.submit("/v1/renders", scene(i)))
                    .toList();
            api.ended(jobs.get(0));
            awaitStart(service, suspect);
        }
        Instant killed = Instant.now();

        try (JarProcess service = start()) {
            awaitStart(service, suspect);
            assertThat(service.terminate(Duration.ofSeconds(20))).isTrue();
            assertThat(service.log()).doesNotContain(" ERROR ");
        }

        try (JarProcess service = start()) {
            awaitStart(service, suspect);
            List<JsonNode> ended = jobs.stream().map(service.api()::ended).toList();
            for (int i = 0; i < JOBS; i++) {
                JsonNode job = ended.get(i);
                assertThat(job.path("status").asString()).as(job::toString).isEqualTo("succeeded");
                byte[] png = service.api().file(job, "image.png");
                assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth())
                        .isEqualTo(160);
                assertThat(job.findValue("sha256"))
                        .isEqualTo(ended.get(i % SCENES).findValue("sha256"));
            }
            assertThat(ended.stream()
                            .map(job -> Instant.parse(job.path("finishedAt").asString())))
                    .as("the kill came in the middle")
                    .anyMatch(killed::isAfter)
                    .anyMatch(killed::isBefore);
        }

        try (JarProcess service = start()) {
            awaitStart(service, suspect);
            assertThat(service.api().get(suspect, "Prefer", "wait=1").text())
                    .as("an orderly stop is no lost try")
                    .contains("\"running\"");
        }

        try (JarProcess service = start()) {
            assertThat(service.api().ended(suspect).at("/error/detail").asString())
                    .contains("after 3 tries", "worker died");
        }
        try (Stream<Path> stored = Files.walk(data.resolve("files/jobs"))) {
            assertThat(stored.filter(Files::isRegularFile)).hasSize(JOBS + 1);
        }
    }

    /** One thread works through the jobs more slowly than they are accepted. Closing the service kills it. */
    private JarProcess start() throws IOException {
        return JarProcess.start(
                data,
                JarProcess.QUICK_START,
                "umbra.workers.threads=1",
                "logging.level.umbra.jobs.worker.JobMetrics=debug");
    }

    private static void awaitStart(JarProcess service, String job) {
        String id = job.substring(job.lastIndexOf('/') + 1);
        await().until(() -> service.log().lines().anyMatch(line -> line.contains(id) && line.contains("Began")));
    }

    private static String scene(int index) {
        return "{\"blackHole\": {\"spin\": 0." + index % SCENES + "}, \"image\": {\"width\": 160, \"height\": 90}}";
    }
}
