package umbra.web.binding;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;
import umbra.web.problem.Problem;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Parses a body into maps, lists and scalars, and turns Jackson's exceptions into problems. */
final class JsonBodyParser {
    /** A number as it was written, so that an error can repeat it. */
    record Numeral(String text) {}

    private final int maxDepth;
    private final ObjectReader reader;

    JsonBodyParser(int maxDepth) {
        this.maxDepth = maxDepth;
        JsonFactory factory = JsonFactory.builder()
                // Python writes NaN and Infinity. Reading them lets the error name their field.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(maxDepth)
                        .build())
                .build();
        SimpleModule numerals = new SimpleModule()
                .setDeserializers(new SimpleDeserializers(Map.of(Number.class, new ValueDeserializer<Numeral>() {
                    @Override
                    public Numeral deserialize(JsonParser parser, DeserializationContext context) {
                        return new Numeral(parser.getString());
                    }
                })));
        reader = JsonMapper.builder(factory)
                .addModule(numerals)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build()
                .readerFor(Object.class);
    }

    /** An optional body that is blank has no fields. */
    Map<?, ?> parse(byte[] body, boolean optional, ValidationErrors errors) {
        return parse(reader.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION), body, optional, errors);
    }

    /** Empty if the text is not one JSON value. */
    Optional<Object> parseValue(String text) {
        try {
            return Optional.ofNullable(reader.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(text));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    private Map<?, ?> parse(ObjectReader with, byte[] body, boolean optional, ValidationErrors errors) {
        try (JsonParser parser = with.createParser(body)) {
            try {
                return readObject(parser, optional);
            } catch (StreamConstraintsException e) {
                throw unreadable(
                        parser.currentTokenLocation(),
                        parser.streamReadContext().getNestingDepth() > maxDepth
                                ? "it nests deeper than the limit of " + maxDepth + " (umbra.limits.json-depth)"
                                : "a number or a name is far too long");
            } catch (JacksonException e) {
                if (!e.getOriginalMessage().startsWith("Duplicate")) {
                    TokenStreamLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                    throw unreadable(at, SyntaxHints.cause(body, at, e.getOriginalMessage()));
                }
                errors.reject(
                        parser.streamReadContext().pathAsPointer().toString(),
                        Words.quoted(parser.streamReadContext().currentName()) + " is given more than once; keep one");
                // The response lists the body's other errors too.
                return parse(reader, body, optional, errors);
            }
        } catch (JacksonException undecodable) {
            throw unreadable(TokenStreamLocation.NA, SyntaxHints.NOT_UNICODE);
        }
    }

    private Map<?, ?> readObject(JsonParser parser, boolean optional) {
        if (parser.nextToken() == null) {
            if (optional) {
                return Map.of();
            }
            throw unreadable(TokenStreamLocation.NA, "the body is empty; send a JSON object, such as {}");
        }
        Object root = reader.readValue(parser);
        if (!(root instanceof Map<?, ?> fields)) {
            throw ProblemException.invalid(
                    "",
                    root instanceof String text && text.startsWith("{")
                            ? "the body is a string that holds JSON, so it was encoded twice; send the object itself"
                            : "the body must be one JSON object, in braces");
        }
        if (parser.nextToken() != null) {
            throw unreadable(parser.currentTokenLocation(), "more follows the closing brace; send one object");
        }
        return fields;
    }

    private static ProblemException unreadable(TokenStreamLocation at, String cause) {
        return new ProblemException(
                Problem.unreadable(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), cause));
    }
}
