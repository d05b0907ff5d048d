package umbra.web.openapi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes requests from a schema: a small valid one, with a few fields set to the edges of what the schema allows. */
final class SchemaRequests {

    /** @param broken the pointer of the one value that the schema forbids, or null */
    record Request(ObjectNode body, String broken) {}

    private static final JsonMapper JSON = JsonMapper.shared();

    /** Wherever a field of one of these names stands, it starts so, which keeps the work small. */
    private static final JsonNode SMALL = JSON.readTree("""
        {"image": {"width": 12, "height": 8}, "frames": 3, "points": 9, "start": {"r": 12, "phiDot": 0.02}}\
        """);

    private static final double[] EXTREMES = {
        0,
        Double.MIN_VALUE,
        1e-300,
        1e-160,
        1e-30,
        1e-9,
        1e-3,
        0.5,
        1 - 1e-15,
        1,
        1 + 1e-15,
        2,
        3,
        6,
        90,
        180,
        1e3,
        1e6,
        Integer.MAX_VALUE,
        1e12,
        9e18,
        1e30,
        1e160,
        1e300,
        Double.MAX_VALUE
    };

    private final JsonNode document;
    private final Random random;
    private final ObjectNode start;
    private final Map<String, JsonNode> fields = new TreeMap<>();

    SchemaRequests(JsonNode document, JsonNode schema, Random random) {
        this.document = document;
        this.random = random;
        start = small(resolved(schema));
        collect(resolved(schema), "");
    }

    Request next() {
        ObjectNode body = start.deepCopy();
        List<String> pointers = List.copyOf(fields.keySet());
        String pointer = "";
        for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
            pointer = any(pointers);
            put(body, pointer, valid(fields.get(pointer)));
        }
        if (random.nextInt(5) > 0) {
            return new Request(body, null);
        }
        put(body, pointer, justInvalid(fields.get(pointer)));
        return new Request(body, pointer);
    }

    private void collect(JsonNode schema, String pointer) {
        if (schema.has("properties")) {
            schema.path("properties").forEachEntry((name, field) -> collect(resolved(field), pointer + "/" + name));
        } else {
            fields.put(pointer, schema);
        }
    }

    private ObjectNode small(JsonNode schema) {
        ObjectNode object = JSON.createObjectNode();
        schema.path("properties").forEachEntry((name, field) -> {
            if (SMALL.has(name)) {
                object.set(name, SMALL.get(name));
            } else if (name.equals("render")) {
                object.set(name, small(resolved(field)));
            } else if (isRequired(schema, name)) {
                object.set(name, field.has("example") ? field.get("example") : valid(resolved(field)));
            }
        });
        return object;
    }

    private JsonNode valid(JsonNode schema) {
        if (schema.has("enum")) {
            return any(schema.get("enum").valueStream().toList());
        }
        if (schema.has("example") && random.nextInt(3) == 0) {
            return schema.get("example");
        }
        return switch (schema.path("type").asString()) {
            case "boolean" -> JSON.valueToTree(random.nextBoolean());
            case "number", "integer" -> number(schema);
            case "array" -> list(schema);
            case "object" -> object(schema);
            default -> JSON.valueToTree(any(List.of("", "\0\r\n", "=1+1", "</svg>'; --", "é𝛬", "-i /x")));
        };
    }

    private JsonNode number(JsonNode schema) {
        double low = schema.path("minimum").asDouble(-Double.MAX_VALUE);
        double high = schema.path("maximum").asDouble(Double.MAX_VALUE);
        double least = schema.has("exclusiveMinimum") ? Math.nextUp(low) : low;
        double most = schema.has("exclusiveMaximum") ? Math.nextDown(high) : high;
        double usual = schema.path("example").asDouble(1) * 2 * random.nextDouble();
        double extreme = EXTREMES[random.nextInt(EXTREMES.length)] * (least < 0 && random.nextBoolean() ? -1 : 1);
        double value = Math.max(least, Math.min(most, random.nextInt(4) == 0 ? usual : extreme));
        return schema.path("type").asString().equals("integer")
                ? JSON.valueToTree((long) value)
                : JSON.valueToTree(value);
    }

    private JsonNode list(JsonNode schema) {
        ArrayNode list = JSON.createArrayNode();
        int length = Math.min(
                schema.path("minItems").asInt(0) + random.nextInt(3),
                schema.path("maxItems").asInt(9));
        while (list.size() < length) {
            list.add(valid(resolved(schema.path("items"))));
        }
        return list;
    }

    private JsonNode object(JsonNode schema) {
        ObjectNode object = JSON.createObjectNode();
        schema.path("properties").forEachEntry((name, field) -> {
            if (isRequired(schema, name) || random.nextBoolean()) {
                object.set(name, valid(resolved(field)));
            }
        });
        if (schema.has("additionalProperties")) {
            // The one map that callers send is that of an animation's tracks, whose keys name numbers of its render.
            String track = any(fields.keySet().stream()
                    .filter(pointer -> pointer.startsWith("/render/"))
                    .filter(pointer ->
                            fields.get(pointer).path("type").asString().equals("number"))
                    .toList());
            object.putArray(track.substring("/render/".length()).replace('/', '.'))
                    .add(valid(fields.get(track)))
                    .add(valid(fields.get(track)));
        }
        return object;
    }

    private JsonNode justInvalid(JsonNode schema) {
        String type = schema.path("type").asString();
        List<Object> values = new ArrayList<>(List.of(type.equals("array") ? Map.of() : List.of()));
        if (schema.has("minimum")) {
            double low = schema.get("minimum").asDouble();
            values.add(schema.has("exclusiveMinimum") ? low : Math.nextDown(low));
        }
        if (schema.has("maximum")) {
            double high = schema.get("maximum").asDouble();
            values.add(schema.has("exclusiveMaximum") ? high : Math.nextUp(high));
        }
        if (schema.has("maxItems")) {
            values.add(Collections.nCopies(schema.get("maxItems").asInt() + 1, valid(resolved(schema.get("items")))));
        }
        if (schema.has("enum")) {
            values.add(valid(schema).asString() + "x");
        }
        if (type.equals("number") || type.equals("integer")) {
            values.addAll(List.of("NaN", new BigDecimal("1e309"), type.equals("integer") ? 8.5 : "1,5"));
        }
        return JSON.valueToTree(any(values));
    }

    private static void put(ObjectNode body, String pointer, JsonNode value) {
        int last = pointer.lastIndexOf('/');
        (last == 0 ? body : body.withObject(pointer.substring(0, last))).set(pointer.substring(last + 1), value);
    }

    private static boolean isRequired(JsonNode schema, String name) {
        return schema.path("required")
                .valueStream()
                .anyMatch(each -> each.asString().equals(name));
    }

    private JsonNode resolved(JsonNode schema) {
        JsonNode reference = schema.has("allOf") ? schema.at("/allOf/0/$ref") : schema.path("$ref");
        return reference.isString() ? document.at(reference.asString().substring(1)) : schema;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
