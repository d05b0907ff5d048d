package umbra.web.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import umbra.web.problem.Problem;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Parses JSON into maps, lists, strings, booleans, nulls and numerals, and notes each repeated field. */
final class JsonTree {
    /** A number as it was written, so that a refusal can repeat it. */
    record Numeral(String text) {}

    private final int depthLimit;
    private final JsonFactory factory;

    JsonTree(int depthLimit) {
        this.depthLimit = depthLimit;
        this.factory = JsonFactory.builder()
                // Python writes NaN and Infinity. Reading them lets the refusal name their field.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    Map<String, ?> parse(String text, ValidationErrors errors) {
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            try {
                return root(parser, errors);
            } catch (StreamConstraintsException e) {
                throw unreadable(parser.currentLocation(), "a number or a name is far too long");
            } catch (JacksonException e) {
                TokenStreamLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw unreadable(at, SyntaxHints.cause(text, (int) at.getCharOffset(), e.getOriginalMessage()));
            }
        }
    }

    private Map<String, ?> root(JsonParser parser, ValidationErrors errors) {
        JsonToken first = parser.nextToken();
        if (first == null) {
            throw new ProblemException(Problem.unreadable(1, 1, "the body is empty; send a JSON object, such as {}"));
        }
        if (first != JsonToken.START_OBJECT) {
            boolean encodedTwice =
                    first == JsonToken.VALUE_STRING && parser.getString().startsWith("{");
            value(parser, "", 0, errors);
            throw ProblemException.invalid(
                    "",
                    encodedTwice
                            ? "the body is a string that holds JSON, so it was encoded twice; send the object itself"
                            : "the body must be one JSON object, in braces");
        }
        Map<String, ?> fields = object(parser, "", 1, errors);
        if (parser.nextToken() != null) {
            throw unreadable(parser.currentTokenLocation(), "more follows the closing brace; send one object");
        }
        return fields;
    }

    private @Nullable Object value(JsonParser parser, String pointer, int depth, ValidationErrors errors) {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth >= depthLimit) {
            throw unreadable(
                    parser.currentTokenLocation(),
                    "it nests deeper than the limit of " + depthLimit + " (umbra.limits.json-depth)");
        }
        return switch (token) {
            case START_OBJECT -> object(parser, pointer, depth + 1, errors);
            case START_ARRAY -> list(parser, pointer, depth + 1, errors);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(parser.getString());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getString();
            default -> null;
        };
    }

    private Map<String, @Nullable Object> object(
            JsonParser parser, String pointer, int depth, ValidationErrors errors) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            String at = JsonPointers.child(pointer, name);
            if (fields.containsKey(name)) {
                errors.reject(at, Words.quoted(name) + " is given more than once; keep one");
            }
            parser.nextToken();
            fields.put(name, value(parser, at, depth, errors));
        }
        return fields;
    }

    private List<@Nullable Object> list(JsonParser parser, String pointer, int depth, ValidationErrors errors) {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, pointer + "/" + items.size(), depth, errors));
        }
        return items;
    }

    private static ProblemException unreadable(TokenStreamLocation at, String cause) {
        return new ProblemException(
                Problem.unreadable(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), cause));
    }
}
