package umbra.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** A request that a release recorded gives the same defaults, files, columns and numbers today. */
@ExtendWith(UmbraExtension.class)
class ReplayTest {
    static Stream<Arguments> recordedJobs() throws IOException {
        return Release.all().stream()
                .flatMap(release -> release.recording()
                        .required("succeeded")
                        .valueStream()
                        .map(entry ->
                                Arguments.of(release, Named.of(entry.get("sent").toString(), entry))));
    }

    @ParameterizedTest
    @MethodSource("recordedJobs")
    void givesTheSameResult(Release release, JsonNode recorded, Api api) throws Exception {
        JsonNode sky = release.recording().required("sky");
        String oldSky = sky.get("id").asString();
        String newSky = api.send("POST", "/v1/skies", BodyPublishers.ofByteArray(release.storedFile(sky, "picture")))
                .expect(201)
                .json()
                .get("id")
                .asString();
        JsonNode entry = JsonMapper.shared().readTree(recorded.toString().replace(oldSky, newSky));
        JsonNode released = entry.get("job");

        JsonNode job = api.run(
                "/v1/" + entry.get("route").asString(), entry.get("sent").toString());

        assertThat(job.propertyNames()).containsAll(released.propertyNames());
        assertThat(job.get("kind")).isEqualTo(released.get("kind"));
        assertThat(JsonDiff.REQUESTS.between(released.get("request"), job.get("request")))
                .isEmpty();
        // Two things about a line profile have changed on purpose: a near camera is warned of, and the bins converge.
        ArrayNode warnings = (ArrayNode) job.get("warnings");
        warnings.removeIf(warning -> warning.get("code").asString().equals("near-camera"));
        if (released.at("/result/lineProfile") instanceof ObjectNode line) {
            assertThat(job.at("/result/lineProfile/meanRedshift").asDouble())
                    .isCloseTo(line.remove("meanRedshift").asDouble(), within(2e-4));
        }
        assertThat(JsonDiff.RESULTS.between(released.get("warnings"), warnings)).isEmpty();
        assertThat(JsonDiff.RESULTS.between(released.get("result"), job.get("result")))
                .isEmpty();
        JsonNode files = released.get("files");
        assertThat(job.get("files").propertyNames()).containsExactlyInAnyOrderElementsOf(files.propertyNames());
        for (String name : files.propertyNames()) {
            assertThat(job.get("files").get(name).get("mediaType"))
                    .isEqualTo(files.get(name).get("mediaType"));
            ResultFiles.assertEquivalent(name, release.storedFile(released, name), api.file(job, name));
        }
    }

    @Test
    void theCheckFindsAnotherColumnNumberOrPicture(Api api) throws IOException {
        byte[] table = "g,flux\n0.5,1.0".getBytes(UTF_8);
        assertDiffers("a.csv", table, "g,power\n0.5,1.0".getBytes(UTF_8));
        assertDiffers("a.csv", table, "g,flux\n0.5,1.0001".getBytes(UTF_8));

        Release release = Release.all().get(0);
        JsonNode brighter = api.run("/v1/renders", """
            {"blackHole": {"spin": 0.6, "charge": 0.2}, "image": {"width": 96, "height": 54, "exposure": 0.5}}\
            """);
        byte[] released = release.storedFile(release.recording().at("/succeeded/0/job"), "image.png");
        assertDiffers("image.png", released, api.file(brighter, "image.png"));
    }

    private static void assertDiffers(String name, byte[] released, byte[] current) {
        assertThatThrownBy(() -> ResultFiles.assertEquivalent(name, released, current))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(name);
    }
}
