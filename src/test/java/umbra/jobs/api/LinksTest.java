package umbra.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Answer;
import umbra.testing.Api;
import umbra.testing.Keyed;

class LinksTest {
    private final Api nobody = Keyed.server().api();
    private final Api owner = Keyed.newCaller(Keyed.server());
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
        Answer range = nobody.get(href.replace("?", "/files/image.png?"), "Range", "bytes=0-9");
        assertThat(range.expect(206).header("Cache-Control")).matches("max-age=86[34]\\d\\d, private, immutable");
        nobody.as(Keyed.BOB).get(href).expect(200);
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
        String running = Samples.startLongJob(owner, 0);
        String href = href(running, "{\"seconds\": 2}");

        assertThat(nobody.get(href.replace("?", "/events?")).expect(200).text()).contains("running");

        await().untilAsserted(() -> assertThat(nobody.get(href).problem(401)).contains("expired"));
        owner.delete(running).expect(204);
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
