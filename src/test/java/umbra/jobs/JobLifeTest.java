package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.sample.Samples;
import umbra.storage.files.FileStore;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;

class JobLifeTest {
    private final TestServer server = Samples.server();
    private final Api api = server.api();

    @AfterEach
    void deletedJobsLeaveNothingBehind() {
        Samples.deleteAllJobs(api);
        await().pollDelay(Duration.ZERO).untilAsserted(() -> {
            assertThat(server.dataFolder().resolve("scratch")).isEmptyDirectory();
            assertThat(server.storedKeys("jobs")).isEmpty();
            assertThat(server.dataFolder().resolve("files/jobs").toFile().list())
                    .isNullOrEmpty();
        });
    }

    @Test
    void cancellingStopsARunningJobAndCanBeRepeated() {
        String job = Samples.startLongJob(api, 0);
        assertThat(api.get(job + "/files/image.png").problem(404)).contains("because it is running");

        JsonNode cancelled = api.post(job + "/cancel", "").expect(200).json();

        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        await().untilAsserted(
                        () -> assertThat(server.dataFolder().resolve("scratch")).isEmptyDirectory());
        assertThat(api.post(job + "/cancel", "").expect(200).json()).isEqualTo(cancelled);
        assertThat(api.get(job + "/files/image.png").problem(404)).contains("cancelled");
    }

    @Test
    void aCancelledJobThatWasQueuedNeverStarts() {
        String running = Samples.startLongJob(api, 1000);
        String queued = api.submit(ROUTE, "{\"work\": 1000}");

        api.post(queued + "/cancel", "").expect(200);
        api.delete(running).expect(204);
        api.run(ROUTE, "{\"work\": 1000}");

        assertThat(api.ended(queued).has("startedAt")).isFalse();
    }

    @Test
    void aFinishedJobCannotBeCancelledButCanBeDeleted() {
        String job = "/v1/jobs/" + api.run(ROUTE, "{}").path("id").asString();

        assertThat(api.post(job + "/cancel", "").problem(409)).contains("succeeded");
        api.delete(job).expect(204);

        for (ApiResponse response : List.of(
                api.get(job),
                api.get(job + "/events", "Accept", "text/event-stream"),
                api.get(job + "/files/image.png"),
                api.post(job + "/cancel", ""),
                api.delete(job))) {
            assertThat(response.problem(404)).contains("There is no job");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        throw-on-job-thread,     ArithmeticException
        throw-on-compute-thread, ArithmeticException
        run-out-of-memory,       -Xmx
        leave-file-open,         IllegalStateException
        """)
    void aFaultFailsItsJobAloneAndLeavesNoFiles(String action, String cause) {
        JsonNode job = api.ended(api.submit(ROUTE, "{\"action\": \"" + action + "\"}"));

        assertThat(job.path("status").asString()).isEqualTo("failed");
        assertThat(job.at("/error/detail").asString()).contains(cause).doesNotContain("secret");
        assertThat(job.path("files")).isEmpty();
        api.run(ROUTE, "{\"seconds\": 0.01}");
    }

    @Test
    void eventsCarryTheWholeJobUntilItEnds() {
        String job = Samples.startLongJob(api, 0);
        HttpResponse<Stream<String>> stream = api.lines(job + "/events");
        assertThat(stream.headers().firstValue("Content-Type")).hasValue("text/event-stream");

        List<JsonNode> events = new ArrayList<>();
        stream.body().filter(line -> line.startsWith("data:")).forEach(line -> {
            events.add(JsonMapper.shared().readTree(line.substring("data:".length())));
            if (events.get(events.size() - 1).path("progress").asDouble() > 0) {
                api.post(job + "/cancel", "").expect(200);
            }
        });

        assertThat(events.get(0).path("status").asString()).isEqualTo("running");
        assertThat(events.get(events.size() - 1)).isEqualTo(api.ended(job));
        assertThat(api.get(job + "/events").text())
                .isEqualTo("event:job\ndata: " + api.get(job).text() + "\n\n");
    }

    @Test
    void deletingAJobEndsItsWaitsAndStreams() {
        String job = Samples.startLongJob(api, 0);
        CompletableFuture<ApiResponse> wait = CompletableFuture.supplyAsync(() -> api.get(job, "Prefer", "wait=60"));
        Stream<String> lines = api.lines(job + "/events").body();
        CompletableFuture<List<String>> stream =
                CompletableFuture.supplyAsync(lines::toList, task -> new Thread(task).start());

        api.delete(job).expect(204);

        assertThat(stream).succeedsWithin(Duration.ofSeconds(20));
        assertThat(stream.join())
                .filteredOn(line -> line.startsWith("data:"))
                .allMatch(line -> line.contains("\"running\""));
        assertThat(wait).succeedsWithin(Duration.ofSeconds(20));
        wait.join().problem(404);
    }

    @Test
    void aScratchFolderThatWasRemovedIsMadeAgain() throws IOException {
        Files.delete(server.dataFolder().resolve("scratch"));

        api.run(ROUTE, "{}");
    }

    @Test
    void aFileThatIsCutShortIsNotServed(@TempDir Path folder) throws IOException {
        JsonNode job = api.run(ROUTE, "{}");
        server.bean(FileStore.class)
                .put(
                        "jobs/" + job.path("id").asString() + "/1/image.png",
                        Files.write(folder.resolve("cut"), new byte[10]));

        String file = job.at("/files/image.png/href").asString();
        assertThat(api.get(file, "Range", "bytes=0-4").problem(500)).contains("10 of its 1000 bytes");
        assertThat(api.get(file).problem(500)).contains("10 of its 1000 bytes");
    }

    @Test
    void anUnlistedJobIsListedOnlyOnRequest() {
        String id = api.post(ROUTE, "{}", "Prefer", "wait=60, Unlisted")
                .expect(200)
                .json()
                .path("id")
                .asString();

        assertThat(api.get("/v1/jobs").json().findValuesAsString("id")).doesNotContain(id);
        assertThat(api.get("/v1/jobs?unlisted=true").json().findValuesAsString("id"))
                .containsExactly(id);
        api.delete("/v1/jobs/" + id).expect(204);
    }

    @Test
    void theListIsNewestFirstInPagesAndTakesFilters() {
        List<String> newestFirst = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            String body = i == 2 ? "{\"action\": \"refuse\"}" : "{}";
            newestFirst.add(0, api.ended(api.submit(ROUTE, body)).path("id").asString());
        }

        List<String> listed = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = api.get("/v1/jobs?status=&kind=sample&limit=2&cursor=" + cursor)
                    .expect(200)
                    .json();
            listed.addAll(page.findValuesAsString("id"));
            cursor = page.path("nextCursor").asString("");
        } while (!cursor.isEmpty());

        assertThat(listed).isEqualTo(newestFirst);
        assertThat(api.get("/v1/jobs?status=FAILED").json().findValuesAsString("id"))
                .containsExactly(newestFirst.get(2));
        assertThat(api.get("/v1/jobs?limit=5").json().has("nextCursor")).isFalse();
        assertThat(api.get("/v1/jobs?status=done&kind=x&limit=0&cursor=1'--").faults())
                .containsOnlyKeys("/status", "/kind", "/limit", "/cursor");
    }
}
