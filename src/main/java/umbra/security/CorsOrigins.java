package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import umbra.web.WarningsHeader;
import umbra.web.validation.Words;

/** The web sites whose pages may call the service: {@code umbra.cors.origins}. */
@Component
final class CorsOrigins implements CorsConfigurationSource {

    @ConfigurationProperties(prefix = "umbra.cors", ignoreUnknownFields = false)
    record Settings(@DefaultValue List<String> origins) {}

    private static final String ANY = "*";

    private final Set<String> origins = new HashSet<>();
    private final CorsConfiguration rules = new CorsConfiguration();

    CorsOrigins(Settings settings, AuthSettings auth) {
        settings.origins().stream()
                .filter(StringUtils::hasText)
                .map(CorsOrigins::normalize)
                .forEach(origins::add);
        if (origins.contains(ANY) && auth.isOpen()) {
            throw new FailureAnalyzedException(
                    "umbra.cors.origins is *, which on a service without keys lets every web page read and delete"
                            + " jobs.",
                    "List the sites, or set umbra.auth.keys.NAME=KEY.");
        }
        // Only a listed origin gets these rules.
        rules.addAllowedOriginPattern(ANY);
        rules.addAllowedMethod(ANY);
        rules.addAllowedHeader(ANY);
        rules.setExposedHeaders(List.of(
                HttpHeaders.LOCATION,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.ETAG,
                HttpHeaders.ACCEPT_RANGES,
                HttpHeaders.CONTENT_RANGE,
                HttpHeaders.CONTENT_LOCATION,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE,
                "Server-Timing",
                "Umbra-Observation",
                WarningsHeader.NAME));
        rules.setMaxAge(Duration.ofHours(1));
    }

    boolean lists(@Nullable String origin) {
        return origin != null && (origins.contains(origin) || origins.contains(ANY));
    }

    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
        return lists(request.getHeader(HttpHeaders.ORIGIN)) ? rules : null;
    }

    private static String normalize(String given) {
        String origin = given.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
        if (!origin.equals(ANY) && !origin.matches("[a-z][a-z0-9+.-]*://[\\w.:\\[\\]-]+")) {
            throw new FailureAnalyzedException(
                    Words.quoted(given) + " in umbra.cors.origins is not an origin.",
                    "Give a scheme, a host and perhaps a port, with no path and no wildcard: https://example.org:8443");
        }
        return origin;
    }
}
