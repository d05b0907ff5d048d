package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import umbra.jobs.ResultFile;
import umbra.web.AcceptHeader;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Reads the headers by which a caller says which response it wants. */
final class JobHeaders {
    static final String PREFER = "Prefer";
    static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|[,;])\\s*+wait\\s*+=\\s*+\"?(\\d++(?:\\.\\d++)?)");
    private static final Pattern UNLISTED = Pattern.compile("(?i)(?:^|[,;])\\s*+unlisted\\s*+(?:$|[,;])");
    private static final int MAX_KEY_LENGTH = 255;

    private JobHeaders() {}

    /** The time of {@code Prefer: wait=N}. As RFC 7240 asks, a preference that is not understood is ignored. */
    static Duration wait(HttpServletRequest request, Duration max) {
        Matcher wait = WAIT.matcher(joined(request, PREFER));
        double seconds = wait.find() ? Double.parseDouble(wait.group(1)) : 0;
        return Duration.ofMillis((long) Math.min(seconds * 1000, (double) max.toMillis()));
    }

    static boolean unlisted(HttpServletRequest request) {
        return UNLISTED.matcher(joined(request, PREFER)).find();
    }

    static @Nullable String idempotencyKey(HttpServletRequest request) {
        String key = request.getHeader(IDEMPOTENCY_KEY);
        if (key != null && (key.isBlank() || key.length() > MAX_KEY_LENGTH)) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The Idempotency-Key has " + key.length() + " characters; use 1 to " + MAX_KEY_LENGTH
                            + ", such as a UUID");
        }
        return key;
    }

    /** The files of the type that {@code Accept} prefers to JSON, if any. It is 406 when it allows neither. */
    static List<ResultFile> wantedFiles(HttpServletRequest request, List<ResultFile> offered) {
        List<String> types = Stream.concat(
                        Stream.of(MediaType.APPLICATION_JSON_VALUE),
                        offered.stream().map(ResultFile::mediaType))
                .distinct()
                .toList();
        String best = accepted(request)
                .best(types)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_ACCEPTABLE,
                        "This route has no answer of a type that the Accept header allows; accept "
                                + String.join(" or ", types)));
        return offered.stream().filter(file -> file.mediaType().equals(best)).toList();
    }

    private static AcceptHeader accepted(HttpServletRequest request) {
        try {
            return AcceptHeader.of(request);
        } catch (InvalidMediaTypeException e) {
            throw new ProblemException(
                    HttpStatus.NOT_ACCEPTABLE,
                    Words.quoted(e.getMediaType())
                            + " in the Accept header is not a media type, such as application/json");
        }
    }

    static String joined(HttpServletRequest request, String header) {
        return String.join(",", Collections.list(request.getHeaders(header)));
    }
}
