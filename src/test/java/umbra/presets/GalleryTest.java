package umbra.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class GalleryTest {
    private final Api api;

    GalleryTest(Api api) {
        this.api = api;
    }

    @Test
    void theGalleryShowsEveryPictureAndFilm() throws IOException {
        List<JsonNode> presets = Gallery.shownPresets(api);
        assertThat(Files.readString(Gallery.PAGE)).as("run docs/make-gallery").endsWith(Gallery.listing(presets));
        assertThat(presets)
                .allSatisfy(preset -> assertThat(
                                Gallery.PICTURES.resolve(preset.get("name").asString() + ".jpg"))
                        .exists());
    }

    @Test
    void noRenderPresetRaisesAWarning() {
        for (JsonNode preset : Gallery.presets(api, "render")) {
            JsonNode ray = api.post(
                            "/v1/rays",
                            "{\"render\": " + request(preset.get("name").asString()) + "}")
                    .expect(200)
                    .json();
            assertThat(ray.get("warnings")).as("%s", preset.get("name")).isEmpty();
        }
    }

    /** GM/(c²D), as the Event Horizon Telescope (2019) and GRAVITY (2022) give it. */
    @ParameterizedTest
    @CsvSource({"m87, 3.8", "m87-eht, 3.8", "sagittarius-a, 5.125", "sagittarius-a-eht, 5.125"})
    void realHolesHaveTheirMeasuredSize(String name, double microarcseconds) {
        JsonNode request = api.get("/v1/presets/" + name).json();
        double radians = 1476.625
                * request.at("/blackHole/mass").asDouble()
                / request.at("/camera/distance").asDouble();
        assertThat(Math.toDegrees(radians) * 3.6e9).isCloseTo(microarcseconds, withinPercentage(1));
    }

    private String request(String name) {
        return api.get("/v1/presets/" + name).expect(200).text();
    }
}
