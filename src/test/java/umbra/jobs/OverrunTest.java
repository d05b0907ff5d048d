package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.jobs.store.JobRepository;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** The long jobs here would run for minutes, so a job that waited for one of them would not end in time. */
class OverrunTest {
    private static final String NAKED_SINGULARITY = """
        {"blackHole": {"spin": -1, "cosmologicalConstant": -0.0117}, "disk": {"enabled": false},
         "camera": {"distance": 2.37, "inclination": 110, "fov": 120},
         "image": {"width": 880, "height": 495, "samples": 1}}\
        """;

    private static final String SPINNING = "SampleJob.lambda$spin";

    private final TestServer server = Samples.server();
    private final Api api = server.api();

    @BeforeEach
    @AfterEach
    void emptyTheLanes() {
        Samples.deleteAllJobs(api);
        await().until(() ->
                api.metric("umbra_queue_running") == 0 && threadsIn(SPINNING).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"spin", "spin-without-pause"})
    void jobsThatOutrunTheSmallLaneMakeRoomAndGoOn(String action) {
        List<String> slow = submit(4, ROUTE, "{\"action\": \"" + action + "\"}");

        runTinyRender();

        assertThat(slow).allMatch(job -> row(job).attempt() == 1 && isRunning(job));
    }

    @Test
    void aTinyRenderPassesFourOfANakedSingularity() {
        submit(4, "/v1/renders", NAKED_SINGULARITY);

        runTinyRender();
    }

    @Test
    void furtherOnesBeginAgainInTheNextLane() {
        double losses = api.metric("umbra_job_losses_total");
        List<String> first =
                Stream.generate(() -> Samples.startLongJob(api, 0)).limit(4).toList();
        List<String> further = submit(4, ROUTE, "{\"action\": \"spin\"}");

        runTinyRender();

        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(further).allMatch(job -> row(job).sizeClass() == SizeClass.MEDIUM);
            assertThat(further).filteredOn(this::isRunning).hasSize(2).allMatch(job -> row(job).attempt() == 2);
        });
        assertThat(first).allMatch(job -> row(job).attempt() == 1 && isRunning(job));
        assertThat(api.metric("umbra_job_losses_total")).isEqualTo(losses);
    }

    @Test
    void longTasksTakeTurnsWithThoseOfOtherJobs() {
        api.submit(ROUTE, "{\"action\": \"spin\", \"work\": 1000}");
        await().until(() -> !threadsIn(SPINNING).isEmpty());

        api.run(ROUTE, "{\"seconds\": 0.05, \"work\": 10}");
    }

    @Test
    void theTasksOfAFailedJobStop() {
        String job = api.submit(ROUTE, "{\"action\": \"throw-while-spinning\"}");

        assertThat(api.ended(job).path("status").asString()).isEqualTo("failed");
        await().until(() -> threadsIn(SPINNING).isEmpty());
    }

    @Test
    void thePapersMethodsUseTheSharedThreads() {
        api.submit("/v1/renders", "{\"method\": \"carter\", \"image\": {\"width\": 256, \"height\": 256}}");

        assertThat(await().atMost(Duration.ofMinutes(1))
                        .until(() -> threadsIn("RayPropagator"), names -> !names.isEmpty()))
                .allMatch(name -> name.startsWith("compute-"));
    }

    private List<String> submit(int count, String route, String body) {
        return Stream.generate(() -> api.submit(route, body)).limit(count).toList();
    }

    private void runTinyRender() {
        api.run("/v1/renders", "{\"image\": {\"width\": 8, \"height\": 8}}");
    }

    private boolean isRunning(String job) {
        return Samples.status(api, job).equals("running");
    }

    private JobRepository.Row row(String job) {
        return server.bean(JobRepository.class).get(job.substring(job.lastIndexOf('/') + 1));
    }

    /** The names of the threads that are in a class or method whose name has this part. */
    private static List<String> threadsIn(String code) {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Arrays.stream(thread.getValue())
                        .anyMatch(frame -> frame.toString().contains(code)))
                .map(thread -> thread.getKey().getName())
                .toList();
    }
}
