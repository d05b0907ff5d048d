package umbra.security;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.RawConnection;

class BrowsersTest {
    private static final String FOREIGN = "https://elsewhere.example";

    private final Api open = Samples.server().api();
    private final Api keyed = AuthServer.server().api();
    private final Api alice = keyed.as(AuthServer.ALICE);

    @Test
    void aListedSiteMayAskWithoutAKeyAndReadsEveryAnswer() {
        ApiResponse allowed = preflight(keyed, AuthServer.SITE).expect(200);
        assertThat(allowed.header("Access-Control-Allow-Origin")).isEqualTo(AuthServer.SITE);
        assertThat(allowed.header("Access-Control-Allow-Headers")).contains("authorization", "prefer");
        assertThat(allowed.header("Access-Control-Allow-Credentials")).isNull();

        String[] origin = {"Origin", AuthServer.SITE};
        ApiResponse waited = alice.post(ROUTE, "{}", "Origin", AuthServer.SITE, "Prefer", "wait=60");
        for (ApiResponse response : List.of(
                waited.expect(200),
                alice.get(waited.header("Location") + "/events", origin).expect(200),
                alice.get(waited.header("Location") + "/files/image.png", origin)
                        .expect(200),
                alice.post(ROUTE, "{\"seed\": -1}", origin).expect(422),
                alice.get("/v1/nothing", origin).expect(404),
                keyed.get("/v1/jobs", origin).expect(401))) {
            assertThat(response.response().headers().allValues("Access-Control-Allow-Origin"))
                    .containsExactly(AuthServer.SITE);
            assertThat(response.header("Access-Control-Expose-Headers")).contains("Location", "Retry-After");
            assertThat(response.response().headers().allValues("Vary")).contains("Origin");
            assertThat(response.header("Content-Security-Policy")).startsWith("default-src 'none'");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FOREIGN, "null", "http://class.example", "https://class.example.elsewhere.example"})
    void noOtherSiteMayRead(String origin) {
        for (Api api : List.of(open, alice)) {
            ApiResponse refused = preflight(api, origin);
            assertThat(refused.problem(403)).contains("umbra.cors.origins");
            assertThat(refused.header("Access-Control-Allow-Origin")).isNull();
            assertThat(api.get("/v1/presets", "Origin", origin).header("Access-Control-Allow-Origin"))
                    .isNull();
        }
    }

    @Test
    void anOpenServiceTakesNoChangeFromAForeignPage() {
        String job = open.submit(ROUTE, "{}");
        for (String[] foreign : List.of(
                new String[] {"Origin", FOREIGN},
                new String[] {"Origin", "null"},
                new String[] {"Origin", "http://127.0.0.1:1"},
                new String[] {"Sec-Fetch-Site", "cross-site"},
                new String[] {"Sec-Fetch-Site", "same-site"})) {
            open.post(ROUTE, "{}", foreign).problem(403);
            open.post(job + "/cancel", "", foreign).problem(403);
            open.send("DELETE", job, BodyPublishers.noBody(), foreign).problem(403);
            open.get(job, foreign).expect(200);
        }
        open.post(job + "/links", "", "Origin", "http://127.0.0.1:" + open.port())
                .expect(200);
        // Behind a proxy that rewrites the Host.
        open.post(job + "/links", "", "Origin", "https://umbra.example", "Sec-Fetch-Site", "same-origin")
                .expect(200);
        open.delete(job).expect(204);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, 200",
        "LOCALHOST:8080, 200",
        "umbra.localhost, 200",
        "127.0.0.1:1, 200",
        "[::1]:8080, 200",
        "elsewhere.example, 403",
        "localhost.elsewhere.example, 403",
        "127.0.0.1.elsewhere.example:8080, 403",
        "notlocalhost, 403"
    })
    void anOpenServiceOnLoopbackKnowsItsNames(String host, int status) throws IOException {
        assertThat(RawConnection.ask(open.port(), "GET /v1/jobs", "Host: " + host))
                .startsWith("HTTP/1.1 " + status);
        assertThat(RawConnection.ask(
                        keyed.port(), "GET /v1/jobs", "Host: " + host, "Authorization: Bearer " + AuthServer.BOB))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void pagesAndPlotsCarryAStrictPolicy() {
        for (String page : List.of("/", "/swagger-ui/index.html", "/page/icon.svg")) {
            assertThat(open.get(page).expect(200).header("Content-Security-Policy"))
                    .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
        }
        JsonNode orbit = alice.run("/v1/orbits", "{\"start\": {\"elements\": {\"periapsis\": 9}}, \"points\": 9}");
        ApiResponse plot =
                alice.get(orbit.at("/files/orbit.svg/href").asString()).expect(200);
        assertThat(plot.header("Content-Security-Policy")).isEqualTo("default-src 'none'; sandbox allow-downloads");
        assertThat(plot.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    private static ApiResponse preflight(Api api, String origin) {
        return api.send(
                "OPTIONS",
                "/v1/renders",
                BodyPublishers.noBody(),
                "Origin",
                origin,
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Headers",
                "authorization,prefer");
    }
}
