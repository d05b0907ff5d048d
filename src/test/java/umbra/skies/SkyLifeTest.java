package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static umbra.skies.SkyClient.part;
import static umbra.skies.SkyClient.request;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.renders.Rendered;
import umbra.sample.Samples;
import umbra.storage.database.Database;
import umbra.storage.files.FileStore;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class SkyLifeTest {
    private static final String SMALL = "{'image': {'width': 32, 'height': 18}}";

    private final Api api;
    private final SkyClient client;

    SkyLifeTest(Api api) {
        this.api = api;
        this.client = new SkyClient(api);
    }

    private static byte[] photo(long seed) {
        return Pictures.file(Pictures.noise(30, 20, seed), "png");
    }

    private static String small(String id) {
        return "{\"sky\": {\"id\": \"" + id + "\"}, \"image\": {\"width\": 32, \"height\": 18}}";
    }

    private static Instant expiry(Api api, JsonNode sky) {
        return Instant.parse(api.get("/v1/skies/" + sky.path("id").asString())
                .json()
                .path("expiresAt")
                .asString());
    }

    private static boolean isStored(TestServer server, String id) {
        return !server.storedKeys("skies/" + id).isEmpty();
    }

    @Test
    void aSkyIsUploadedDescribedAndDeleted() {
        ApiResponse created = client.upload(photo(1)).expect(201);
        String address = created.header("Location");
        String id = created.json().path("id").asString();
        assertThat(created.json().path("width").asInt()).isEqualTo(30);
        assertThat(Instant.parse(created.json().path("expiresAt").asString()))
                .isCloseTo(Instant.now().plus(Duration.ofDays(30)), within(1, ChronoUnit.MINUTES));
        assertThat(api.get(address).expect(200).json()).isEqualTo(created.json());

        api.delete(address).expect(204);
        assertThat(isStored(TestServer.shared(), id)).isFalse();
        api.get(address).problem(404);
        api.delete(address).problem(404);
        assertThat(api.post("/v1/renders", small(id)).faults().get("/sky/id")).contains("deleted");
    }

    @Test
    void aLostFileIsNamedAndItsPictureCanBeSentAgain() throws IOException {
        byte[] photo = photo(11);
        String id = client.submit(photo, SMALL, "Prefer", "wait=60")
                .json()
                .at("/request/sky/id")
                .asString();
        TestServer server = TestServer.shared();
        server.bean(FileStore.class).deleteAll("skies/" + id);
        // Under another hash, its pixels are not in the cache.
        server.bean(Database.class)
                .write("update skies set sha256 = 'other' where id = ?")
                .param(id)
                .update();
        assertThat(api.post("/v1/previews", small(id)).problem(500)).contains(id, "missing", "upload");
        assertThat(api.ended(api.submit("/v1/renders", small(id))).toString()).contains("missing");

        String lost = client.submit(photo, SMALL).json().at("/request/sky/id").asString();
        server.bean(FileStore.class).deleteAll("skies/" + lost);
        assertThat(isStored(
                        server,
                        client.submit(photo, SMALL).json().at("/request/sky/id").asString()))
                .isTrue();
    }

    @Test
    void aMultipartRenderIsAJobThatCanBeSentAgain() {
        JsonNode job = client.form("/v1/renders", List.of(request(SMALL), part("sky", photo(2))), "Prefer", "wait=60")
                .expect(200)
                .json();
        assertThat(job.at("/request/sky/source").asString()).isEqualTo("upload");
        assertThat(job.at("/request/sky/mapping").asString()).isEqualTo("backdrop");
        JsonNode again = api.run("/v1/renders", job.path("request").toString());
        assertThat(again.path("warnings")).isEmpty();
        assertThat(api.file(again, "image.png")).isEqualTo(api.file(job, "image.png"));
        assertThat(client.submit(photo(2), SMALL).json().at("/request/sky/id")).isEqualTo(job.at("/request/sky/id"));
    }

    @Test
    void eitherPartMayBeLeftOut() {
        ApiResponse defaults =
                client.form("/v1/renders", List.of(part("sky", photo(3)))).expect(202);
        assertThat(defaults.json().at("/request/image/width").asInt()).isEqualTo(1280);
        api.delete(defaults.header("Location")).expect(204);
        assertThat(client.form("/v1/renders", List.of(request(SMALL)))
                        .expect(202)
                        .json()
                        .at("/request/sky/source")
                        .asString())
                .isEqualTo("stars");
    }

    @Test
    void anIdempotencyKeyCoversThePicture() {
        String[] key = {"Idempotency-Key", UUID.randomUUID().toString()};
        JsonNode job = client.submit(photo(4), SMALL, key).expect(202).json();
        assertThat(client.submit(photo(4), SMALL, key).json().path("id")).isEqualTo(job.path("id"));
        assertThat(client.submit(photo(5), SMALL, key).problem(422)).contains("Idempotency-Key");
    }

    @Test
    void mistakesAreNamed() {
        byte[] photo = photo(6);
        assertThat(client.form("/v1/renders", List.of(part("file", photo))).problem(422))
                .contains("use request and sky");
        assertThat(client.form("/v1/skies", List.of(part("file", photo), part("file", photo)))
                        .problem(422))
                .contains("repeated");
        assertThat(api.post(
                                "/v1/skies",
                                "--b\r\nContent-Disposition: form-data; name=file\r\n\r\nGIF",
                                "Content-Type",
                                "multipart/form-data; boundary=b")
                        .problem(400))
                .contains("cut short");
        client.submit(photo, "{'image': ").problem(400);
        assertThat(client.submit(photo, "{'sky': {'id': 'x', 'source': 'grid'}}")
                        .faults())
                .containsOnlyKeys("/sky/id", "/sky/source");
        assertThat(api.post("/v1/renders", "{\"sky\": {\"source\": \"upload\"}}")
                        .faults()
                        .get("/sky/id"))
                .contains("POST /v1/skies");
        assertThat(api.post("/v1/renders", small("https://example.org/a.jpg")).problem(422))
                .contains("never fetches");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'sky': {'source': 'grid', 'mapping': 'backdrop'} | /sky/mapping
        'sky': {'source': 'grid', 'id': 'x'}             | /sky/id
        'sky': {'source': 'black', 'rotation': 10}       | /sky/rotation
        'lensing': false, 'disk': {'outerRadius': 30}    | /disk
        """)
    void anIdleFieldGetsAWarningThatItsEchoRepeats(String fields, String pointer) {
        JsonNode job = Rendered.of(api, "{'image': {'width': 8, 'height': 8}, " + fields + "}")
                .job();
        assertThat(job.path("warnings").findValuesAsString("pointer")).containsExactly(pointer);
        assertThat(api.run("/v1/renders", job.path("request").toString()).path("warnings"))
                .isEqualTo(job.path("warnings"));
    }

    @Test
    void aSkyThatCannotBeRemovedHoldsUpNoOther() {
        TestServer server = TestServer.shared();
        Database database = server.bean(Database.class);
        String stuck = client.idOf(photo(12));
        String other = client.idOf(photo(13));
        database.write("create table pins (sky text references skies (id))").update();
        try {
            if (!Boolean.getBoolean("shared-storage")) {
                // SQLite does not enforce the reference by itself.
                database.write("create trigger pin before delete on skies when old.id = '" + stuck
                                + "' begin select raise(abort, 'pinned'); end")
                        .update();
            }
            database.write("insert into pins values (?)").param(stuck).update();
            for (String id : List.of(stuck, other)) {
                database.write("update skies set expires_at = 0 where id = ?")
                        .param(id)
                        .update();
            }
            await().atMost(Duration.ofSeconds(20)).until(() -> !isStored(server, other));
        } finally {
            database.write("drop table pins").update();
            if (!Boolean.getBoolean("shared-storage")) {
                database.write("drop trigger pin").update();
            }
        }
    }

    @Test
    void aSkyOutlivesItsDeletionAndItsExpiryForAQueuedJobAlone() {
        try (TestServer server = TestServer.start(
                "spring.profiles.active=samples", "umbra.retention=1h", "umbra.workers.small-jobs=1")) {
            Api own = server.api();
            SkyClient sender = new SkyClient(own);
            // One outruns the lane and makes room, which the other takes.
            List<String> blockers = List.of(Samples.startLongJob(own, 0), Samples.startLongJob(own, 0));
            JsonNode used = sender.upload(photo(7)).json();
            String expired = used.path("id").asString();
            server.clock().advance(Duration.ofMinutes(2));
            String second = own.submit("/v1/renders", small(expired));
            assertThat(expiry(own, used))
                    .isAfter(Instant.parse(used.path("expiresAt").asString()));
            JsonNode previewed = sender.upload(photo(10)).json();
            server.clock().advance(Duration.ofMinutes(2));
            own.post("/v1/previews", small(previewed.path("id").asString())).expect(200);
            assertThat(expiry(own, previewed))
                    .isAfter(Instant.parse(previewed.path("expiresAt").asString()));
            String deleted = sender.idOf(photo(8));
            String first = own.submit("/v1/renders", small(deleted));
            own.delete("/v1/skies/" + deleted).expect(204);
            String unused = sender.idOf(photo(9));
            server.clock().advance(Duration.ofMinutes(61));

            await().atMost(Duration.ofSeconds(30)).until(() -> !isStored(server, unused));
            own.get("/v1/skies/" + expired).problem(404);
            assertThat(List.of(expired, deleted)).allMatch(id -> isStored(server, id));
            blockers.forEach(blocker -> own.delete(blocker).expect(204));
            for (String job : List.of(second, first)) {
                assertThat(own.ended(job).path("status").asString()).isEqualTo("succeeded");
            }
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> Stream.of(expired, deleted).noneMatch(id -> isStored(server, id)));
        }
    }
}
