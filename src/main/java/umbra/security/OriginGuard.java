package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Keeps a page of another site from using the browser of someone who can reach the service. */
@Component
final class OriginGuard {

    /** @param allowedHosts an open service's names beside those of loopback. Giving one turns the check on at any address */
    @ConfigurationProperties("umbra")
    record Settings(@DefaultValue List<String> allowedHosts) {}

    /** No one can make these names lead anywhere else. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");

    /** The one GET that costs as much as a POST. */
    private static final RequestMatcher PREVIEW = PathPatternRequestMatcher.pathPattern("/v1/previews");

    private static final Pattern ORIGIN_OF_ADDRESS = Pattern.compile("^([^/]*//[^/?#]*).*");

    private final CorsOrigins origins;
    private final NetworkBinding network;
    private final boolean open;
    private final Set<String> allowedHosts;

    OriginGuard(CorsOrigins origins, NetworkBinding network, AuthSettings auth, Settings settings) {
        this.origins = origins;
        this.network = network;
        this.open = auth.isOpen();
        this.allowedHosts = settings.allowedHosts().stream()
                .filter(StringUtils::hasText)
                .map(OriginGuard::hostName)
                .collect(Collectors.toSet());
    }

    void check(HttpServletRequest request) {
        if (open && (network.isLoopback() || !allowedHosts.isEmpty()) && !network.isOnManagementPort(request)) {
            checkHost(request.getHeader(HttpHeaders.HOST));
        }
        boolean reads = Set.of("GET", "HEAD").contains(request.getMethod());
        boolean renders = reads && PREVIEW.matches(request);
        String origin = renders ? originOrReferrer(request) : request.getHeader(HttpHeaders.ORIGIN);
        // A browser adds no key by itself, so where one is needed a foreign page can do nothing.
        boolean guarded = open && (renders || !(reads || request.getMethod().equals("OPTIONS")));
        if (!origins.lists(origin)
                && (CorsUtils.isPreFlightRequest(request) || (guarded && isForeign(request, origin)))) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "A page of " + (origin == null ? "another site" : Words.quoted(origin))
                            + " may not call this service; list that origin in umbra.cors.origins");
        }
    }

    /** A site can point its own name at 127.0.0.1, and the browser would then take the service for part of that site. */
    private void checkHost(@Nullable String host) {
        if (host != null && !LOOPBACK.matcher(hostName(host)).matches() && !allowedHosts.contains(hostName(host))) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "The Host " + Words.quoted(host) + " is not a name of this machine; use localhost, or list the"
                            + " name in umbra.allowed-hosts, or set umbra.auth.keys.NAME=KEY");
        }
    }

    /** An img element sends no Origin. */
    private static @Nullable String originOrReferrer(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String referrer = request.getHeader(HttpHeaders.REFERER);
        return origin != null || referrer == null
                ? origin
                : ORIGIN_OF_ADDRESS.matcher(referrer).replaceFirst("$1");
    }

    /** The browser's Sec-Fetch-Site holds behind any proxy. It gives none over plain HTTP, and curl sends neither header. */
    private static boolean isForeign(HttpServletRequest request, @Nullable String origin) {
        String fetchSite = request.getHeader("Sec-Fetch-Site");
        if (fetchSite != null) {
            return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
        }
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))
                // This has the name that a trusted proxy forwards.
                && !origin.equalsIgnoreCase(ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(null)
                        .toUriString());
    }

    private static String hostName(String host) {
        return host.strip().toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    }
}
