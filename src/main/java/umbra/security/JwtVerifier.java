package umbra.security;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.web.Caller;
import umbra.web.Sha256;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Checks the JWTs of an OpenID Connect issuer. It is first asked when a token comes, so the service starts without it. */
final class JwtVerifier {

    private static final Logger log = LoggerFactory.getLogger(JwtVerifier.class);

    private static final int TIMEOUT_MILLIS = 4_000;
    private static final int MAX_DOCUMENT_BYTES = 1 << 20;

    /** A token that names an unknown signing key has the keys fetched again, but made-up ones must not flood the issuer. */
    private static final Duration MIN_FETCH_INTERVAL = Duration.ofSeconds(1);

    private static final Duration TOLERATED_OUTAGE = Duration.ofHours(1);

    private final String uri;
    private final ResourceRetriever http =
            new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_DOCUMENT_BYTES);
    private final NimbusJwtDecoder decoder;
    private volatile boolean unavailable;

    JwtVerifier(String uri, String audience) {
        this.uri = uri;
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(discovery(uri), this::fetchKeys)
                .refreshAheadCache(false)
                .rateLimited(MIN_FETCH_INTERVAL.toMillis())
                .outageTolerant(TOLERATED_OUTAGE.toMillis())
                .build();
        Set<JWSAlgorithm> asymmetric = new HashSet<>(JWSAlgorithm.Family.RSA);
        asymmetric.addAll(JWSAlgorithm.Family.EC);
        decoder = NimbusJwtDecoder.withJwkSource(keys)
                .jwtProcessorCustomizer(
                        processor -> processor.setJWSKeySelector(new JWSVerificationKeySelector<>(asymmetric, keys)))
                .build();
        decoder.setJwtValidator(rules(uri, audience));
    }

    /** The caller is the token's subject. That is the issuer's text, of any length, so only its digest is kept. */
    Caller authenticate(String token) {
        try {
            String subject = decoder.decode(token).getSubject();
            return new Caller("token:" + HexFormat.of().formatHex(Sha256.of(uri + " " + subject)));
        } catch (JwtValidationException e) {
            throw AuthProblems.wrongKey("The token is refused: "
                    + e.getErrors().iterator().next().getDescription() + "; get a new one from the issuer");
        } catch (JwtException e) {
            if (unavailable && e.getCause() instanceof KeySourceException) {
                throw ProblemException.unavailable(
                        "The service cannot reach the issuer of tokens just now; try again shortly");
            }
            throw AuthProblems.wrongKey(
                    "The key is neither one of this service nor a token that its issuer has signed");
        }
    }

    private static OAuth2TokenValidator<Jwt> rules(String uri, String audience) {
        List<OAuth2TokenValidator<Jwt>> rules = new ArrayList<>(List.of(
                new JwtIssuerValidator(uri),
                new JwtClaimValidator<Instant>(JwtClaimNames.EXP, Objects::nonNull),
                new JwtTimestampValidator(Duration.ofSeconds(30)),
                new JwtClaimValidator<String>(JwtClaimNames.SUB, StringUtils::hasText)));
        if (!audience.isEmpty()) {
            rules.add(new JwtAudienceValidator(audience));
        }
        return new DelegatingOAuth2TokenValidator<>(rules);
    }

    private Resource fetchKeys(URL discovery) throws IOException {
        try {
            JsonNode metadata = JsonMapper.shared()
                    .readTree(http.retrieveResource(discovery).getContent());
            if (!metadata.path("issuer").asString("").equals(uri)) {
                throw new IOException("it calls itself " + metadata.path("issuer") + ", as umbra.auth.issuer-uri must");
            }
            Resource keys = http.retrieveResource(
                    URI.create(metadata.required("jwks_uri").asString()).toURL());
            unavailable = false;
            return keys;
        } catch (IOException | RuntimeException e) {
            if (!unavailable) {
                log.warn("The signing keys of {} cannot be fetched: {}", uri, Words.oneLine(e.toString()));
            }
            unavailable = true;
            throw new IOException(e);
        }
    }

    private static URL discovery(String uri) {
        try {
            if (uri.matches("https?://.+")) {
                return URI.create(uri.replaceFirst("/$", "") + "/.well-known/openid-configuration")
                        .toURL();
            }
        } catch (IOException | IllegalArgumentException e) {
            log.debug("The issuer's address cannot be read", e);
        }
        throw new FailureAnalyzedException(
                "umbra.auth.issuer-uri is not a web address.",
                "Give it as its tokens' iss does, such as https://login.example.org/realms/physics.");
    }
}
