package umbra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Checks responses against an OpenAPI document: their status and type must be in it, and their JSON must fit its schema. */
final class Contract {
    private static final String PROBLEM = "application/problem+json";

    private final JsonNode document;
    private final SchemaRegistry registry = SchemaRegistry.withDialect(Dialects.getOpenApi30());
    private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

    Contract(JsonNode document) {
        this.document = document;
    }

    void check(String method, ApiResponse response) {
        String path = response.response().uri().getPath();
        String type = Objects.toString(response.header("Content-Type"), "").replaceFirst(";.*", "");
        String what = method + " " + path + " gave " + response.status() + " " + type;
        if (response.status() >= 400) {
            assertThat(type).as(what).isEqualTo(PROBLEM);
            validate(
                    JsonMapper.shared().createObjectNode().put("$ref", "#/components/schemas/Problem"), response, what);
        } else if (path.startsWith("/v1/") && !Set.of("HEAD", "OPTIONS").contains(method)) {
            JsonNode documented = operation(method, path).path("responses").path(Integer.toString(response.status()));
            JsonNode content = documented.path("content");
            boolean known =
                    response.bytes().length == 0 ? documented.isObject() : content.has(type) || content.has("*/*");
            assertThat(known).as(what + ", which the document lacks").isTrue();
            if (type.equals("application/json") && content.has(type)) {
                validate(content.path(type).path("schema"), response, what);
            }
        }
    }

    private JsonNode operation(String method, String path) {
        JsonNode paths = document.path("paths");
        String route = paths.propertyNames().stream()
                .filter(template -> new AntPathMatcher().match(template, path))
                .findFirst()
                .orElse("");
        return paths.path(route).path(method.toLowerCase(Locale.ROOT));
    }

    private void validate(JsonNode schema, ApiResponse response, String what) {
        assertThat(schemas.computeIfAbsent(schema, this::compile).validate(response.json()))
                .as(() -> what + " against its schema: " + response.text())
                .isEmpty();
    }

    private Schema compile(JsonNode schema) {
        ObjectNode root = (ObjectNode) schema.deepCopy();
        root.set("components", document.path("components"));
        return registry.getSchema(root);
    }
}
