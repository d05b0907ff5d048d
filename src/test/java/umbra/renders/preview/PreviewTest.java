package umbra.renders.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;
import umbra.web.Caller;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** Previews and single rays. */
@ExtendWith(UmbraExtension.class)
class PreviewTest {
    private static final List<String> FATES = List.of("horizon", "disk", "sky");

    private final Api api;

    PreviewTest(Api api) {
        this.api = api;
    }

    @Test
    void aPreviewIsTheRendersPictureAndLeavesNoJob() {
        String request = "{\"blackHole\": {\"spin\": 0.9}, \"image\": {\"width\": 200, \"height\": 150}, \"steps\": 7}";
        Rendered render = Rendered.of(api, request);
        ApiResponse preview = api.post("/v1/previews", request).expect(200);
        assertThat(preview.header("Content-Type")).isEqualTo("image/png");
        assertThat(preview.header("Umbra-Warnings")).isEqualTo("no-effect /steps");
        assertThat(preview.bytes()).isEqualTo(render.file("image.png"));
        assertThat(api.get("/v1/jobs?limit=1").json().at("/jobs/0/id"))
                .isEqualTo(render.job().get("id"));
    }

    @Test
    void tooMuchWorkIsRefusedByName() {
        assertThat(api.post("/v1/previews", "{\"image\": {\"width\": 4000, \"height\": 4000}}")
                        .faults()
                        .get("/image"))
                .contains("umbra.limits.preview-core-seconds", "/v1/renders");
        assertThat(api.post("/v1/rays", "{\"render\": {\"method\": \"verlet\", \"steps\": 100000000}}")
                        .faults())
                .containsOnlyKeys("/render/steps");
    }

    @Test
    void theFaultsOfARayPointIntoItsRender() {
        assertThat(api.post("/v1/rays", "{\"render\": {\"camera\": {\"distance\": 1}}, \"col\": 1280, \"row\": -1}")
                        .faults())
                .containsOnlyKeys("/render/camera/distance", "/col", "/row");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'blackHole': {'spin': 0.9}",
                "'blackHole': {'spin': 0.9, 'cosmologicalConstant': 3e-4}, 'method': 'hamilton'",
                "'units': 'si'",
                "'look': 'cinema', 'blackHole': {'spin': 0.9}"
            })
    void aRayHasItsPixelsValuesAndAPathToItsEnd(String scene) {
        String render = ("{" + scene + ", 'image': {'width': 31, 'height': 15}, 'formats': ['npz'],"
                        + " 'layers': ['fate', 'order', 'radius', 'theta', 'phi', 'redshift', 'temperature', 'delay']}")
                .replace('\'', '"');
        Rendered whole = Rendered.of(api, render);
        double spin = whole.job().at("/request/blackHole/spin").asDouble();
        double distance = whole.job().at("/request/camera/distance").asDouble();
        for (int[] pixel : new int[][] {{15, 6}, {16, 6}, {8, 7}, {2, 1}, {15, 4}}) {
            JsonNode ray = api.post(
                            "/v1/rays",
                            "{\"render\": %s, \"col\": %d, \"row\": %d}".formatted(render, pixel[0], pixel[1]))
                    .expect(200)
                    .json();
            whole.layers().forEach((name, values) -> {
                double given = name.equals("fate")
                        ? FATES.indexOf(ray.get(name).asString())
                        : ray.path(name).asDouble(Double.NaN);
                assertThat(Double.valueOf(given)).as(name).isEqualTo(Double.valueOf(values[pixel[1]][pixel[0]]));
            });
            JsonNode path = ray.get("path");
            JsonNode last = path.get(path.size() - 1);
            assertThat(path.size()).isBetween(10, 1000);
            assertThat(path.at("/0/2").asDouble())
                    .isCloseTo(distance * Math.cos(Math.toRadians(80)), within(1e-9 * distance));
            if (ray.has("radius") && ray.has("phi")) {
                double r = ray.get("radius").asDouble();
                double theta = ray.get("theta").asDouble();
                double x = Math.hypot(r, spin)
                        * Math.sin(theta)
                        * Math.cos(ray.get("phi").asDouble());
                assertThat(last.get(0).asDouble()).isCloseTo(x, within(1e-4 * r));
                assertThat(last.get(2).asDouble()).isCloseTo(r * Math.cos(theta), within(1e-4 * r));
            }
        }
    }

    @Test
    void onlySoManyRunAtOnceAndEachGivesItsPlaceBack() {
        PreviewService work = new PreviewService(Limits.defaults(), 1);
        int most = Limits.defaults().previewsAtOnce();
        assertThatThrownBy(() -> nested(work, most + 1).get())
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(429))
                .hasMessageContaining("umbra.limits.previews-at-once");
        assertThat(nested(work, most).get()).isEqualTo("done");
    }

    private static Supplier<String> nested(PreviewService work, int depth) {
        WorkBudget budget = new WorkBudget(Limits.defaults(), "", "", () -> {});
        return depth == 0 ? () -> "done" : () -> work.run(Caller.ANYONE, budget, nested(work, depth - 1));
    }
}
