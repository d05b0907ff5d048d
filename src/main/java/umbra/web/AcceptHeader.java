package umbra.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Ranks the types that a route can answer with, by a request's {@code Accept}. */
public record AcceptHeader(List<MediaType> ranges) {

    /** A malformed header throws {@link InvalidMediaTypeException}. */
    public static AcceptHeader of(HttpServletRequest request) {
        List<MediaType> ranges = MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
        // Browsers and Java's URLConnection list picture types by habit, after text/html.
        boolean habitual = ranges.stream().anyMatch(MediaType.TEXT_HTML::equalsTypeAndSubtype)
                && ranges.stream().anyMatch(MediaType::isWildcardType);
        return new AcceptHeader(ranges.isEmpty() || habitual ? List.of(MediaType.ALL) : ranges);
    }

    /** The type that the caller likes best, and of equals the first. Empty if it accepts none. */
    public Optional<String> best(List<String> types) {
        return types.stream()
                .filter(type -> rank(type) > 0)
                .reduce((best, next) -> rank(next) > rank(best) ? next : best);
    }

    /** The quality of the closest range that holds the type. Between equal qualities, a closer range ranks higher. */
    private double rank(String type) {
        return ranges.stream()
                .filter(range -> range.includes(MediaType.parseMediaType(type)))
                .max(Comparator.comparingInt(AcceptHeader::closeness))
                .map(range -> range.getQualityValue() * (1 + 1e-6 * closeness(range)))
                .orElse(0.0);
    }

    private static int closeness(MediaType range) {
        return range.isWildcardType() ? 0 : range.isWildcardSubtype() ? 1 : 2;
    }
}
