package umbra.releases;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Finds the changes to a JSON Schema that would break a program written against the released one. */
final class SchemaDiff {
    /** Who writes the values: the caller or the service. */
    enum Direction {
        REQUEST,
        RESPONSE
    }

    /** Descriptions state the defaults, because a generated client would send the value of a {@code default}. */
    private static final Pattern DEFAULT = Pattern.compile("Default:? (\\S+)\\.(?: |$)");

    private final JsonNode releasedDocument;
    private final JsonNode currentDocument;
    private final Direction direction;
    private final Set<List<JsonNode>> inProgress = new HashSet<>();

    /** References are looked up in the documents. */
    SchemaDiff(JsonNode releasedDocument, JsonNode currentDocument, Direction direction) {
        this.releasedDocument = releasedDocument;
        this.currentDocument = currentDocument;
        this.direction = direction;
    }

    Set<String> breaks(String where, JsonNode released, JsonNode current) {
        if (current.isMissingNode()) {
            return Set.of(where + " is gone");
        }
        List<JsonNode> pair = List.of(released, current);
        if (!inProgress.add(pair)) {
            return Set.of();
        }
        Set<String> breaks = compare(where, flatten(releasedDocument, released), flatten(currentDocument, current));
        inProgress.remove(pair);
        return breaks;
    }

    private Set<String> compare(String where, JsonNode released, JsonNode current) {
        Set<String> breaks = new TreeSet<>();
        if (released.has("oneOf")) {
            released.get("oneOf").forEach(option -> breaks.addAll(breaks(where, option, current)));
            return breaks;
        }
        if (current.has("oneOf")) {
            for (JsonNode option : current.get("oneOf")) {
                if (compare(where, released, flatten(currentDocument, option)).isEmpty()) {
                    return breaks;
                }
            }
            return Set.of(where + " has no option that fits " + name(released, "the released schema"));
        }
        if (released.has("$name") && !released.get("$name").equals(current.get("$name"))) {
            breaks.add(where + " is no longer a " + name(released, ""));
        }
        compareValues(where, released, current, breaks);
        compareBounds(where, released, current, breaks);
        compareMembers(name(released, where), released, current, breaks);
        return breaks;
    }

    private void compareValues(String where, JsonNode released, JsonNode current, Set<String> breaks) {
        for (String keyword :
                List.of("type", "format", "pattern", "multipleOf", "uniqueItems", "nullable", "default")) {
            boolean lifted = direction == Direction.REQUEST
                    && !current.has(keyword)
                    && !Set.of("nullable", "default").contains(keyword);
            if (!lifted && !released.path(keyword).equals(current.path(keyword))) {
                breaks.add(where + " has another " + keyword);
            }
        }
        if (current.has("enum")) {
            if (!released.has("enum") && direction == Direction.REQUEST) {
                breaks.add(where + " is narrowed to an enum");
            }
            for (JsonNode value : released.path("enum")) {
                if (!current.get("enum").values().contains(value)) {
                    breaks.add(where + " lacks the value " + value.asString());
                }
            }
        }
        Matcher stated = DEFAULT.matcher(released.path("description").asString(""));
        if (stated.find()
                && !Pattern.compile("[Dd]efault:? " + Pattern.quote(stated.group(1)) + "[.,;:]?( |$)")
                        .matcher(current.path("description").asString(""))
                        .find()) {
            breaks.add(where + " no longer states the default " + stated.group(1));
        }
    }

    private void compareBounds(String where, JsonNode released, JsonNode current, Set<String> breaks) {
        if (direction == Direction.RESPONSE) {
            return;
        }
        for (String bound : List.of("minimum", "minItems", "minLength", "maximum", "maxItems", "maxLength")) {
            if (tightness(current, bound) > tightness(released, bound)) {
                breaks.add(where + " has a narrower " + bound);
            }
        }
    }

    /** Grows as the bound admits fewer values. */
    private static double tightness(JsonNode schema, String bound) {
        if (!schema.has(bound)) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = schema.get(bound).asDouble() * (bound.startsWith("min") ? 1 : -1);
        boolean exclusive = schema.path("exclusiveM" + bound.substring(1)).asBoolean(false);
        return exclusive ? Math.nextUp(value) : value;
    }

    private void compareMembers(String where, JsonNode released, JsonNode current, Set<String> breaks) {
        released.path("properties")
                .forEachEntry((name, field) -> breaks.addAll(breaks(
                        where + "." + name, field, current.path("properties").path(name))));
        boolean request = direction == Direction.REQUEST;
        for (JsonNode name : (request ? current : released).path("required")) {
            if (!(request ? released : current).path("required").values().contains(name)) {
                breaks.add(where + "." + name.asString() + (request ? " is now required" : " may now be absent"));
            }
        }
        for (String keyword : List.of("items", "additionalProperties", "propertyNames")) {
            JsonNode before = released.path(keyword);
            JsonNode now = current.path(keyword);
            if (before.isObject() && !now.isBoolean()) {
                breaks.addAll(breaks(where + "[]", before, now));
            } else if (request && restricts(now) && !isClosed(before)) {
                breaks.add(where + " restricts its " + keyword);
            }
        }
    }

    private static boolean isClosed(JsonNode schema) {
        return schema.isBoolean() && !schema.asBoolean();
    }

    private static boolean restricts(JsonNode schema) {
        return isClosed(schema) || !schema.isEmpty();
    }

    private static String name(JsonNode schema, String otherwise) {
        return schema.has("$name") ? schema.get("$name").asString() : otherwise;
    }

    /** Follows {@code $ref} and merges {@code allOf}. A schema that OpenAPI names keeps that name as {@code $name}. */
    private static JsonNode flatten(JsonNode document, JsonNode schema) {
        if (schema.has("$ref")) {
            String pointer = schema.get("$ref").asString().substring(1);
            ObjectNode target = (ObjectNode) flatten(document, document.at(pointer));
            String components = "/components/schemas/";
            return pointer.startsWith(components) ? target.put("$name", pointer.replace(components, "")) : target;
        }
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        schema.path("allOf").forEach(part -> merge(merged, flatten(document, part)));
        merge(merged, schema);
        return merged;
    }

    private static void merge(ObjectNode merged, JsonNode part) {
        part.forEachEntry((keyword, value) -> {
            switch (keyword) {
                case "allOf" -> {}
                case "properties" -> merged.withObjectProperty(keyword).setAll((ObjectNode) value);
                case "required" -> value.forEach(merged.withArrayProperty(keyword)::add);
                default -> merged.set(keyword, value);
            }
        });
    }
}
