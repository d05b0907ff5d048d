package umbra.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.awaitility.Awaitility.await;
import static umbra.sample.PiecesJob.ROUTE;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;
import umbra.sample.PiecesJob;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.Servers;
import umbra.testing.SharedStorage;
import umbra.testing.TcpProxy;
import umbra.testing.TestServer;

/** An API node and two workers in this JVM, whose lines to the database and the bucket can be cut. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClusterTest {
    private static final String ONE = "{\"pieces\": 1}";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private record Node(TestServer server, TcpProxy database) {
        PiecesJob pieces() {
            return server.bean(PiecesJob.class);
        }
    }

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private SharedStorage storage;
    private TcpProxy bucket;
    private Node front;
    private List<Node> workers;
    private Api api;

    @BeforeAll
    void start() throws IOException {
        storage = open(new SharedStorage());
        bucket = open(new TcpProxy(Servers.require().s3().url()));
        front = node("api");
        workers = List.of(node("worker"), node("worker"));
        api = front.server().api();
    }

    @AfterEach
    void clear() {
        bucket.mend();
        front.database().mend();
        workers.forEach(worker -> worker.database().mend());
        awaitReady();
        workers.forEach(worker -> worker.pieces().reset());
        Samples.deleteAllJobs(api);
        await().atMost(PATIENCE).until(() -> api.metric("umbra_queue_running") + api.metric("umbra_queue_depth") == 0);
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @Test
    void workersShareAJobWhileTheApiNodeAnswersForIt() {
        hold(0, 1, 2);
        String job = api.submit(ROUTE, "{\"pieces\": 3}");
        await().until(() ->
                workers.stream().allMatch(worker -> worker.pieces().begun.size() == 1));
        Stream<String> events = api.lines(job + "/events").body();
        CompletableFuture<JsonNode> wait = CompletableFuture.supplyAsync(() -> api.ended(job));
        assertThat(Stream.of(front, workers.get(0), workers.get(1)))
                .allMatch(node -> node.server().api().metric("umbra_queue_depth") == 1);

        workers.forEach(worker -> worker.pieces().held.clear());

        assertThat(events).anyMatch(line -> line.contains("succeeded"));
        assertThat(api.file(wait.join(), "pieces.bin")).containsExactly(0, 1, 2);
        assertThat(front.pieces().begun).isEmpty();
    }

    @Test
    void aLinkWorksOnANodeThatDidNotSignIt() {
        String job = api.submit(ROUTE, ONE);
        String link = api.post(job + "/links", "").json().path("href").asString();
        try (TestServer other = TestServer.start(storage.settings(
                "umbra.role=api",
                "umbra.auth.keys.alice=" + AuthServer.ALICE,
                "spring.profiles.active=" + PiecesJob.PROFILE))) {
            other.api().get(job).problem(401);
            assertThat(other.api().file(other.api().ended(link), "pieces.bin")).containsExactly(0);
        }
    }

    @Test
    void aCancelReachesTheWorker() {
        hold(0);
        String job = api.submit(ROUTE, ONE);
        Node worker = workerAtWork();

        api.post(job + "/cancel", "").expect(200);

        await().untilAsserted(() ->
                assertThat(worker.server().dataFolder().resolve("scratch")).isEmptyDirectory());
    }

    @Test
    void oneKeyMakesOneJobHoweverManySendItAtOnce() {
        assertThat(IntStream.range(0, 8)
                        .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> api.post(ROUTE, ONE, "Idempotency-Key", "k"), task -> new Thread(task).start()))
                        .toList()
                        .stream()
                        .map(response -> response.join().expect(202).header("Location"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aWorkerAnswersOnlyProbesAndMetrics() {
        Api worker = workers.get(0).server().api();

        assertThat(worker.post(ROUTE, ONE).problem(404)).contains("umbra.role");
        worker.probe("liveness").expect(200);
        worker.probe("readiness").expect(200);
    }

    @Test
    void aRoleNeedsSharedStorage() {
        assertThatException()
                .isThrownBy(() -> TestServer.start("umbra.role=api"))
                .withStackTraceContaining("Give spring.datasource.url");
    }

    @Test
    void aWorkerThatWasGivenUpCannotOverwriteTheNewerResult() throws IOException {
        hold(0);
        String job = api.submit(ROUTE, ONE);
        Node lost = workerAtWork();
        lost.pieces().stubborn.add(0);
        lost.pieces().offset = 100;
        workers.get(1 - workers.indexOf(lost)).pieces().held.clear();

        lost.database().cut();
        JsonNode newer = api.ended(job);
        lost.pieces().held.clear();
        await().untilAsserted(
                        () -> assertThat(front.server().storedKeys("jobs")).hasSize(2));
        lost.database().mend();

        await().atMost(PATIENCE)
                .untilAsserted(
                        () -> assertThat(front.server().storedKeys("jobs")).hasSize(1));
        assertThat(api.ended(job)).isEqualTo(newer);
        assertThat(api.file(newer, "pieces.bin")).containsExactly(0);
    }

    @Test
    void whileTheDatabaseIsAwayCallersAreAskedToComeBack() throws IOException {
        hold(0);
        String job = api.submit(ROUTE, ONE);
        Stream<String> events = api.lines(job + "/events").body();

        front.database().cut();
        workers.forEach(worker -> worker.pieces().held.clear());
        assertAway("database", api.post(ROUTE, ONE), api.get(job));
        front.database().mend();

        assertThat(events).as("the stream outlives the outage").anyMatch(line -> line.contains("succeeded"));
        awaitReady();
    }

    @Test
    void whileTheBucketIsAwayFinishedWorkWaitsForIt() throws IOException {
        String file = api.run(ROUTE, ONE).findValue("href").asString();
        workers.forEach(worker -> worker.pieces().reset());
        hold(0);
        String job = api.submit(ROUTE, ONE);
        Node worker = workerAtWork();

        bucket.cut();
        worker.pieces().held.clear();
        await().until(() -> api.probe("readiness").status() == 503);
        assertAway("files", api.post(ROUTE, ONE), api.get(file));
        assertThat(Samples.status(api, job)).isEqualTo("running");
        bucket.mend();

        awaitReady();
        assertThat(api.file(api.ended(job), "pieces.bin")).containsExactly(0);
        assertThat(workers.stream().flatMap(each -> each.pieces().begun.stream()))
                .hasSize(1);
    }

    private void assertAway(String what, ApiResponse... responses) {
        for (ApiResponse response : responses) {
            assertThat(response.problem(503)).contains(what);
            assertThat(response.header("Retry-After")).isEqualTo("5");
        }
        api.probe("readiness").expect(503);
        api.probe("liveness").expect(200);
    }

    private void awaitReady() {
        await().atMost(PATIENCE).until(() -> api.probe("readiness").status() == 200);
    }

    private void hold(Integer... pieces) {
        workers.forEach(worker -> worker.pieces().held.addAll(List.of(pieces)));
    }

    private Node workerAtWork() {
        await().until(() ->
                workers.stream().anyMatch(worker -> !worker.pieces().begun.isEmpty()));
        return workers.get(workers.get(0).pieces().begun.isEmpty() ? 1 : 0);
    }

    private Node node(String role) throws IOException {
        TcpProxy database = open(new TcpProxy(Servers.require().postgres().url()));
        return new Node(
                open(TestServer.start(storage.settingsVia(
                        database.url(),
                        bucket.url(),
                        "spring.profiles.active=" + PiecesJob.PROFILE,
                        "umbra.role=" + role,
                        "umbra.workers.heartbeat=500ms"))),
                database);
    }

    private <T extends AutoCloseable> T open(T resource) {
        opened.push(resource);
        return resource;
    }
}
