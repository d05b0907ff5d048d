package umbra.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.JarProcess;
import umbra.testing.Servers;

/** One API process and two workers, which the tests wear down in turn. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private static final Duration HEARTBEAT = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String RENDERS = "/v1/renders";

    /** It takes minutes, and is too low to be split. */
    private static final String ENDLESS =
            "{\"method\": \"hamilton\", \"image\": {\"width\": 8000, \"height\": 64, \"samples\": 1}}";

    /** The first stays whole, and the second is split. */
    private static final List<String> SCENES = List.of(
            "{\"image\": {\"width\": 96, \"height\": 54}}",
            "{\"blackHole\": {\"spin\": 0.9}, \"image\": {\"width\": 160, \"height\": 192}, \"formats\": [\"png\","
                    + " \"npz\"]}");

    private final Map<String, Integer> sceneOfJob = new LinkedHashMap<>();
    private JarCluster cluster;
    private Api api;
    private JarProcess first;
    private JarProcess second;

    @BeforeAll
    void start() throws IOException {
        cluster = new JarCluster();
        api = node("api", "umbra.workers.part-work=1ms", "umbra.limits.queued-jobs=4")
                .api();
        first = node("worker");
        second = node("worker", "logging.structured.format.console=ecs");
    }

    @AfterAll
    void stop() throws IOException {
        if (cluster != null) {
            cluster.close();
        }
    }

    /** It is busy for twice as long as a worker may be silent. The benchmark keeps one busy for minutes. */
    @Test
    @Order(1)
    void aWorkerWhoseCoresAreAllBusyIsNotTakenForDead() {
        List<String> jobs = List.of(api.submit(RENDERS, ENDLESS), api.submit(RENDERS, ENDLESS));

        await().atMost(PATIENCE)
                .during(HEARTBEAT.multipliedBy(14))
                .pollInterval(HEARTBEAT)
                .until(() -> api.metric("umbra_queue_running") == jobs.size());

        assertThat(losses(first) + losses(second)).isZero();
        Samples.deleteAllJobs(api);
    }

    @Test
    @Order(2)
    void everyAcceptedJobEndsWithTheRightBytes() throws Exception {
        Runnable restartPostgres = Servers.require().postgresRestart();
        Servers.skipUnless(restartPostgres != null, "Left out: TEST_POSTGRES_RESTART names no command");
        List<List<JsonNode>> expected = new ArrayList<>();
        SCENES.forEach(scene -> expected.add(api.run(RENDERS, scene).findValues("sha256")));

        freezeAtWork(second);
        streamUntil(() -> cluster.heldBy(second) == 0 && losses(first) > 0);
        JarCluster.signal(second, "CONT");

        streamUntil(() -> cluster.heldBy(second) > 0);
        restartPostgres.run();
        int accepted = sceneOfJob.size();
        streamUntil(() -> sceneOfJob.size() > accepted + 4);

        freezeAtWork(first);
        first.kill();
        streamUntil(() -> cluster.heldBy(first) == 0);

        sceneOfJob.forEach((address, scene) -> {
            JsonNode job = api.ended(address);
            assertThat(job.findValues("sha256")).as(job::toString).isEqualTo(expected.get(scene));
            job.path("files").propertyNames().forEach(name -> api.file(job, name));
        });
    }

    @Test
    @Order(3)
    void aWorkerHandsBackItsWorkOnSigtermAndLogsAsJson() throws Exception {
        first.kill();
        String job = api.submit(RENDERS, ENDLESS);
        await().until(() -> Samples.status(api, job).equals("running"));

        assertThat(second.terminate(Duration.ofSeconds(25))).isTrue();

        assertThat(Samples.status(api, job)).isEqualTo("queued");
        assertThat(cluster.heldBy(second)).isZero();
        assertThat(second.log().lines().filter(line -> line.startsWith("{")).map(JsonMapper.shared()::readTree))
                .anyMatch(line -> line.path("message").asString().equals("Handed back")
                        && job.endsWith("/" + line.path("job").asString()));
    }

    private void freezeAtWork(JarProcess worker) {
        streamUntil(() -> {
            JarCluster.signal(worker, "STOP");
            boolean atWork = cluster.runningOn(worker) > 0;
            if (!atWork) {
                JarCluster.signal(worker, "CONT");
            }
            return atWork;
        });
    }

    /** Submits jobs for as long as it takes. The short queue bounds them. */
    private void streamUntil(Callable<Boolean> condition) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(250))
                .until(() -> {
                    int scene = sceneOfJob.size() % SCENES.size();
                    ApiResponse response = api.post(RENDERS, SCENES.get(scene));
                    assertThat(response.status()).as(response::text).isIn(202, 429, 503);
                    if (response.status() == 202) {
                        sceneOfJob.put(response.header("Location"), scene);
                    }
                    return condition.call();
                });
    }

    private static double losses(JarProcess worker) {
        return worker.api().metric("umbra_job_losses_total");
    }

    private JarProcess node(String role, String... more) throws IOException {
        List<String> settings = new ArrayList<>(List.of(more));
        settings.addAll(List.of("umbra.role=" + role, "umbra.workers.heartbeat=" + HEARTBEAT.toMillis() + "ms"));
        return cluster.start(JarProcess.QUICK_START, settings.toArray(String[]::new));
    }
}
