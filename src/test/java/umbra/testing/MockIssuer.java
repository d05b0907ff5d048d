package umbra.testing;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** An OpenID Connect issuer on loopback, which signs whatever a test asks for. */
public final class MockIssuer implements AutoCloseable {
    public static final String AUDIENCE = "umbra";

    private final List<RSAKey> keys = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private volatile boolean away;

    public MockIssuer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        serve(
                "/.well-known/openid-configuration",
                () -> "{\"issuer\": \"%s\", \"jwks_uri\": \"%1$s/keys\"}".formatted(uri()));
        serve("/keys", () -> new JWKSet(List.<JWK>copyOf(keys)).toString());
        rotate();
        server.start();
    }

    public String uri() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Signs with a new key from now on. */
    public void rotate() {
        keys.add(0, newKey("key-" + keys.size()));
    }

    public void setUnavailable(boolean away) {
        this.away = away;
    }

    public String token(String subject) {
        return token(claims -> claims.subject(subject));
    }

    /** A good token, but for this change. */
    public String token(UnaryOperator<JWTClaimsSet.Builder> change) {
        return sign(keys.get(0), change);
    }

    /** A token that names the issuer's key, and is signed with another. */
    public String forgery() {
        return sign(newKey(keys.get(0).getKeyID()), claims -> claims);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String sign(RSAKey key, UnaryOperator<JWTClaimsSet.Builder> change) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(new JOSEObjectType("at+jwt"))
                        .keyID(key.getKeyID())
                        .build(),
                change.apply(new JWTClaimsSet.Builder()
                                .issuer(uri())
                                .audience(AUDIENCE)
                                .subject("someone")
                                .expirationTime(Date.from(Instant.now().plusSeconds(3600))))
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    private static RSAKey newKey(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private void serve(String path, Supplier<String> json) {
        server.createContext(path, exchange -> {
            try (exchange) {
                byte[] body = json.get().getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(away ? 503 : 200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
    }
}
