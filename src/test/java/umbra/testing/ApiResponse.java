package umbra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP response, with ways to look into a job or a problem. */
public record ApiResponse(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    /** The header's value, or null. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    /** Asserts the status, and shows the body if it is another. */
    public ApiResponse expect(int status) {
        assertThat(status()).as(this::text).isEqualTo(status);
        return this;
    }

    /** Asserts a problem of this status, and gives its detail. */
    public String problem(int status) {
        expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().path("status").asInt()).isEqualTo(status);
        return json().path("detail").asString();
    }

    /** Asserts 422, and gives the details of its errors by pointer. */
    public Map<String, String> faults() {
        problem(422);
        Map<String, String> errors = new LinkedHashMap<>();
        for (JsonNode error : json().path("errors")) {
            errors.merge(error.path("pointer").asString(), error.path("detail").asString(), (a, b) -> a + "\n" + b);
        }
        return errors;
    }
}
