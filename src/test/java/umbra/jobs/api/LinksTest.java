package umbra.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.sample.Samples.ROUTE;

import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.storage.database.Database;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.TestServer;

class LinksTest {
    private final Api nobody = AuthServer.server().api();
    private final Api owner = AuthServer.newCaller(AuthServer.server());
    private final String job = owner.post(ROUTE, "{}", "Prefer", "wait=60").header("Location");

    @Test
    void aLinkReadsTheJobItsEventsAndItsFiles() {
        JsonNode link = owner.post(job + "/links", "").expect(200).json();
        String href = link.path("href").asString();
        assertThat(Instant.parse(link.path("expiresAt").asString()))
                .isCloseTo(Instant.now().plus(Duration.ofDays(1)), within(1, ChronoUnit.MINUTES));

        JsonNode read = nobody.get(href).expect(200).json();
        assertThat(nobody.file(read, "image.png")).isEqualTo(Samples.bytes(0, 1000));
        assertThat(nobody.get(href.replace("?", "/events?")).expect(200).text())
                .contains(read.at("/files/image.png/href").asString());
        ApiResponse range = nobody.get(href.replace("?", "/files/image.png?"), "Range", "bytes=0-9");
        assertThat(range.expect(206).header("Cache-Control")).matches("max-age=86[34]\\d\\d, private, immutable");
        nobody.as(AuthServer.BOB).get(href).expect(200);
        assertThat(owner.get(job).text()).doesNotContain("link=");

        owner.delete(job).expect(204);
        nobody.get(href).problem(404);
    }

    @Test
    void aLinkIsGoodOnlyAsItWasSigned() {
        String href = href(job, "{}");
        String another = owner.submit(ROUTE, "{}");
        for (String altered : List.of(
                href.replace(job, another),
                href.replace("link=1", "link=2"),
                href.replace("link=", "link=0"),
                href.substring(0, href.length() - 1),
                href + "A",
                job + "?link=",
                job + "?link=99999999999999999999.x")) {
            assertThat(nobody.get(altered).problem(401)).contains("not one for this job");
        }
    }

    @Test
    void aLinkExpiresEvenWhileItsStreamIsOpen() {
        try (TestServer server =
                TestServer.start("spring.profiles.active=samples", "umbra.auth.keys.alice=" + AuthServer.ALICE)) {
            Api alice = server.api().as(AuthServer.ALICE);
            String running = Samples.startLongJob(alice, 0);
            String href = alice.post(running + "/links", "{\"seconds\": 600}")
                    .json()
                    .path("href")
                    .asString();
            Stream<String> events =
                    server.api().lines(href.replace("?", "/events?")).body();
            server.api().get(href).expect(200);

            server.clock().advance(Duration.ofMinutes(10));

            assertThat(server.api().get(href).problem(401)).contains("expired");
            assertThat(events).noneMatch(line -> line.contains("succeeded"));
            assertThat(Samples.status(alice, running)).isEqualTo("running");
            alice.delete(running).expect(204);
        }
    }

    /** Release 1 signed the expiry and the job's id, and its links are in other people's hands. */
    @Test
    void aLinkOfRelease1StillWorks() throws GeneralSecurityException {
        href(job, "{}");
        String secret = AuthServer.server()
                .bean(Database.class)
                .read("select secret from link_secret")
                .query(String.class)
                .single();
        long expiry = Instant.now().getEpochSecond() + 600;
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        byte[] signature = mac.doFinal((expiry + " " + job.replace("/v1/jobs/", "")).getBytes(UTF_8));

        nobody.get(job + "?link=" + expiry + "."
                        + Base64.getUrlEncoder().withoutPadding().encodeToString(signature))
                .expect(200);
    }

    @Test
    void aLinkLastsNoLongerThanTheSetting() {
        href(job, "{\"seconds\": 86400}");
        assertThat(owner.post(job + "/links", "{\"seconds\": 86401}").problem(422))
                .contains("umbra.auth.link-lifetime");
    }

    private String href(String job, String request) {
        return owner.post(job + "/links", request)
                .expect(200)
                .json()
                .path("href")
                .asString();
    }
}
