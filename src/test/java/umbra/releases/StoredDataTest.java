package umbra.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.SharedStorage;
import umbra.testing.TestServer;

/** What a release stored, up to a {@code kill -9}, opens whole. */
class StoredDataTest {
    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    void theDataFolderOpens(Release release) throws IOException {
        assertOpens(release, unpack(release));
    }

    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    void thePostgresDatabaseOpens(Release release) throws IOException {
        try (SharedStorage storage = new SharedStorage()) {
            Path data = unpack(release);
            PostgresCopy.fill(storage.dataSource(), release, data.resolve("umbra.db"));
            Files.delete(data.resolve("umbra.db"));
            assertOpens(release, data, storage.databaseSettings());
        }
    }

    private static Path unpack(Release release) throws IOException {
        Path data = TestServer.newDataFolder();
        for (Map.Entry<String, byte[]> file : release.data().entrySet()) {
            Path path = data.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return data;
    }

    private static void assertOpens(Release release, Path data, String... database) {
        JsonNode recording = release.recording();
        List<String> settings = new ArrayList<>(List.of(database));
        recording
                .required("settings")
                .forEach(argument -> settings.add(argument.asString().substring(2)));
        String key = settings.stream()
                .filter(setting -> setting.startsWith("umbra.auth.keys."))
                .map(setting -> setting.substring(setting.indexOf('=') + 1))
                .findFirst()
                .orElseThrow();
        try (TestServer server = TestServer.startOn(data, settings.toArray(String[]::new))) {
            Api api = server.api().as(key);
            assertEveryJobSucceeds(api, recording);
            recording.required("succeeded").forEach(entry -> assertReadsAsItDid(api, entry));
            assertTheSkyWorks(api, recording.required("sky"));
        }
    }

    private static void assertEveryJobSucceeds(Api api, JsonNode recording) {
        await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> jobs(api).allMatch(job -> job.has("finishedAt")));
        assertThat(jobs(api).map(job -> job.get("id")))
                .containsAll(recording.required("acceptedBeforeTheKill").values())
                .containsAll(recording
                        .get("succeeded")
                        .valueStream()
                        .map(entry -> entry.at("/job/id"))
                        .toList());
        jobs(api).forEach(job -> {
            assertThat(job.get("status").asString()).as(job::toString).isEqualTo("succeeded");
            assertThat(job.get("files").propertyNames())
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(api.file(job, name)).isNotEmpty());
        });
    }

    /** The job states each file's hash, which {@link #assertEveryJobSucceeds} has checked. */
    private static void assertReadsAsItDid(Api api, JsonNode entry) {
        JsonNode released = entry.get("job");
        JsonNode job =
                api.get("/v1/jobs/" + released.get("id").asString()).expect(200).json();
        assertThat(JsonDiff.EXACT.between(released, job)).isEmpty();

        String route = "/v1/" + entry.get("route").asString();
        String[] key = {"Idempotency-Key", entry.get("idempotencyKey").asString()};
        JsonNode repeat = api.post(route, entry.get("sent").toString(), key).json();
        assertThat(repeat.path("id")).as(repeat::toString).isEqualTo(released.get("id"));
        if (route.equals("/v1/renders")) {
            assertThat(api.post(route, "{}", key).problem(422)).contains("Idempotency-Key");
        }
    }

    private static void assertTheSkyWorks(Api api, JsonNode released) {
        String id = released.get("id").asString();
        JsonNode sky = api.get("/v1/skies/" + id).expect(200).json();
        // Each use puts off its expiry.
        assertThat(new JsonDiff(0, Set.of("expiresAt")).between(released, sky)).isEmpty();
        api.run("/v1/renders", "{\"sky\": {\"id\": \"" + id + "\"}, \"image\": {\"width\": 8, \"height\": 8}}");
    }

    private static Stream<JsonNode> jobs(Api api) {
        return api.get("/v1/jobs?limit=1000").expect(200).json().get("jobs").valueStream();
    }
}
