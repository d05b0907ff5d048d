package umbra.renders.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.AuthServer;
import umbra.testing.RawConnection;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

/** GET /v1/previews. */
@ExtendWith(UmbraExtension.class)
class PreviewLinkTest {

    private static final String LINK = "/v1/previews?image.width=32&image.height=18";
    private static final String BODY = "{\"image\": {\"width\": 32, \"height\": 18}}";

    private final Api api;

    PreviewLinkTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        blackHole.spin=0.9&sky.source=grid           | "blackHole": {"spin": 0.9}, "sky": {"source": "grid"}
        camera.distance=1e+2&lensing=false&time=     | "camera": {"distance": 100}, "lensing": false
        observation.source.name=Sgr+A*&observation.frequency=1e+17 | "observation": {"source": {"name": "Sgr A*"}, "frequency": 1e17}
        sky=null&time=3                              | "time": 3
        camera.projection=%22bardeen%22&camera.center=%5B2%2C1%5D | "camera": {"projection": "bardeen", "center": [2, 1]}
        products.shadow=%7B%7D&products.shadow.points=9 | "products": {"shadow": {"points": 9}}
        disk.features.0.type=hot+spot&disk.features.0.radius=9 | "disk": {"features": [{"type": "hot-spot", "radius": 9}]}
        """)
    void itsBytesAreThoseOfThePost(String query, String fields) {
        ApiResponse posted = api.post("/v1/previews", "{" + fields + ", " + BODY.substring(1))
                .expect(200);

        ApiResponse got = api.get(LINK + "&" + query).expect(200);

        assertThat(got.bytes()).isEqualTo(posted.bytes());
        assertThat(got.header("Umbra-Warnings")).isEqualTo(posted.header("Umbra-Warnings"));
        assertThat(got.header("Umbra-Observation")).isEqualTo(posted.header("Umbra-Observation"));
        assertThat(posted.header("Server-Timing")).matches("render;dur=\\d+\\.\\d+");
    }

    @Test
    void bracketsAndBracesMayStandAsABrowserSendsThem() throws IOException {
        assertThat(RawConnection.ask(
                        api.port(),
                        "GET " + LINK + "&camera.projection=bardeen&camera.center=[2,1]&sky={}",
                        "Host: localhost"))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void itsTagFollowsTheSceneAndTheType() {
        ApiResponse first = api.get(LINK).expect(200);
        String tag = first.header("ETag");
        assertThat(first.header("Cache-Control")).contains("public", "max-age=86400");
        assertThat(first.response().headers().allValues("Vary")).contains("Accept, Authorization");

        ApiResponse again = api.get(LINK + "&blackHole.spin=0", "If-None-Match", "\"other\", W/" + tag)
                .expect(304);

        assertThat(again.header("ETag")).isEqualTo(tag);
        api.get(LINK + "&blackHole.spin=0.1", "If-None-Match", tag).expect(200);
        api.get(LINK, "If-None-Match", tag, "Accept", "image/jpeg").expect(200);
    }

    /** This service has no place for a preview, so whatever gets as far as a render is 429. */
    @Test
    void aListedSitesImgPassesAndA304TakesNoRender() {
        try (TestServer full =
                TestServer.start("umbra.limits.previews-at-once=0", "umbra.cors.origins=" + AuthServer.SITE)) {
            String[] img = {"Sec-Fetch-Site", "cross-site", "Referer", AuthServer.SITE + "/lecture?week=3"};
            ApiResponse busy = full.api().get(LINK, img).expect(429);
            assertThat(busy.header("ETag")).isNull();
            assertThat(busy.header("Cache-Control")).isNull();

            full.api().get(LINK, "If-None-Match", api.get(LINK).header("ETag")).expect(304);
            full.api()
                    .get(LINK, "Referer", AuthServer.SITE + ".elsewhere.example/")
                    .problem(403);
        }
    }

    @Test
    void bothRoutesGiveTheRendersJpegToWhoeverPrefersIt() {
        byte[] rendered = api.post("/v1/renders", BODY, "Accept", "image/jpeg")
                .expect(200)
                .bytes();

        assertThat(api.post("/v1/previews", BODY, "Accept", "image/jpeg").bytes())
                .isEqualTo(rendered);
        ApiResponse got = api.get(LINK, "Accept", "image/png;q=0.5, image/jpeg");
        assertThat(got.bytes()).isEqualTo(rendered);
        assertThat(got.header("Content-Type")).isEqualTo("image/jpeg");
        for (String habit : List.of(
                "image/webp,image/*,*/*;q=0.8", "text/html, image/jpeg, */*; q=.2", "application/json", "junk")) {
            assertThat(api.get(LINK, "Accept", habit).header("Content-Type")).isEqualTo("image/png");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        blackHole.spin=0,9                  | /blackHole/spin | decimal comma
        blackHole.spinn=1                   | /blackHole/spinn | spin
        camera.center=%5B1                  | /camera/center | square brackets
        sky=grid&sky.source=grid            | /sky.source | overlaps
        time=1&time=2                       | /time | more than once
        method=carter&steps=9&solver=rk4&image.blur=1e9 | /image/blur | out of range
        method=verlet&steps=1e9             | /image | preview-core-seconds
        """)
    void aFaultIsNamedAndNotKept(String query, String pointer, String words) {
        ApiResponse refused = api.get(LINK + "&" + query);

        assertThat(refused.faults().get(pointer)).contains(words);
        assertThat(refused.header("ETag")).isNull();
    }

    @Test
    void aForeignPageMayNotSpendTheCoresOfAnOpenService() {
        for (String[] foreign : List.of(
                new String[] {"Sec-Fetch-Site", "cross-site"},
                new String[] {"Sec-Fetch-Site", "same-site", "Referer", "http://127.0.0.1:1/"},
                new String[] {"Referer", "http://elsewhere.example/127.0.0.1:" + api.port()},
                new String[] {"Origin", "null"})) {
            assertThat(api.get(LINK, foreign).problem(403)).contains("umbra.cors.origins");
            api.unchecked("HEAD", LINK, "", foreign).expect(403);
            api.unchecked("GET", LINK.replace("previews", "%70reviews"), "", foreign)
                    .expect(403);
        }
        api.get(LINK, "Sec-Fetch-Site", "none").expect(200);
        api.get(LINK, "Referer", "http://127.0.0.1:" + api.port() + "/?a=b").expect(200);
    }

    @Test
    void withKeysItNeedsOneAndIsKeptPrivately() {
        Api keyed = AuthServer.server().api();

        keyed.get(LINK, "If-None-Match", "*").problem(401);
        assertThat(keyed.as(AuthServer.ALICE).get(LINK).expect(200).header("Cache-Control"))
                .contains("private");
    }
}
