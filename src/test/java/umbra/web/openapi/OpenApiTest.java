package umbra.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class OpenApiTest {
    private static final Path FILE = Path.of("openapi/umbra.yaml");
    private static final String REGENERATE = "mvn test -Dquick -Dtest=OpenApiTest -Dopenapi.update";

    private final Api api;
    private final JsonNode document;

    OpenApiTest(Api api) {
        this.api = api;
        this.document = api.get("/v3/api-docs").expect(200).json();
    }

    @Test
    void theFileIsWhatTheCodeSays() throws IOException {
        String fresh = api.get("/v3/api-docs.yaml").expect(200).text();
        if (System.getProperty("openapi.update") != null) {
            Files.createDirectories(FILE.getParent());
            Files.writeString(FILE, fresh);
        }
        assertThat(Files.readString(FILE))
                .withFailMessage("%s is stale. Run: %s", FILE, REGENERATE)
                .isEqualToNormalizingNewlines(fresh);
    }

    @Test
    void everyFieldHasADescriptionAnExampleAndIfNumericAUnit() {
        List<String> gaps = new ArrayList<>();
        fields(document.at("/components/schemas").propertyNames()).forEach((name, field) -> {
            String description = field.path("description").asString("");
            if (description.isBlank()) {
                gaps.add(name + " lacks a description");
            }
            if (!field.has("example") && field.findValue("$ref") == null) {
                gaps.add(name + " lacks an example");
            }
            if (isNumeric(field) && !description.contains(" Unit: ")) {
                gaps.add(name + " lacks a unit");
            }
        });
        assertThat(gaps).isEmpty();
    }

    @Test
    void everyNumberThatACallerSendsHasARange() {
        Set<String> requests = new HashSet<>();
        document.findValues("requestBody").forEach(body -> collectReferences(body, requests));
        assertThat(fields(requests)).allSatisfy((name, field) -> {
            if (isNumeric(field)) {
                assertThat(field.path("description").asString()).as(name).contains(" Range: ");
            }
        });
    }

    @Test
    void everyRouteHasASummaryAndEveryParameterADescription() {
        for (JsonNode path : document.path("paths")) {
            for (JsonNode operation : path) {
                assertThat(operation.has("summary"))
                        .as("a summary of %s", operation.path("operationId"))
                        .isTrue();
                assertThat(operation.path("parameters")).allMatch(parameter -> parameter.has("description"));
            }
        }
    }

    @Test
    void swaggerUiIsServed() {
        String page = api.get("/swagger-ui.html").expect(302).header("Location");
        assertThat(api.get(page).expect(200).text()).contains("swagger-ui");
    }

    /** The properties of these schemas, and all query parameters. */
    private Map<String, JsonNode> fields(Collection<String> schemas) {
        Map<String, JsonNode> fields = new TreeMap<>();
        for (String schema : schemas) {
            document.at("/components/schemas/" + schema + "/properties")
                    .forEachEntry((name, field) -> fields.put(schema + "." + name, field));
        }
        for (JsonNode operation : document.findParents("operationId")) {
            for (JsonNode parameter : operation.path("parameters")) {
                if (parameter.path("in").asString().equals("query")) {
                    fields.put(
                            operation.path("operationId").asString() + "?"
                                    + parameter.path("name").asString(),
                            parameter.path("schema"));
                }
            }
        }
        return fields;
    }

    private void collectReferences(JsonNode node, Set<String> names) {
        for (JsonNode reference : node.findValues("$ref")) {
            String pointer = reference.asString().substring(1);
            if (names.add(pointer.substring(pointer.lastIndexOf('/') + 1))) {
                collectReferences(document.at(pointer), names);
            }
        }
    }

    private static boolean isNumeric(JsonNode field) {
        return Set.of("number", "integer").contains(field.path("type").asString(""))
                || Stream.of("items", "additionalProperties")
                        .anyMatch(inner -> field.has(inner) && isNumeric(field.get(inner)));
    }
}
