package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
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
    /** The readers of all links to jobs that belong to no caller. */
    private static final Caller LINK_READERS = new Caller("links");

    private final boolean open;
    private final ApiKeys keys;
    private final LinkSigner links;
    private final JobOwners owners;
    private final RateLimiter rateLimiter;
    private final @Nullable JwtVerifier issuer;

    CallerResolver(AuthSettings settings, ApiKeys keys, LinkSigner links, JobOwners owners, RateLimiter rateLimiter) {
        this.open = settings.isOpen();
        this.keys = keys;
        this.links = links;
        this.owners = owners;
        this.rateLimiter = rateLimiter;
        this.issuer = settings.issuerUri().isBlank()
                ? null
                : new JwtVerifier(
                        settings.issuerUri().strip(), settings.audience().strip());
    }

    /** Counts the request against its rate, and refuses it without a good link, key or token. */
    Caller authenticate(HttpServletRequest request) {
        SignedLink link = links.presented(request).orElse(null);
        if (link == null) {
            Caller caller = open ? Caller.ANYONE : bearer(request.getHeader(HttpHeaders.AUTHORIZATION));
            rateLimiter.count(caller);
            return caller;
        }
        link.attachTo(request);
        // A job's links have a rate of their own, so that its readers cannot lock its owner out.
        rateLimiter.count(open ? Caller.ANYONE : new Caller("link:" + link.jobId()));
        // They read it as its owner, within the owner's share. A link is good only on the routes that read its job.
        return owners.ownerOf(link.jobId())
                .filter(owner -> open || !owner.isAnyone())
                .orElse(LINK_READERS);
    }

    private Caller bearer(@Nullable String authorization) {
        if (authorization == null) {
            throw AuthProblems.noKey();
        }
        Matcher header = BEARER.matcher(authorization);
        if (!header.matches()) {
            throw AuthProblems.wrongKey("The Authorization header is not the word Bearer, a space and the key");
        }
        String key = header.group(1);
        return keys.authenticate(key).orElseGet(() -> {
            if (issuer == null) {
                throw AuthProblems.wrongKey("The key is not one of this service; ask whoever runs it for yours");
            }
            return issuer.authenticate(key);
        });
    }
}
