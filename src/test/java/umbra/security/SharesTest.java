package umbra.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.Environment;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.Photos;
import umbra.testing.RawConnection;
import umbra.testing.TestServer;

/** A caller at its limit is refused, and the next caller is not. */
class SharesTest {
    private static final String LARGE = "{\"work\": 40}";

    private final TestServer server = Samples.server(
            "umbra.auth.issuer-uri=" + AuthServer.ISSUER.uri(),
            "umbra.limits.requests-per-second=1",
            "umbra.limits.request-burst=50",
            "umbra.limits.queued-jobs-per-caller=2",
            "umbra.limits.queued-jobs=3",
            "umbra.limits.open-waits-per-caller=12",
            "umbra.limits.downloads-at-once=4",
            "umbra.limits.stored-bytes-per-caller=16000000B",
            "umbra.limits.large-bodies-at-once=0",
            "umbra.limits.upload-pixels=200",
            "umbra.limits.preview-core-seconds=0.001",
            "management.server.port=0",
            "management.server.address=127.0.0.1");
    private final String token = AuthServer.ISSUER.token(UUID.randomUUID().toString());
    private final Api greedy = server.api().as(token);
    private final Api modest = AuthServer.newCaller(server);
    private final List<RawConnection> wires = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (RawConnection wire : wires) {
            wire.close();
        }
    }

    @Test
    void requestsASecond() {
        String link = link(greedy.submit(ROUTE, "{}"));
        for (int i = 2; i < 50; i++) {
            greedy.get("/v1/spacetime").expect(200);
        }
        ApiResponse refused = await().pollInterval(Duration.ofMillis(1))
                .until(() -> greedy.get("/v1/spacetime"), response -> response.status() != 200);
        assertThat(refused.problem(429)).contains("umbra.limits.requests-per-second");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        modest.get("/v1/spacetime").expect(200);
        greedy.get(link).expect(200);
        await().until(() -> greedy.get("/v1/spacetime").status() == 200);
    }

    @Test
    void queuedJobs() {
        Samples.startLongJob(greedy, 40);
        greedy.submit(ROUTE, LARGE);
        greedy.submit(ROUTE, LARGE);
        assertThat(greedy.post(ROUTE, LARGE).problem(429)).contains("(umbra.limits.queued-jobs-per-caller)");

        modest.submit(ROUTE, LARGE);
        ApiResponse full = modest.post(ROUTE, LARGE);
        assertThat(full.problem(429)).contains("(umbra.limits.queued-jobs)");
        assertThat(full.header("Retry-After")).isEqualTo("5");
        Samples.deleteAllJobs(modest);
        Samples.deleteAllJobs(greedy);
    }

    @Test
    void submissionsThatComeTogetherAreJudgedOneByOne() {
        Samples.startLongJob(greedy, 40);
        List<CompletableFuture<Integer>> statuses = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> greedy.post(ROUTE, LARGE).status(), task -> new Thread(task).start()))
                .limit(20)
                .toList();
        assertThat(statuses.stream().collect(Collectors.groupingBy(CompletableFuture::join, Collectors.counting())))
                .isEqualTo(Map.of(202, 2L, 429, 18L));
        assertThat(greedy.get("/v1/jobs").json().path("jobs")).hasSize(3);
        Samples.deleteAllJobs(greedy);
    }

    @Test
    void openWaits() throws IOException {
        String job = Samples.startLongJob(greedy, 0);
        for (int i = 0; i < 12; i++) {
            assertThat(head(job + "/events")).startsWith("HTTP/1.1 200");
        }
        assertThat(greedy.get(job + "/events").problem(429)).contains("umbra.limits.open-waits-per-caller");
        modest.run(ROUTE, "{}");
        greedy.delete(job).expect(204);
    }

    @Test
    void waitsByLinksCountTowardsTheOwner() throws IOException {
        String running = Samples.startLongJob(greedy, 40);
        String queued = greedy.submit(ROUTE, LARGE);
        String events = link(running).replace("?", "/events?");
        for (int i = 0; i < 12; i++) {
            assertThat(head(events)).startsWith("HTTP/1.1 200");
        }

        assertThat(server.api().get(link(queued), "Prefer", "wait=1").problem(429))
                .contains("open-waits-per-caller");
        greedy.get(queued, "Prefer", "wait=1").problem(429);
        modest.run(ROUTE, "{}");
        Samples.deleteAllJobs(greedy);
    }

    @Test
    void storedBytesAndDownloads() throws IOException {
        JsonNode job = greedy.run(ROUTE, "{\"image\": {\"width\": 4000, \"height\": 4000}}");
        assertThat(greedy.post(ROUTE, "{}").problem(507)).contains("umbra.limits.stored-bytes-per-caller");
        Photos.upload(greedy, Photos.black(2, 1)).problem(507);

        String file = job.at("/files/image.png/href").asString();
        for (int i = 0; i < 3; i++) {
            assertThat(head(file)).startsWith("HTTP/1.1 200");
        }
        assertThat(greedy.get(file).problem(429)).contains("umbra.limits.downloads-at-once");
        greedy.get(file, "Range", "bytes=1-").problem(429);
        server.api()
                .get(link("/v1/jobs/" + job.path("id").asString()).replace("?", "/files/image.png?"))
                .problem(429);
        modest.file(modest.run(ROUTE, "{\"image\": {\"width\": 4000}}"), "image.png");
        hangUp();
        await().until(() -> greedy.get(file, "Range", "bytes=0-0").status() == 206);

        Samples.deleteAllJobs(greedy);
        greedy.run(ROUTE, "{}");
    }

    @Test
    void largeBodies() {
        greedy.post(ROUTE, "{}" + " ".repeat(8190)).expect(202);
        assertThat(greedy.post(ROUTE, "{}" + " ".repeat(8191)).problem(429))
                .contains("umbra.limits.large-bodies-at-once");
    }

    @Test
    void uploadedPixels() {
        Photos.upload(greedy, Photos.black(20, 10)).expect(201);
        assertThat(Photos.upload(greedy, Photos.black(67, 3)).problem(422)).contains("umbra.limits.upload-pixels");
    }

    @Test
    void theWorkOfAPreview() {
        // Metering a disk would be over this limit by itself.
        String preview =
                "{\"disk\": {\"enabled\": false}, \"image\": {\"width\": 300, \"height\": %d, \"samples\": 1}}";
        int rows = 1;
        while (greedy.post("/v1/previews", preview.formatted(rows)).status() == 200) {
            rows++;
        }
        assertThat(rows).isGreaterThan(1);
        assertThat(greedy.post("/v1/previews", preview.formatted(rows)).problem(422))
                .contains("about 0.001", "umbra.limits.preview-core-seconds");
    }

    @Test
    void metricsOnAPortOfTheirOwnNeedNoKeyAndLeaveThePublicOne() throws IOException {
        int port = server.bean(Environment.class).getRequiredProperty("local.management.port", Integer.class);
        assertThat(RawConnection.ask(port, "GET /actuator/prometheus")).contains("umbra_queue_depth");
        assertThat(RawConnection.ask(port, "GET /actuator/health/readiness")).startsWith("HTTP/1.1 200");
        assertThat(RawConnection.ask(port, "GET /v1/presets")).startsWith("HTTP/1.1 404");
        greedy.get("/actuator/prometheus").problem(404);
    }

    private String link(String job) {
        return greedy.post(job + "/links", "").json().path("href").asString();
    }

    /** Reads the headers of a response, and no more. */
    private String head(String path) throws IOException {
        RawConnection wire = new RawConnection(greedy.port(), "GET " + path, "Authorization: Bearer " + token);
        wires.add(wire);
        return wire.readThrough("\r\n\r\n");
    }
}
