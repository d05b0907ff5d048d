package umbra.web.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/**
 * Reads a query as the page writes its links: {@code blackHole.spin=0.9&camera.center=[2,0]}. A name is a dotted path,
 * in which a list's items count from 0, and a value is a word, a number or JSON.
 */
final class NestedQuery {

    /** A plus is a space, as a browser writes one, except in an exponent. */
    private static final Pattern SPACE = Pattern.compile("(?<![\\d.][eE])\\+");

    private static final int MAX_DEPTH = 8;

    private NestedQuery() {}

    /** The fields, as a JSON body would have them. */
    static Map<String, @Nullable Object> parse(@Nullable String query, JsonBodyParser json, ValidationErrors errors) {
        Map<String, @Nullable Object> root = new LinkedHashMap<>();
        QueryParser.parse(query == null ? null : SPACE.matcher(query).replaceAll("%20"), errors)
                .forEach((name, text) -> {
                    if (text != null && !put(root, List.of(name.split("\\.", MAX_DEPTH)), value(text, json))) {
                        errors.reject(
                                JsonPointers.child("", name),
                                Words.quoted(name) + " overlaps another parameter; give each field once");
                    }
                });
        root.replaceAll((name, value) -> withLists(value));
        return root;
    }

    /** A number stays text, which the binder reads as its field asks. */
    private static @Nullable Object value(String text, JsonBodyParser json) {
        if (text.equals("null")) {
            return null;
        }
        return "[{\"".indexOf(text.charAt(0)) < 0 ? text : json.parseValue(text).orElse(text);
    }

    /** Whether the place was free. */
    @SuppressWarnings("unchecked") // Both this class and the JSON parser make maps of strings.
    private static boolean put(Map<String, @Nullable Object> fields, List<String> path, @Nullable Object value) {
        if (path.size() == 1) {
            return fields.putIfAbsent(path.get(0), value) == null;
        }
        return fields.computeIfAbsent(path.get(0), name -> new LinkedHashMap<>()) instanceof Map<?, ?> inner
                && put((Map<String, @Nullable Object>) inner, path.subList(1, path.size()), value);
    }

    private static @Nullable Object withLists(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> fields) || fields.isEmpty()) {
            return value;
        }
        Map<Object, @Nullable Object> nested = new LinkedHashMap<>();
        fields.forEach((name, field) -> nested.put(name, withLists(field)));
        List<String> indexes =
                IntStream.range(0, nested.size()).mapToObj(Integer::toString).toList();
        return nested.keySet().containsAll(indexes)
                ? indexes.stream().map(nested::get).toList()
                : nested;
    }
}
