package umbra.releases;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import umbra.releases.SchemaDiff.Direction;

/** Finds the changes to an OpenAPI document that would break a client of the released one. */
final class OpenApiDiff {
    private final Set<String> breaks = new TreeSet<>();
    private final SchemaDiff requests;
    private final SchemaDiff responses;

    private OpenApiDiff(JsonNode released, JsonNode current) {
        requests = new SchemaDiff(released, current, Direction.REQUEST);
        responses = new SchemaDiff(released, current, Direction.RESPONSE);
    }

    static Set<String> breaks(JsonNode released, JsonNode current) {
        OpenApiDiff diff = new OpenApiDiff(released, current);
        // A generated client names its types after the schemas.
        released.path("components")
                .forEachEntry((kind, components) -> components
                        .propertyNames()
                        .forEach(name -> diff.exists(
                                kind + " " + name,
                                current.path("components").path(kind).path(name))));
        released.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> diff.compareOperation(
                        method + " " + path,
                        operation,
                        current.path("paths").path(path).path(method))));
        return diff.breaks;
    }

    private void compareOperation(String route, JsonNode released, JsonNode current) {
        if (!exists(route, current)) {
            return;
        }
        for (String keyword : Set.of("operationId", "tags")) {
            if (!released.path(keyword).equals(current.path(keyword))) {
                breaks.add(route + " has changed its " + keyword);
            }
        }
        for (JsonNode scheme : released.path("security")) {
            if (!current.path("security").values().contains(scheme)) {
                breaks.add(route + " no longer accepts " + scheme);
            }
        }
        compareParameters(route, parameters(released), parameters(current));
        checkNotNewlyRequired(route + " body", released.get("requestBody"), current.path("requestBody"));
        compareContent(route + " body", released.path("requestBody"), current.path("requestBody"), requests);
        released.path("responses")
                .forEachEntry((status, response) -> compareResponse(
                        route + " " + status,
                        response,
                        current.path("responses").path(status)));
    }

    private void compareParameters(String route, Map<String, JsonNode> released, Map<String, JsonNode> current) {
        released.forEach((name, parameter) -> {
            if (exists(route + " " + name, current.get(name))) {
                breaks.addAll(requests.breaks(
                        route + " " + name,
                        parameter.path("schema"),
                        current.get(name).path("schema")));
            }
        });
        current.forEach((name, parameter) -> checkNotNewlyRequired(route + " " + name, released.get(name), parameter));
    }

    private void compareResponse(String where, JsonNode released, JsonNode current) {
        if (exists(where, current)) {
            released.path("headers")
                    .propertyNames()
                    .forEach(name ->
                            exists(where + " " + name, current.path("headers").path(name)));
            compareContent(where, released, current, responses);
        }
    }

    private void compareContent(String where, JsonNode released, JsonNode current, SchemaDiff schemas) {
        released.path("content")
                .forEachEntry((type, content) -> breaks.addAll(schemas.breaks(
                        where + " " + type,
                        content.path("schema"),
                        current.path("content").path(type).path("schema"))));
    }

    private void checkNotNewlyRequired(String what, JsonNode released, JsonNode current) {
        if (isRequired(current) && !isRequired(released)) {
            breaks.add(what + " is now required");
        }
    }

    private boolean exists(String what, JsonNode current) {
        boolean exists = current != null && !current.isMissingNode();
        if (!exists) {
            breaks.add(what + " is gone");
        }
        return exists;
    }

    private static boolean isRequired(JsonNode input) {
        return input != null && input.path("required").asBoolean(false);
    }

    private static Map<String, JsonNode> parameters(JsonNode operation) {
        Map<String, JsonNode> parameters = new HashMap<>();
        for (JsonNode parameter : operation.path("parameters")) {
            parameters.put(
                    parameter.get("in").asString() + " " + parameter.get("name").asString(), parameter);
        }
        return parameters;
    }
}
