package umbra.security;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.Photos;
import umbra.testing.RawConnection;

/** Calls every route of the OpenAPI document, so that a new one cannot be left unguarded. */
class RouteWalkTest {
    private final Api nobody = AuthServer.server().api();
    private final Api alice = nobody.as(AuthServer.ALICE);
    private final Api bob = nobody.as(AuthServer.BOB);

    @TestFactory
    Stream<DynamicTest> everyRouteKnowsItsCaller() {
        JsonNode paths = nobody.get("/v3/api-docs").expect(200).json().path("paths");
        assertThat(paths.propertyNames()).contains("/v1/renders", "/v1/jobs/{id}/links");
        return paths.propertyStream()
                .flatMap(path -> path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT))
                        .map(method -> DynamicTest.dynamicTest(
                                method + " " + path.getKey(), () -> walk(method, path.getKey()))));
    }

    private void walk(String method, String route) {
        String job = alice.run(ROUTE, "{}").path("id").asString();
        String link = URI.create(alice.post("/v1/jobs/" + job + "/links", "")
                        .json()
                        .path("href")
                        .asString())
                .getQuery();
        String path = filled(route, job);

        ApiResponse noKey = call(nobody, method, path);
        assertThat(noKey.problem(401)).contains("Authorization: Bearer");
        assertThat(noKey.header("WWW-Authenticate")).startsWith("Bearer");
        for (String wrong : List.of(AuthServer.ALICE + "x", AuthServer.ALICE.substring(1), "alice")) {
            assertThat(call(nobody.as(wrong), method, path).problem(401)).doesNotContain(wrong);
        }
        boolean readsJob = method.equals("GET") && route.startsWith("/v1/jobs/{id}");
        call(nobody, method, path + "?" + link).expect(readsJob ? 200 : 401);

        ApiResponse other = call(bob, method, path);
        if (route.contains("{id}")) {
            String id = path.split("/", -1)[3];
            String unused = UUID.randomUUID().toString();
            assertThat(other.problem(404).replace(id, unused))
                    .isEqualTo(call(bob, method, path.replace(id, unused)).problem(404));
        } else {
            assertThat(other.status()).isIn(200, 422);
            assertThat(other.text()).doesNotContain(job);
        }
        assertThat(call(alice, method, path).status()).isIn(200, 204, 409, 422);
    }

    /** The route's address for something of Alice's. */
    private String filled(String route, String job) {
        String path = route.replace("/jobs/{id}", "/jobs/" + job)
                .replace("/files/{name}", "/files/image.png")
                .replace("/presets/{name}", "/presets/m87");
        if (path.contains("/skies/{id}")) {
            path = path.replace("{id}", Photos.newSky(alice));
        }
        assertThat(path).as("teach this test to make what the route names").doesNotContain("{");
        return path;
    }

    /** The body is refused once it is read, so that no work is done. */
    private static ApiResponse call(Api caller, String method, String path) {
        String body = method.equals("POST") && !path.contains("/jobs/") ? "{\"noSuchField\": 1}" : "";
        return caller.send(method, path, BodyPublishers.ofString(body));
    }

    @Test
    void onlyThePageTheDocsAndTheProbesNeedNoKey() {
        for (String path : List.of("/", "/page/main.js", "/swagger-ui/index.html", "/v3/api-docs.yaml")) {
            nobody.get(path).expect(200);
        }
        nobody.get("/actuator/health").expect(200);
        nobody.as("wrong").probe("readiness").expect(200);

        nobody.get("/actuator/prometheus").problem(401);
        assertThat(alice.get("/actuator/prometheus").expect(200).text()).doesNotContain("alice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/page/../v1/jobs", "/page/..;/v1/jobs", "/page/%2e%2e/v1/jobs", "//v1/jobs", "/%761/jobs"})
    void noSpellingOfAPathGoesAroundTheKey(String path) throws IOException {
        assertThat(RawConnection.ask(nobody.port(), "GET " + path))
                .containsPattern("^HTTP/1.1 40[01]")
                .contains("application/problem+json");
    }
}
