package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.PiecesJob.ROUTE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.jobs.store.JobRepository;
import umbra.jobs.store.OrphanFileCleaner;
import umbra.sample.PiecesJob;
import umbra.sample.Samples;
import umbra.storage.database.Database;
import umbra.storage.files.FileStore;
import umbra.testing.Api;
import umbra.testing.TestServer;

class SplitJobTest {
    private static final String FOUR = "{\"pieces\": 4}";

    /** It makes each piece a part. */
    private final TestServer server =
            TestServer.shared("spring.profiles.active=" + PiecesJob.PROFILE, "umbra.workers.part-work=1us");

    @TempDir
    Path folder;

    @AfterEach
    void nothingIsLeftBehind() {
        Samples.deleteAllJobs(api());
        pieces().reset();
        await().untilAsserted(() -> {
            assertThat(server.storedKeys("jobs")).isEmpty();
            assertThat(api().metric("umbra_queue_depth") + api().metric("umbra_queue_running"))
                    .isZero();
        });
        assertThat(server.bean(Database.class)
                        .read("select * from job_parts")
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"image\": {\"width\": 150, \"height\": 200}, \"formats\": [\"png\", \"jpeg\", \"npz\", \"fits\"]}",
                "{\"image\": {\"width\": 16, \"height\": 512, \"blur\": 3}, \"formats\": [\"png\", \"npz\"]}",
                "{\"image\": {\"width\": 30,  \"height\": 129}, \"formats\": [\"jpeg\"]}",
                "{\"image\": {\"width\": 9, \"height\": 129}, \"products\": {\"shadow\": {}, \"lineProfile\":"
                        + " {\"bins\": 12}}}",
                "{\"image\": {\"width\": 40, \"height\": 129}, \"formats\": [\"npz\"], \"layers\": [\"delay\","
                        + " \"fate\"]}"
            })
    void aSplitRenderHasTheBytesOfAWholeOne(String scene) {
        JsonNode whole = Samples.server().api().run("/v1/renders", scene);
        Samples.deleteAllJobs(Samples.server().api());
        double rays = api().metric("umbra_rays_total");

        JsonNode split = api().run("/v1/renders", scene);

        assertThat(server.bean(JobRepository.class).get(id(split)).parts()).isGreaterThan(2);
        assertThat(split.findValues("sha256")).isEqualTo(whole.findValues("sha256"));
        split.path("files").propertyNames().forEach(name -> api().file(split, name));
        assertThat(split.at("/result/fates")).isEqualTo(whole.at("/result/fates"));
        assertThat(split.at("/result/rays")).isEqualTo(whole.at("/result/rays"));
        assertThat(api().metric("umbra_rays_total") - rays)
                .isEqualTo(whole.at("/result/rays").asDouble());
    }

    @Test
    void progressAddsUpAndFinishedPartsSurviveARestart() {
        String job = holdThirdPart();
        await().until(() -> api().get(job).json().path("progress").asDouble() == 0.594);
        assertThat(api().metric("umbra_queue_depth")).isEqualTo(1);
        assertThat(api().metric("umbra_queue_running")).isEqualTo(1);
        List<Integer> finished = List.copyOf(pieces().begun.subList(0, 2));

        server.restart();

        JsonNode ended = api().ended(job);
        assertThat(api().file(ended, "pieces.bin")).containsExactly(0, 1, 2, 3);
        assertThat(ended.at("/result/sum").asInt()).isEqualTo(6);
        assertThat(ended.findValuesAsString("code")).containsExactly("piecemeal");
        assertThat(pieces().begun).hasSize(2).doesNotContainAnyElementsOf(finished);
        await().untilAsserted(() -> assertThat(server.storedKeys("jobs")).hasSize(1));
    }

    @Test
    void aPartThatLostItsFileOrIsOfAnotherReleaseIsDoneAgainAlone() throws IOException {
        String job = holdThirdPart();
        List<Integer> again = List.copyOf(pieces().begun.subList(0, 2));
        server.bean(FileStore.class).deleteAll(job.replace("/v1/", "") + "/parts/" + again.get(0));
        server.bean(Database.class)
                .write("update job_parts set made_by = '0.0.1' where part = " + again.get(1))
                .update();

        pieces().held.clear();

        assertThat(api().file(api().ended(job), "pieces.bin")).containsExactly(0, 1, 2, 3);
        assertThat(pieces().begun.subList(4, pieces().begun.size())).containsExactlyInAnyOrderElementsOf(again);
    }

    @Test
    void aPartWhoseFileIsCutShortIsDoneAgain() throws IOException {
        String job = holdThirdPart();
        String key = server.storedKeys(job.replace("/v1/", "")).get(0);
        server.bean(FileStore.class).put(key, Files.createFile(folder.resolve("empty")));

        pieces().held.clear();

        assertThat(api().file(api().ended(job), "pieces.bin")).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aPartThatFailsFailsItsJob() {
        double failures = api().metric("umbra_job_failures_total");
        pieces().refused.add(2);

        JsonNode job = api().ended(api().submit(ROUTE, FOUR));

        assertThat(job.at("/error/detail").asString()).isEqualTo("piece 2 refuses");
        await().untilAsserted(() -> {
            assertThat(server.storedKeys("jobs")).isEmpty();
            assertThat(api().metric("umbra_job_failures_total")).isEqualTo(failures + 1);
        });
    }

    @Test
    void cancellingDropsThePartsAndTheirFiles() {
        api().post(holdThirdPart() + "/cancel", "").expect(200);

        await().until(() -> api().metric("umbra_queue_running") == 0);
        assertThat(server.storedKeys("jobs")).isEmpty();
        assertThat(pieces().begun).hasSize(3);
    }

    @Test
    void theSweeperRemovesOnlyFilesThatNoJobOwns() throws IOException {
        String done = "jobs/" + id(api().run(ROUTE, "{\"pieces\": 1}"));
        String running = holdThirdPart();
        List<String> owned = server.storedKeys("jobs");
        put(done + "/7/pieces.bin");
        put("jobs/" + UUID.randomUUID() + "/1/image.png");
        put("elsewhere/picture");

        put("databases/another");
        server.bean(OrphanFileCleaner.class).cleanAll();
        assertThat(server.storedKeys("jobs")).hasSize(owned.size() + 2);

        server.bean(FileStore.class).delete("databases/another");
        server.bean(OrphanFileCleaner.class).cleanAll();
        assertThat(server.storedKeys("jobs")).hasSize(3).containsExactlyInAnyOrderElementsOf(owned);
        assertThat(server.storedKeys("elsewhere")).hasSize(1);
        assertThat(Samples.status(api(), running)).isEqualTo("running");
    }

    /** Gives a job of which two parts are done, one is half done, and one is queued. */
    private String holdThirdPart() {
        PiecesJob pieces = pieces();
        pieces.reset();
        pieces.held.addAll(List.of(0, 1, 2, 3));
        String job = api().submit(ROUTE, FOUR);
        for (int count = 1; count <= 3; count++) {
            await().until(pieces.begun::size, Integer.valueOf(count)::equals);
            if (count < 3) {
                pieces.held.remove(pieces.begun.get(count - 1));
            }
        }
        return job;
    }

    private void put(String key) throws IOException {
        server.bean(FileStore.class).put(key, Files.writeString(folder.resolve("file"), "x"));
    }

    private static String id(JsonNode job) {
        return job.path("id").asString();
    }

    private Api api() {
        return server.api();
    }

    private PiecesJob pieces() {
        return server.bean(PiecesJob.class);
    }
}
