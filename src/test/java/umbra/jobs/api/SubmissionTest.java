package umbra.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.storage.database.Database;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.web.Sha256;

class SubmissionTest {
    private static final String FILM =
            "{\"render\":{\"image\":{\"width\":16,\"height\":16}},\"frames\":2,\"tracks\":{%s,%s}}";
    private static final String SPIN = "\"blackHole.spin\":[0.0,0.5]";
    private static final String AZIMUTH = "\"camera.azimuth\":[0.0,9.0]";

    private final Api api = Samples.server().api();

    @AfterEach
    void deleteJobs() {
        Samples.deleteAllJobs(api);
    }

    @Test
    void aJobIsAcceptedThenRunsAndKeepsItsRequestResultWarningsAndFiles() {
        ApiResponse accepted = api.post(ROUTE, """
            {"seed": 7, "label": "<é>", "grumble": true, "marks": []}\
            """).expect(202);
        assertThat(accepted.header("Location"))
                .isEqualTo("/v1/jobs/" + accepted.json().path("id").asString());
        assertThat(accepted.json().path("status").asString()).isEqualTo("queued");

        JsonNode job = api.ended(accepted.header("Location"));

        assertThat(job.path("status").asString()).isEqualTo("succeeded");
        assertThat(job.path("progress").asDouble()).isEqualTo(1);
        assertThat(job.at("/request/image").toString()).isEqualTo("{\"width\":40,\"height\":25}");
        assertThat(job.path("result").toString()).isEqualTo("{\"written\":1000,\"counts\":{\"write\":1}}");
        assertThat(job.path("warnings").findValuesAsString("code")).containsExactly("no-effect", "grumble");
        assertThat(api.file(job, "image.png")).isEqualTo(Samples.bytes(7, 1000));
        assertThat(api.file(job, "note.txt")).asString(StandardCharsets.UTF_8).isEqualTo("<é>");
        assertThat(Duration.between(
                        Instant.parse(job.path("finishedAt").asString()),
                        Instant.parse(job.path("expiresAt").asString())))
                .hasDays(30);
    }

    @Test
    void aWaitThatRunsOutAnswersAsIfThereHadBeenNone() {
        ApiResponse response = api.post(ROUTE, "{\"seconds\": 600}", "Prefer", "respond-async, wait=1")
                .expect(202);

        assertThat(api.get(response.header("Location"), "Prefer", "wait=0.1")
                        .expect(200)
                        .json()
                        .path("status")
                        .asString())
                .isEqualTo("running");
    }

    @ParameterizedTest
    @ValueSource(strings = {"image/png", "image/*", "image/png, */*", "application/json;q=0.5, image/png"})
    void acceptingAFileGivesTheFile(String accept) {
        ApiResponse response =
                api.post(ROUTE, "{\"seed\": 3}", "Accept", accept).expect(200);

        assertThat(response.header("Content-Type")).isEqualTo("image/png");
        assertThat(response.bytes()).isEqualTo(Samples.bytes(3, 1000));
        assertThat(api.ended(response.header("Location")).at("/request/label").asString())
                .isEqualTo("direct");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*/*",
                "application/json, text/plain, */*",
                "application/json, image/png",
                "text/html, image/gif, image/png, *; q=.2, */*; q=.2",
                "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/png,*/*;q=0.8"
            })
    void aDefaultAcceptMeansJson(String accept) {
        assertThat(api.post(ROUTE, "{}", "Accept", accept).expect(202).header("Content-Type"))
                .isEqualTo("application/json");
    }

    @Test
    void anAcceptThatCannotBeMetIsRefusedBeforeThereIsAJob() {
        assertThat(api.post(ROUTE, "{}", "Accept", "text/csv").problem(406)).contains("image/png");
        assertThat(api.post(ROUTE, "{}", "Accept", "png").problem(406)).contains("not a media type");
        assertThat(api.get("/v1/jobs").json().path("jobs")).isEmpty();
    }

    @Test
    void aFailedJobAnswersARequestForItsFileWithItsProblem() {
        ApiResponse response = api.post(ROUTE, "{\"action\": \"refuse\"}", "Accept", "image/png");

        assertThat(response.problem(422)).isEqualTo("the sample refuses");
        assertThat(api.ended(response.header("Location")).path("error")).isEqualTo(response.json());
    }

    @Test
    void anIdempotencyKeyStandsForOneJobUntilThatIsDeleted() {
        Set<String> jobs = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> api.post(ROUTE, "{\"seed\": 1, \"work\": 0}", "Idempotency-Key", "k")
                        .expect(202)
                        .header("Location"))
                .collect(Collectors.toSet());
        assertThat(jobs).hasSize(1);
        String job = jobs.iterator().next();

        ApiResponse again = api.post(ROUTE, "{\"work\":0,\"seed\":1}", "Idempotency-Key", "k", "Accept", "image/png");
        assertThat(again.expect(200).header("Location")).isEqualTo(job);
        assertThat(api.post(ROUTE, "{\"seed\": 2}", "Idempotency-Key", "k").problem(422))
                .contains("another body");

        api.delete(job).expect(204);
        assertThat(api.post(ROUTE, "{\"seed\": 2}", "Idempotency-Key", "k")
                        .expect(202)
                        .header("Location"))
                .isNotEqualTo(job);
        assertThat(api.post(ROUTE, "{}", "Idempotency-Key", "k".repeat(256)).problem(400))
                .contains("255");
    }

    @Test
    void anIdempotencyKeyIgnoresTheOrderOfAMap() {
        String job = api.post("/v1/animations", FILM.formatted(SPIN, AZIMUTH), "Idempotency-Key", "film")
                .expect(202)
                .header("Location");

        assertThat(api.post("/v1/animations", FILM.formatted(AZIMUTH, SPIN), "Idempotency-Key", "film")
                        .expect(202)
                        .header("Location"))
                .isEqualTo(job);
    }

    @Test
    void anIdempotencyKeyOfRelease1MatchesItsUnsortedMap() {
        String film = FILM.formatted(AZIMUTH, SPIN);
        String job = api.post("/v1/animations", film, "Idempotency-Key", "old").header("Location");
        // Release 1 hashed the kind and the request as it was read, which is this text.
        Samples.server()
                .bean(Database.class)
                .write("update jobs set fingerprint = ? where idempotency_key = 'old'")
                .param(HexFormat.of().formatHex(Sha256.of("[\"animation\"," + film + "]")))
                .update();

        assertThat(api.post("/v1/animations", film, "Idempotency-Key", "old")
                        .expect(202)
                        .header("Location"))
                .isEqualTo(job);
    }

    @Test
    void smallerJobsRunWhileLargerOnesFillTheirLanes() {
        String large = Samples.startLongJob(api, 1000);
        String waiting = api.submit(ROUTE, "{\"work\": 1000}");
        api.run(ROUTE, "{\"work\": 10, \"seconds\": 0.02}");
        Samples.startLongJob(api, 10);
        Samples.startLongJob(api, 10);
        for (int i = 0; i < 20; i++) {
            api.submit(ROUTE, "{\"seconds\": 600, \"work\": 10}");
        }

        api.run(ROUTE, "{\"work\": 0.1, \"seconds\": 0.02}");

        assertThat(Samples.status(api, waiting)).isEqualTo("queued");
        api.post(large + "/cancel", "").expect(200);
        assertThat(api.ended(waiting).path("status").asString()).isEqualTo("succeeded");
    }
}
