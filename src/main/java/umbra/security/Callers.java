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
final class Callers {

    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+)");

    private final boolean open;
    private final Keys keys;
    private final Links links;
    private final @Nullable Issuer issuer;

    Callers(AuthSettings settings, Keys keys, Links links) {
        this.open = settings.isOpen();
        this.keys = keys;
        this.links = links;
        this.issuer = settings.issuerUri().isBlank()
                ? null
                : new Issuer(settings.issuerUri().strip(), settings.audience().strip());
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
            throw Refusals.wrongKey("The Authorization header is not the word Bearer, a space and the key");
        }
        String key = header.group(1);
        return keys.holder(key).orElseGet(() -> {
            if (issuer == null) {
                throw Refusals.wrongKey("The key is not one of this service; ask whoever runs it for yours");
            }
            return issuer.holder(key);
        });
    }
}
