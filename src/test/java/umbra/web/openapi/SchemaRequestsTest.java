package umbra.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.TestServer;

/**
 * Whatever the OpenAPI document lets a caller send is either refused or done. For a longer search, add
 * {@code -Drequests=5000 -Dseed=2}.
 */
class SchemaRequestsTest {
    private static final int REQUESTS = Integer.getInteger("requests", 150);
    private static final long SEED = Long.getLong("seed", 1);

    /** Large requests are refused, and one whose work is far above its estimate fails. */
    private final Api api = TestServer.shared(
                    "umbra.limits.job-core-seconds=0.2",
                    "umbra.limits.preview-core-seconds=0.2",
                    "umbra.limits.running-time=30s")
            .api();

    private final JsonNode document = api.get("/v3/api-docs").expect(200).json();

    @TestFactory
    Stream<DynamicTest> noRequestGetsA500AndEachAcceptedJobSucceeds() {
        List<DynamicTest> routes = new ArrayList<>();
        document.path("paths").forEachEntry((path, item) -> {
            JsonNode body = item.at("/post/requestBody/content/application~1json/schema");
            if (body.isObject() && !path.contains("{")) {
                routes.add(DynamicTest.dynamicTest(
                        "POST " + path,
                        () -> check(body, request -> api.post(path, request.toString(), "Prefer", "wait=60"))));
            }
            ObjectNode query = JsonMapper.shared().createObjectNode();
            item.at("/get/parameters")
                    .valueStream()
                    .filter(parameter -> parameter.path("in").asString().equals("query"))
                    .forEach(parameter -> query.withObject("/properties")
                            .set(parameter.path("name").asString(), parameter.path("schema")));
            if (!query.isEmpty()) {
                // A GET beside a POST takes the same fields, by dotted names.
                JsonNode schema = body.isObject() ? body : query;
                routes.add(DynamicTest.dynamicTest(
                        "GET " + path, () -> check(schema, request -> api.get(path + query(request)))));
            }
        });
        assertThat(routes).hasSizeGreaterThanOrEqualTo(6);
        return routes.stream();
    }

    private void check(JsonNode schema, Function<JsonNode, ApiResponse> send) {
        SchemaRequests requests = new SchemaRequests(document, schema, new Random(SEED));
        List<String> wrong = new ArrayList<>();
        int accepted = 0;
        for (int i = 0; i < REQUESTS; i++) {
            SchemaRequests.Request request = requests.next();
            try {
                ApiResponse response = send.apply(request.body());
                judge(request, response);
                accepted += response.status() == 200 ? 1 : 0;
            } catch (AssertionError | UncheckedIOException e) {
                wrong.add(request.body() + " -> " + e.getMessage().replaceAll("\\s+", " "));
            }
        }
        assertThat(wrong).withFailMessage(() -> String.join("\n", wrong)).isEmpty();
        assertThat(accepted).as("requests that were accepted").isGreaterThan(REQUESTS / 10);
    }

    private static void judge(SchemaRequests.Request request, ApiResponse response) {
        if (request.broken() != null) {
            assertThat(response.faults().keySet()).anyMatch(pointer -> pointer.startsWith(request.broken()));
        } else if (response.status() != 200) {
            assertThat(response.faults()).isNotEmpty();
        } else if (response.header("Location") != null) {
            assertThat(response.json().path("status").asString())
                    .as(response.json().at("/error/detail").asString(""))
                    .isEqualTo("succeeded");
        }
    }

    private static String query(JsonNode request) {
        return parameters("", request).collect(Collectors.joining("&", "?", ""));
    }

    private static Stream<String> parameters(String prefix, JsonNode object) {
        return object.propertyStream()
                .flatMap(field ->
                        field.getValue().isObject() && !field.getValue().isEmpty()
                                ? parameters(prefix + field.getKey() + ".", field.getValue())
                                : Stream.of(prefix + field.getKey() + "="
                                        + UriUtils.encode(
                                                field.getValue().isString()
                                                        ? field.getValue().asString()
                                                        : field.getValue().toString(),
                                                StandardCharsets.UTF_8)));
    }
}
