package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import umbra.jobs.store.JobRepository;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;

class JobLimitsTest {
    private final TestServer server = Samples.server(
            "server.tomcat.threads.max=3",
            "server.tomcat.threads.min-spare=1",
            "umbra.limits.queued-jobs-per-caller=2",
            "umbra.limits.open-waits=10",
            "umbra.limits.stored-bytes=2500B");
    private final Api api = server.api();
    private final TestServer hurried = Samples.server("umbra.limits.wait-time=200ms", "umbra.limits.running-time=1s");

    @AfterEach
    void deleteJobs() {
        Samples.deleteAllJobs(api);
    }

    @Test
    void tooMuchWorkIsRefused() {
        api.post(ROUTE, "{\"work\": 3600}").expect(202);
        assertThat(api.post(ROUTE, "{\"work\": 3601}").problem(422)).contains("umbra.limits.job-core-seconds");
    }

    @Test
    void aFullQueueAsksTheCallerToComeBack() {
        Samples.startLongJob(api, 1000);
        api.submit(ROUTE, "{\"work\": 1000}");
        String last = api.submit(ROUTE, "{\"work\": 1000}");

        ApiResponse refused = api.post(ROUTE, "{}");

        assertThat(refused.problem(429)).contains("umbra.limits.queued-jobs-per-caller");
        assertThat(refused.header("Retry-After")).isEqualTo("5");
        api.post(last + "/cancel", "").expect(200);
        api.run(ROUTE, "{}");
    }

    @Test
    void streamsAreLimitedAndHoldNoThreadOfTheWebServer() {
        String job = Samples.startLongJob(api, 0);
        List<HttpResponse<Stream<String>>> streams =
                Stream.generate(() -> api.lines(job + "/events")).limit(10).toList();
        assertThat(streams).allMatch(stream -> stream.statusCode() == 200);

        assertThat(api.get(job + "/events").problem(429)).contains("umbra.limits.open-waits");
        assertThat(api.get(job, "Prefer", "wait=9").expect(429).header("Retry-After"))
                .isEqualTo("1");
        api.post(ROUTE, "{}", "Prefer", "wait=9").problem(429);
        assertThat(api.get("/v1/jobs").json().path("jobs")).hasSize(1);

        api.post(job + "/cancel", "").expect(200);
        streams.forEach(stream -> assertThat(stream.body()).anyMatch(line -> line.contains("cancelled")));
        for (int i = 0; i < 11; i++) {
            api.run(ROUTE, "{\"image\": {\"width\": 1}}");
        }
    }

    @Test
    void storedBytesAreLimitedUntilAJobIsDeleted() {
        String first = api.run(ROUTE, "{\"image\": {\"width\": 80}}").path("id").asString();

        assertThat(api.post(ROUTE, "{}", "Accept", "image/png").problem(507)).contains("umbra.limits.stored-bytes");
        api.run(ROUTE, "{\"image\": {\"width\": 20}}");
        assertThat(api.post(ROUTE, "{}").problem(507)).contains("umbra.limits.stored-bytes");

        api.delete("/v1/jobs/" + first).expect(204);
        api.run(ROUTE, "{}");
    }

    @Test
    void aFileThatIsLateIs504AndAJobThatRunsTooLongFails() {
        ApiResponse late = hurried.api().post(ROUTE, "{\"seconds\": 600}", "Accept", "image/png");
        assertThat(late.problem(504)).contains(late.header("Location"));

        await().untilAsserted(() -> assertThat(hurried.api()
                        .ended(late.header("Location"))
                        .at("/error/detail")
                        .asString(""))
                .contains("umbra.limits.running-time"));
    }

    @Test
    void aJobExpiresWithItsFiles() {
        String job = hurried.api().submit(ROUTE, "{}");
        String files = job.replace("/v1/", "");
        await().until(() -> Samples.status(hurried.api(), job).equals("succeeded"));

        hurried.clock().advance(Duration.ofDays(30).minusHours(1));
        assertThat(hurried.bean(JobRepository.class).expired()).isEmpty();
        assertThat(hurried.storedKeys(files)).isNotEmpty();

        hurried.clock().advance(Duration.ofHours(1));
        await().until(() -> hurried.api().get(job).status() == 404);

        assertThat(hurried.storedKeys(files)).isEmpty();
    }
}
