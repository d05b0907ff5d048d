package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import umbra.storage.database.Database;
import umbra.web.problem.ProblemException;

/** Signs and checks links. Unless a setting gives the secret, the database holds it, so all nodes have the same. */
@Component
public final class LinkSigner {

    private static final String HMAC = "HmacSHA256";
    static final Pattern READ_ROUTES = Pattern.compile("/v1/jobs/([^/]+)(?:/events|/files/[^/]+)?");
    private static final Pattern TOKEN = Pattern.compile("([1-9]\\d{0,11})\\.(.+)");

    private final Supplier<String> secret;
    private final Duration lifetime;
    private final Clock clock;

    LinkSigner(AuthSettings settings, Database database, Clock clock) {
        this.clock = clock;
        String given = settings.linkSecret().strip();
        if (!given.isEmpty() && given.length() < ApiKeys.MIN_SECRET_LENGTH) {
            throw new FailureAnalyzedException(
                    "umbra.auth.link-secret is so short that anyone with a link could work it out.",
                    "Leave it out, or use one such as `openssl rand -hex 32` makes.");
        }
        if (settings.linkLifetime().toSeconds() < 1) {
            throw new FailureAnalyzedException(
                    "umbra.auth.link-lifetime is below a second.", "Use a time such as 24h.");
        }
        secret = SingletonSupplier.of(() -> given.isEmpty() ? storedSecret(database) : given);
        lifetime = settings.linkLifetime();
    }

    /** The longest that a link may last. */
    public Duration lifetime() {
        return lifetime;
    }

    public SignedLink sign(String jobId, Instant expiresAt) {
        Instant end = expiresAt.truncatedTo(ChronoUnit.SECONDS);
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(bytes(secret.get()), HMAC));
            byte[] signature = mac.doFinal(bytes(end.getEpochSecond() + " " + jobId));
            return new SignedLink(
                    jobId, end, Base64.getUrlEncoder().withoutPadding().encodeToString(signature));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + HMAC, e);
        }
    }

    /** The link of a request that reads a job, or 401 if that is not good. On any other request a link means nothing. */
    Optional<SignedLink> presented(HttpServletRequest request) {
        Matcher route = READ_ROUTES.matcher(request.getServletPath());
        if (!Set.of("GET", "HEAD").contains(request.getMethod()) || !route.matches()) {
            return Optional.empty();
        }
        String start = SignedLink.PARAMETER + "=";
        return Stream.of(StringUtils.tokenizeToStringArray(request.getQueryString(), "&"))
                .filter(pair -> pair.startsWith(start))
                .findFirst()
                .map(pair -> verified(route.group(1), pair.substring(start.length())));
    }

    private SignedLink verified(String jobId, String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            throw notSigned();
        }
        SignedLink link = sign(jobId, Instant.ofEpochSecond(Long.parseLong(parts.group(1))));
        if (!MessageDigest.isEqual(bytes(link.signature()), bytes(parts.group(2)))) {
            throw notSigned();
        }
        if (link.hasExpired(clock)) {
            throw AuthProblems.wrongKey(
                    "The link expired at " + link.expiresAt() + "; ask the job's owner for a new one");
        }
        return link;
    }

    private static ProblemException notSigned() {
        return AuthProblems.wrongKey("The link is not one for this job; see whether it was copied whole");
    }

    private static String storedSecret(Database database) {
        byte[] fresh = new byte[32];
        new SecureRandom().nextBytes(fresh);
        database.write("insert into link_secret (id, secret) values (1, ?) on conflict do nothing")
                .param(HexFormat.of().formatHex(fresh))
                .update();
        return database.read("select secret from link_secret")
                .query(String.class)
                .single();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
