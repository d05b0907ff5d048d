package umbra.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import umbra.storage.database.Database;
import umbra.testing.Api;
import umbra.testing.AuthServer;
import umbra.testing.Photos;
import umbra.testing.TestServer;

class OwnershipTest {
    private final Api owner = AuthServer.newCaller(AuthServer.server());
    private final Api other = AuthServer.newCaller(AuthServer.server());

    @Test
    void aListAndItsCursorHoldOnlyTheCallersJobs() {
        owner.run(ROUTE, "{}");
        String own = other.run(ROUTE, "{}").path("id").asString();
        owner.run(ROUTE, "{}");
        String cursor = owner.get("/v1/jobs?limit=1").json().path("nextCursor").asString();

        for (String query : List.of("", "?status=succeeded", "?kind=sample", "?cursor=" + cursor)) {
            assertThat(other.get("/v1/jobs" + query).json().findValuesAsString("id"))
                    .containsExactly(own);
        }
    }

    @Test
    void aPageOfHugeJobsEndsEarlyAndItsCursorFindsTheRest() {
        for (int i = 0; i < 3; i++) {
            AuthServer.server()
                    .bean(Database.class)
                    .write("update jobs set request = ? where id = ?")
                    .params(
                            "{\"label\": \"" + "x".repeat(2_000_000) + "\"}",
                            owner.run(ROUTE, "{}").path("id").asString())
                    .update();
        }
        JsonNode page = owner.get("/v1/jobs").json();
        assertThat(page.path("jobs").size()).isEqualTo(2);
        assertThat(owner.get("/v1/jobs?cursor=" + page.path("nextCursor").asString())
                        .json()
                        .path("jobs")
                        .size())
                .isEqualTo(1);
    }

    @Test
    void anIdempotencyKeyIsItsCallersOwn() {
        String[] key = {"Idempotency-Key", "homework-1"};
        String job = owner.post(ROUTE, "{}", key).expect(202).header("Location");
        assertThat(other.post(ROUTE, "{\"seed\": 1}", key).expect(202).header("Location"))
                .isNotEqualTo(job);
        assertThat(owner.post(ROUTE, "{}", key).header("Location")).isEqualTo(job);
    }

    @Test
    void anotherCallersSkyCannotBeDrawn() {
        String render = withSky(Photos.newSky(owner));
        owner.run("/v1/renders", render);
        owner.post("/v1/previews", render).expect(200);

        assertThat(other.post("/v1/renders", render).faults().get("/sky/id")).contains("there is no sky");
        assertThat(other.post("/v1/previews", render).faults()).containsKey("/sky/id");
        assertThat(other.post("/v1/rays", "{\"render\": " + render + "}").faults())
                .containsKey("/render/sky/id");
    }

    @Test
    void twoCallersWhoAttachOnePictureGetASkyEach() {
        String form = "--b\r\n"
                + "Content-Disposition: form-data; name=request\r\n\r\n"
                + "{\"image\": {\"width\": 8, \"height\": 8}}\r\n"
                + "--b\r\n"
                + "Content-Disposition: form-data; name=sky\r\n\r\n"
                + new String(Photos.black(6, 3), StandardCharsets.ISO_8859_1) + "\r\n--b--\r\n";
        Function<Api, String> attach = caller -> caller.send(
                        "POST",
                        "/v1/renders",
                        BodyPublishers.ofString(form, StandardCharsets.ISO_8859_1),
                        "Content-Type",
                        "multipart/form-data; boundary=b")
                .expect(202)
                .json()
                .at("/request/sky/id")
                .asString();
        assertThat(attach.apply(owner)).isEqualTo(attach.apply(owner)).isNotEqualTo(attach.apply(other));
    }

    @Test
    void whatWasStoredBeforeKeysIsReadByIdAloneAndLinksOutlastARestart() {
        try (TestServer server = TestServer.start()) {
            String sky = Photos.newSky(server.api());
            JsonNode old = server.api().run("/v1/renders", withSky(sky));
            String job = "/v1/jobs/" + old.path("id").asString();
            String link =
                    server.api().post(job + "/links", "").json().path("href").asString();

            server.restart("umbra.auth.keys.alice=" + AuthServer.ALICE);

            Api alice = server.api().as(AuthServer.ALICE);
            server.api().get(job).problem(401);
            server.api().get(link).expect(200);
            assertThat(alice.get(job).expect(200).json()).isEqualTo(old);
            assertThat(alice.get("/v1/jobs").json().path("jobs")).isEmpty();
            assertThat(alice.delete(job).problem(403)).contains("before the service had keys");
            alice.delete("/v1/skies/" + sky).problem(403);
            assertThat(alice.file(alice.run("/v1/renders", old.path("request").toString()), "image.png"))
                    .isEqualTo(alice.file(old, "image.png"));
        }
    }

    private static String withSky(String id) {
        return "{\"sky\": {\"id\": \"" + id + "\"}, \"image\": {\"width\": 8, \"height\": 8}}";
    }
}
