package umbra.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import com.nimbusds.jwt.JWTClaimsSet;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import umbra.testing.Api;
import umbra.testing.AuthServer;
import umbra.testing.MockIssuer;
import umbra.web.Caller;

class KeysTest {
    private static final String SECRET = "a-secret-of-some-length";

    private final Api api = AuthServer.server().api();

    @Test
    void aKeyIsReadOnlyFromABearerHeader() {
        api.get("/v1/jobs", "Authorization", "bearer  " + AuthServer.BOB).expect(200);
        assertThat(api.get("/v1/jobs", "Authorization", AuthServer.ALICE).problem(401))
                .contains("Bearer")
                .doesNotContain(AuthServer.ALICE);
        api.get("/v1/jobs", "Authorization", "Bearer").problem(401);
        api.get("/v1/jobs?access_token=" + AuthServer.ALICE).problem(401);
    }

    @Test
    void aTokenStandsForItsSubjectAndNeverForAKeyOfThatName() {
        String job = api.as(AuthServer.ISSUER.token("alice")).submit(ROUTE, "{}");
        api.as(AuthServer.ISSUER.token(claims -> claims.subject("alice").jwtID("later")))
                .get(job)
                .expect(200);
        for (String other :
                List.of(AuthServer.ALICE, AuthServer.ISSUER.token("Alice"), AuthServer.ISSUER.token("\0\n'"))) {
            api.as(other).get(job).problem(404);
        }
    }

    @Test
    void aTokenMustBeTheIssuersCurrentAndMeantForThisService() {
        Map<String, UnaryOperator<JWTClaimsSet.Builder>> wrongClaims = Map.of(
                "expired",
                        claims -> claims.expirationTime(Date.from(Instant.now().minusSeconds(45))),
                "before", claims -> claims.notBeforeTime(Date.from(Instant.now().plusSeconds(600))),
                "exp", claims -> claims.expirationTime(null),
                "sub", claims -> claims.subject(null),
                "iss", claims -> claims.issuer(AuthServer.ISSUER.uri() + "/other"),
                "aud", claims -> claims.audience("another-service"));
        wrongClaims.forEach((cause, error) -> assertThat(
                        api.as(AuthServer.ISSUER.token(error)).get("/v1/jobs").problem(401))
                .contains(cause));

        String[] good = AuthServer.ISSUER.token("someone").split("\\.", -1);
        for (String token : List.of(
                AuthServer.ISSUER.forgery(),
                encoded("{\"alg\":\"none\"}") + "." + good[1] + ".",
                encoded("{\"alg\":\"HS256\"}") + "." + good[1] + "." + good[2],
                good[0] + "." + encoded("[]") + "." + good[2],
                encoded("null") + "." + good[1] + "." + good[2],
                "a.b.c.d.e")) {
            api.as(token).get("/v1/jobs").problem(401);
        }
    }

    @Test
    void anIssuerMayStartLateAndChangeItsKeys() {
        try (MockIssuer mock = new MockIssuer()) {
            JwtVerifier issuer = new JwtVerifier(mock.uri(), "");
            mock.setUnavailable(true);
            assertThatThrownBy(() -> issuer.authenticate(mock.token("someone"))).hasMessageContaining("cannot reach");
            assertThatThrownBy(() -> issuer.authenticate("no-token")).hasMessageContaining("neither");

            mock.setUnavailable(false);
            Caller first = await().ignoreExceptions()
                    .until(() -> issuer.authenticate(mock.token("someone")), Objects::nonNull);
            mock.rotate();
            await().ignoreExceptions().until(() -> issuer.authenticate(mock.token("someone")), first::equals);
            mock.setUnavailable(true);
            assertThat(issuer.authenticate(mock.token("someone"))).isEqualTo(first);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        umbra.auth.key.bob  | a-secret-of-some-length | unknown
        umbra.auth.keys.bob | a-secret-of-some-length | another caller
        umbra.auth.keys.bob | a-secret of-some-length | a space
        umbra.auth.keys.bob | ''                      | empty
        """)
    void aWrongKeyStopsTheStartWithoutBeingShown(String name, String value, String cause) {
        StandardEnvironment settings = new StandardEnvironment();
        settings.getPropertySources()
                .addFirst(new MapPropertySource("given", Map.of("umbra.auth.keys.alice", SECRET, name, value)));
        assertThatThrownBy(() -> new ApiKeys(AuthSettings.of(settings)))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("a-secret")
                .hasNoCause();
    }

    @Test
    void aKeyMayComeFromTheEnvironment() {
        StandardEnvironment settings = new StandardEnvironment();
        settings.getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource(
                        "test-systemEnvironment", Map.of("UMBRA_AUTH_KEYS_ALICE", SECRET + "\n")));
        assertThat(new ApiKeys(AuthSettings.of(settings)).authenticate(SECRET)).contains(new Caller("key:alice"));
    }

    private static String encoded(String json) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(StandardCharsets.UTF_8));
    }
}
