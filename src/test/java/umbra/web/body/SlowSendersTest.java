package umbra.web.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.tomcat.TomcatWebServer;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.RawConnection;
import umbra.testing.TestServer;

/** The service has three threads, and far more senders than that. */
class SlowSendersTest {
    private static final String CHUNKED = "Transfer-Encoding: chunked";
    private static final String END = "0\r\n\r\n";

    private final TestServer server = Samples.server(
            "server.tomcat.threads.max=3",
            "server.tomcat.threads.min-spare=1",
            "umbra.limits.body-pause=2s",
            "umbra.limits.body-rate=10B",
            "umbra.limits.json-bytes=20000B",
            "umbra.limits.upload-bytes=30000B",
            "umbra.limits.arriving-bytes=60000B");
    private final int port = server.api().port();
    private final List<RawConnection> wires = new ArrayList<>();

    @AfterEach
    void hangUpAndFindNothingLeft() throws IOException {
        for (RawConnection wire : wires) {
            wire.close();
        }
        await().untilAsserted(
                        () -> assertThat(server.dataFolder().resolve("scratch")).isEmptyDirectory());
        // A request that Tomcat still counts would hold up the service's stop.
        Tomcat tomcat = ((TomcatWebServer) server.webServer()).getTomcat();
        StandardContext context = (StandardContext) tomcat.getHost().findChildren()[0];
        await().until(context::getInProgressAsyncCount, count -> count == 0);
    }

    @Test
    void thoseWhoStallOrDribbleHoldNoThreadAndAreCutOff() throws IOException {
        Api api = server.api();
        api.run(ROUTE, "{}");
        List<RawConnection> refused = new ArrayList<>();
        List<RawConnection> slow = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            refused.add(open("POST /v1/nothing", "Content-Length: 900"));
            refused.add(open("GET /actuator/health", "Content-Length: 900"));
            refused.add(open("POST " + ROUTE, "Content-Length: 900000"));
            slow.add(open("POST " + ROUTE, "Content-Length: 900"));
            slow.add(open("POST /v1/renders", "Content-Length: 900", "Content-Type: multipart/form-data; boundary=b"));
            slow.add(open("POST /v1/skies", CHUNKED));
        }
        for (RawConnection wire : refused) {
            assertThat(wire.readThrough(END)).doesNotStartWith("HTTP/1.1 408");
        }
        RawConnection dribbler = open("POST " + ROUTE, "Content-Length: 900");

        await().pollInterval(Duration.ofMillis(400)).until(() -> {
            boolean answered = dribbler.hasAnswer();
            if (!answered) {
                dribbler.send(" ");
            }
            return answered;
        });

        assertThat(dribbler.readThrough(END)).startsWith("HTTP/1.1 408");
        for (RawConnection wire : slow) {
            assertThat(wire.rest()).startsWith("HTTP/1.1 408").contains("umbra.limits.body-pause");
        }
        for (RawConnection wire : refused) {
            assertThat(wire.rest()).isEmpty();
        }
    }

    @Test
    void manyWhoAreSlowButSteadyAreAllServed() throws IOException, InterruptedException {
        for (int i = 0; i < 10; i++) {
            open("POST " + ROUTE, CHUNKED, "Expect: 100-continue");
        }
        // Each has been let in, which three threads could not do while they waited for bodies.
        for (RawConnection wire : wires) {
            assertThat(wire.readThrough("\r\n\r\n")).startsWith("HTTP/1.1 100");
        }
        for (String piece : List.of("{", "\"seed\"", ":", "7", "}")) {
            Thread.sleep(piece.equals("{") ? 0 : 600);
            for (RawConnection wire : wires) {
                wire.sendChunk(piece + " ".repeat(20));
            }
        }
        for (RawConnection wire : wires) {
            wire.send(END);
            assertThat(wire.readThrough(END)).startsWith("HTTP/1.1 202").contains("\"seed\":7");
        }
    }

    @ParameterizedTest
    @CsvSource({"/v1/samples, 20000, json-bytes", "/v1/skies, 30000, upload-bytes"})
    void aBodyWithNoLengthIsRefusedAtItsFirstByteTooMany(String route, int limit, String setting) throws IOException {
        RawConnection wire = open("POST " + route, CHUNKED);
        wire.sendChunk(" ".repeat(limit));
        wire.send(END);
        assertThat(wire.readThrough(END)).doesNotStartWith("HTTP/1.1 413");

        wire = open("POST " + route, CHUNKED);
        wire.sendChunk(" ".repeat(limit + 1));
        assertThat(wire.readThrough(END)).startsWith("HTTP/1.1 413").contains("umbra.limits." + setting);
    }

    @ParameterizedTest
    @CsvSource({"request, 20000, json-bytes", "sky, 30000, upload-bytes"})
    void eachPartHasItsLimit(String part, int limit, String setting) {
        IntFunction<ApiResponse> send = size -> server.api()
                .post(
                        "/v1/renders",
                        "--b\r\nContent-Disposition: form-data; name=" + part + "\r\n\r\n[" + " ".repeat(size - 2)
                                + "]\r\n--b--\r\n",
                        "Content-Type",
                        "multipart/form-data; boundary=b");
        send.apply(limit).problem(422);
        assertThat(send.apply(limit + 1).problem(413)).contains("umbra.limits." + setting);
    }

    @Test
    void aBodyThatIsTooLongIsRefusedBeforeItIsSent() throws IOException {
        assertThat(open("POST " + ROUTE, "Content-Length: 20001", "Expect: 100-continue")
                        .readThrough(END))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void oneWhoSendsAllBeforeReadingHearsTheRefusal() throws IOException {
        RawConnection wire = open("POST /v1/skies", "Content-Length: 20000000");
        wire.send(" ".repeat(20_000_000));
        assertThat(wire.rest())
                .startsWith("HTTP/1.1 413")
                .contains("Connection: close")
                .endsWith(END);
    }

    @Test
    void malformedChunksAreAProblem() throws IOException {
        RawConnection wire = open("POST " + ROUTE, CHUNKED);
        wire.send("zz\r\n{}\r\n");
        assertThat(wire.rest()).startsWith("HTTP/1.1 400").contains("chunks are malformed");
    }

    @Test
    void bodiesOnTheirWayInAreLimitedTogether() throws IOException {
        String largest = "[" + " ".repeat(19_998) + "]";
        for (int i = 0; i < 2; i++) {
            open("POST /v1/skies", CHUNKED).sendChunk(largest);
        }
        server.api().post(ROUTE, largest).problem(422);
        wires.get(0).sendChunk(" ");
        await().untilAsserted(() ->
                assertThat(server.api().post(ROUTE, largest).problem(429)).contains("umbra.limits.arriving-bytes"));

        wires.get(0).close();
        await().untilAsserted(() -> server.api().post(ROUTE, largest).problem(422));
    }

    private RawConnection open(String line, String... headers) throws IOException {
        wires.add(new RawConnection(port, line, headers));
        return wires.get(wires.size() - 1);
    }
}
