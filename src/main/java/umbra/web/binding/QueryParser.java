package umbra.web.binding;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Reads a query string. A plus stays a plus, as in {@code 1e+3}, and an empty value counts as not given. */
final class QueryParser {
    private QueryParser() {}

    static Map<String, @Nullable String> parse(@Nullable String query, ValidationErrors errors) {
        Map<String, @Nullable String> parameters = new LinkedHashMap<>();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&")) {
            String[] parts = pair.split("=", 2);
            String name = decode(parts[0]);
            if (parameters.containsKey(name)) {
                errors.reject(JsonPointers.child("", name), Words.quoted(name) + " is given more than once; keep one");
            }
            parameters.put(name, parts.length < 2 || parts[1].isEmpty() ? null : decode(parts[1]));
        }
        return parameters;
    }

    private static String decode(String text) {
        try {
            return UriUtils.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    Words.quoted(text) + " in the query has a broken escape; write a percent sign as %25");
        }
    }
}
