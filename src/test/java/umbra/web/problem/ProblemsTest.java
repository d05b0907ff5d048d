package umbra.web.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;

class ProblemsTest {
    private final Api api = Samples.server().api();

    @Test
    void anUnknownAddressIsAProblemEvenForABrowser() {
        assertThat(api.get("/v1/nothing", "Accept", "text/html").problem(404)).contains("/v1/nothing");
        api.get("/error").problem(404);
        api.get("/WEB-INF/web.xml").problem(404);
    }

    @Test
    void aWrongMethodNamesTheRightOne() {
        ApiResponse response = api.get(ROUTE);

        assertThat(response.problem(405)).endsWith("use POST");
        assertThat(response.header("Allow")).isEqualTo("POST");
    }

    @Test
    void aTypeThatIsNotOfferedIs406() {
        assertThat(api.get("/v1/jobs", "Accept", "text/csv").problem(406)).contains("application/json");
    }

    @Test
    void aBodyThatCannotBeUnpackedIs415() {
        assertThat(api.post(ROUTE, "{}", "Content-Encoding", "gzip").problem(415))
                .contains("uncompressed");
        assertThat(api.post(ROUTE, "--b\r\n", "Content-Type", "multipart/form-data; boundary=b")
                        .problem(415))
                .contains("not available");
    }

    @Test
    void aFaultOfTheServiceKeepsItsCauseForTheLog() {
        assertThat(api.post(ROUTE, "{\"action\": \"break-controller\"}").problem(500))
                .contains("log")
                .doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/jobs?x=<>", "/v1/jobs/%zz", "/v1/jobs?kind=%zz", "/v1/jobs/a%2Fb"})
    void aMalformedAddressIsAProblem(String address) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            socket.getOutputStream()
                    .write(("GET " + address + " HTTP/1.0\r\n\r\n").getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "\"status\":400");
        }
    }

    @Test
    void theServiceIsHealthy() {
        assertThat(api.get("/actuator/health").expect(200).json().path("status").asString())
                .isEqualTo("UP");
    }
}
