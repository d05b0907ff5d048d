package umbra.web;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.Photos;

/** The service behind a proxy that serves it at /umbra/. */
class ProxyTest {
    private static final String PREFIX = "/umbra";
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    enum Proxy {
        FORWARDED_PREFIX("server.forward-headers-strategy=framework"),
        CONTEXT_PATH("server.servlet.context-path=" + PREFIX);

        private final String setting;

        Proxy(String setting) {
            this.setting = setting;
        }

        ApiResponse get(String path, String... headers) {
            return send("GET", path, new byte[0], headers);
        }

        ApiResponse post(String path, String... headers) {
            return send("POST", path, new byte[] {'{', '}'}, headers);
        }

        /** Passes on a request for a public path as the proxy would. */
        ApiResponse send(String method, String path, byte[] body, String... headers) {
            assertThat(path).startsWith(PREFIX + "/");
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                            + Samples.server(setting).api().port()
                            + (this == CONTEXT_PATH ? path : path.substring(PREFIX.length()))))
                    .method(method, BodyPublishers.ofByteArray(body))
                    .header("X-Forwarded-Prefix", PREFIX);
            return new ApiResponse(HTTP.sendAsync(
                            (headers.length == 0 ? request : request.headers(headers)).build(),
                            BodyHandlers.ofByteArray())
                    .join());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyUrlOfAJobKeepsThePrefix(Proxy proxy) {
        ApiResponse submitted = proxy.post(PREFIX + ROUTE, "Prefer", "wait=60").expect(200);
        String job = submitted.header("Location");
        String file = job + "/files/image.png";

        assertThat(submitted.json().at("/files/image.png/href").asString()).isEqualTo(file);
        assertThat(proxy.get(file).expect(200).bytes()).isEqualTo(Samples.bytes(0, 1000));
        for (String path : new String[] {job, job + "/events", PREFIX + "/v1/jobs"}) {
            assertThat(proxy.get(path).expect(200).text()).contains('"' + file + '"');
        }
        String link = proxy.post(job + "/links").json().path("href").asString();
        JsonNode linked = proxy.get(link).expect(200).json();
        assertThat(linked.at("/files/image.png/href").asString()).startsWith(file + "?link=");

        assertThat(proxy.post(PREFIX + ROUTE).expect(202).header("Location")).startsWith(PREFIX + "/v1/jobs/");
        ApiResponse direct = proxy.post(PREFIX + ROUTE, "Accept", "image/png");
        proxy.get(direct.header("Location")).expect(200);
        proxy.get(direct.header("Content-Location")).expect(200);
    }

    @ParameterizedTest
    @EnumSource
    void theUrlOfASkyKeepsThePrefix(Proxy proxy) {
        ApiResponse sky = proxy.send("POST", PREFIX + "/v1/skies", Photos.black(2, 1));

        proxy.get(sky.expect(201).header("Location")).expect(200);
    }

    @ParameterizedTest
    @EnumSource
    void thePageAndSwaggerKeepThePrefix(Proxy proxy) {
        assertThat(Pattern.compile("(?:href|src)=\"([^\"]+)")
                        .matcher(proxy.get(PREFIX + "/").text())
                        .results())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(proxy.get(URI.create(PREFIX + "/")
                                        .resolve(link.group(1))
                                        .toString())
                                .status())
                        .isLessThan(400));

        assertThat(proxy.get(PREFIX + "/swagger-ui.html").header("Location"))
                .endsWith(PREFIX + "/swagger-ui/index.html");
        assertThat(proxy.get(PREFIX + "/swagger-ui/swagger-initializer.js").text())
                .contains('"' + PREFIX + "/v3/api-docs/swagger-config");
        assertThat(proxy.get(PREFIX + "/v3/api-docs/swagger-config")
                        .json()
                        .path("url")
                        .asString())
                .isEqualTo(PREFIX + "/v3/api-docs");
        assertThat(proxy.get(PREFIX + "/v3/api-docs")
                        .json()
                        .at("/servers/0/url")
                        .asString())
                .isEqualTo(PREFIX);
        assertThat(proxy.get(PREFIX + "/v1/nothing").problem(404)).contains(PREFIX + "/swagger-ui.html");
    }

    @Test
    void aCallerThatGoesAroundTheProxyGetsNoPrefix() {
        Proxy.FORWARDED_PREFIX.get(PREFIX + "/v3/api-docs").expect(200);
        Api direct = Samples.server(Proxy.FORWARDED_PREFIX.setting).api();

        assertThat(direct.get("/v3/api-docs").json().at("/servers/0/url").asString())
                .isEqualTo("/");
        assertThat(direct.submit(ROUTE, "{}")).startsWith("/v1/jobs/");
    }

    @Test
    void forwardedHeadersCountOnlyWhenTrusted() {
        Api untrusting = Samples.server().api();
        String[] forwarded = {"X-Forwarded-Host", "umbra.example", "Origin", "http://umbra.example"};

        assertThat(untrusting.post(ROUTE, "{}", "X-Forwarded-Prefix", PREFIX).header("Location"))
                .startsWith("/v1/jobs/");
        untrusting.post(ROUTE, "{}", forwarded).problem(403);
        Proxy.FORWARDED_PREFIX.post(PREFIX + ROUTE, forwarded).expect(202);
        Samples.deleteAllJobs(untrusting);
    }
}
