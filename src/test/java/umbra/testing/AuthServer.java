package umbra.testing;

import java.util.UUID;
import umbra.sample.Samples;

/** The shared service that has keys, an issuer, a listed web site and sample jobs. */
public final class AuthServer {
    public static final String ALICE = "the-key-of-alice-0123456789";
    public static final String BOB = "the!key$of:bob-0123456789";
    public static final String SITE = "https://class.example";
    public static final MockIssuer ISSUER = new MockIssuer();

    private AuthServer() {}

    public static TestServer server() {
        return Samples.server(
                "umbra.auth.keys.alice=" + ALICE,
                "umbra.auth.keys.bob=" + BOB,
                "umbra.auth.issuer-uri=" + ISSUER.uri(),
                "umbra.auth.audience=" + MockIssuer.AUDIENCE,
                "umbra.cors.origins=HTTPS://Class.example:443/");
    }

    /** A client for a caller who has done nothing yet. */
    public static Api newCaller(TestServer server) {
        return server.api().as(ISSUER.token(UUID.randomUUID().toString()));
    }
}
