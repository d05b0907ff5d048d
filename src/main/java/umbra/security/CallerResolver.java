package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import umbra.web.Caller;

/** Finds out whom a request comes from: by its link, its key or its token. */
@Component
final class CallerResolver {

    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+)");

    private final boolean open;
    private final ApiKeys keys;
    private final LinkSigner links;
    private final @Nullable JwtVerifier issuer;

    CallerResolver(AuthSettings settings, ApiKeys keys, LinkSigner links) {
        this.open = settings.isOpen();
        this.keys = keys;
        this.links = links;
        this.issuer = settings.issuerUri().isBlank()
                ? null
                : new JwtVerifier(
                        settings.issuerUri().strip(), settings.audience().strip());
    }

    /** Empty if the request shows nothing. What it shows wrongly is refused. */
    Optional<Caller> identify(HttpServletRequest request) {
        Optional<SignedLink> link = links.presented(request);
        link.ifPresent(good -> good.attachTo(request));
        if (open) {
            return Optional.of(Caller.ANYONE);
        }
        // A job's readers count as a caller of their own, so that they cannot use up its owner's limits.
        return link.map(good -> new Caller("link:" + good.jobId()))
                .or(() -> Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                        .map(this::bearer));
    }

    private Caller bearer(String authorization) {
        Matcher header = BEARER.matcher(authorization);
        if (!header.matches()) {
            throw AuthProblems.wrongKey("The Authorization header is not the word Bearer, a space and the key");
        }
        String key = header.group(1);
        return keys.holder(key).orElseGet(() -> {
            if (issuer == null) {
                throw AuthProblems.wrongKey("The key is not one of this service; ask whoever runs it for yours");
            }
            return issuer.holder(key);
        });
    }
}
