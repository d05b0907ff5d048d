package umbra.presets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class PresetsTest {

    private final Api api;
    private final JsonNode presets;

    PresetsTest(Api api) {
        this.api = api;
        presets = api.get("/v1/presets").expect(200).json().get("presets");
    }

    /** Orbits are quick, and run to their end. Any other job is removed once it is accepted. */
    @Test
    void everyPresetIsAcceptedAsItIs() {
        for (JsonNode preset : presets) {
            String name = preset.get("name").asString();
            String kind = preset.get("kind").asString();
            String job = api.submit(
                    "/v1/" + kind + "s",
                    api.get("/v1/presets/" + name).expect(200).text());

            assertThat(name).matches("[a-z0-9-]+");
            if (kind.equals("animation")) {
                assertThat(api.get(job).json().get("warnings")).as(name).isEmpty();
            }
            if (kind.equals("orbit")) {
                JsonNode ended = api.ended(job);
                assertThat(ended.get("warnings")).as(name).isEmpty();
                assertThat(ended.findValuesAsString("end"))
                        .as(name)
                        .isNotEmpty()
                        .doesNotContain("diverged");
            }
            api.delete(job).expect(204);
        }
    }

    @Test
    void thePapersOrbitsAreThere() {
        assertThat(presets.findValuesAsString("name"))
                .contains(
                        "paper-orbit",
                        "leaf-1",
                        "leaf-4-twin",
                        "pencil-schwarzschild",
                        "pencil-extremal-kerr",
                        "charged-orbit",
                        "mercury");
    }

    @Test
    void anUnknownPresetPointsToTheList() {
        assertThat(api.get("/v1/presets/venus").problem(404)).contains("\"venus\"", "GET /v1/presets");
    }
}
