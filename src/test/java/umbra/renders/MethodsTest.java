package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Progress;
import umbra.engine.Reference;
import umbra.engine.Workers;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.PixelRay;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;
import umbra.web.validation.Words;

/** Renders by the paper's methods. */
@ExtendWith(UmbraExtension.class)
class MethodsTest {
    private static final List<JsonNode> SCENES = Reference.rays();

    private final Api api;

    MethodsTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource({
        "carter, dop853",
        "hamilton, dop853",
        "euler-lagrange, dop853",
        "polar, dop853",
        "weierstrass,",
        "carter, adams",
        "carter, rk45",
        "polar, rk4"
    })
    void methodsMeetTheReference(String method, String solver) {
        for (JsonNode reference : SCENES) {
            boolean spins = reference.at("/request/blackHole/spin").asDouble(0) != 0;
            if (spins && List.of("polar", "weierstrass").contains(method)) {
                continue;
            }
            Scene scene =
                    Scenes.of(request(reference, method).put("solver", solver).toString());
            for (JsonNode pixel : reference.get("pixels")) {
                boolean overThePole = scene.camera().inclination() % 180 == 0
                        || 2 * pixel.get("col").asInt() + 1 == scene.image().width();
                PixelRay ray = trace(scene, pixel);
                if (!(method.equals("euler-lagrange") && spins && overThePole && ray.fate() == Fate.UNRESOLVED)) {
                    assertThat(error(ray, pixel))
                            .as("%s, %s", reference.get("name"), pixel)
                            .isLessThan(1e-5);
                }
            }
        }
    }

    /** Four times the steps leave about a quarter of the error at order 1. */
    @ParameterizedTest
    @CsvSource({
        "verlet, , 3",
        "symplectic-euler-p, , 3",
        "symplectic-euler-q, , 3",
        "stormer-verlet, , 12",
        "carter, rk4, 100"
    })
    void fixedStepsConvergeAtTheirOrder(String method, String solver, double gain) {
        JsonNode reference = SCENES.get(1);
        int steps = gain < 4 ? 1000 : 400;
        double coarse = medianError(
                reference, request(reference, method).put("solver", solver).put("steps", steps));
        double fine = medianError(
                reference, request(reference, method).put("solver", solver).put("steps", 4 * steps));
        assertThat(fine).isLessThan(coarse / gain).isLessThan(0.02);
    }

    /** The centre pixel of an odd picture is radial, and its column passes over the poles. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        weierstrass | 'charge': 0.5                   | 'inclination': 0
        weierstrass | 'cosmologicalConstant': -0.01   | 'distance': 4, 'fov': 170
        polar       | 'charge': 1.2                   | 'inclination': 90
        carter      | 'spin': 1.1                     | 'inclination': 60
        carter      | 'spin': 0.9                     | 'distance': 1.8
        hamilton    | 'spin': 1                       | 'inclination': 180
        carter      | 'spin': 0.5                     | 'distance': 1e12
        """)
    void hardScenesEndAsByTheFastTracer(String method, String hole, String camera) {
        String request =
                "{'method': '%s', 'blackHole': {%s}, 'camera': {%s}, 'image': {'width': 11, 'height': 9}, 'formats':"
                        + " ['npz']}";
        Rendered slow = Rendered.of(api, request.formatted(method, hole, camera));
        Rendered fast = Rendered.of(api, request.formatted("auto", hole, camera));
        assertThat(slow.layer("fate")).isDeepEqualTo(fast.layer("fate"));
        assertThat(slow.pixels("unresolved")).isZero();
    }

    @Test
    void eulerLagrangeLosesOnlyTheRaysOverThePole() {
        Rendered render = Rendered.of(
                api,
                "{'method': 'euler-lagrange', 'blackHole': {'spin': 0.9}, 'image': {'width': 9, 'height': 9},"
                        + " 'formats': ['npz']}");
        assertThat(render.job().findValuesAsString("code")).containsExactly("unresolved");
        for (double[] row : render.layer("fate")) {
            for (int column = 0; column < row.length; column++) {
                assertThat(column == 4 || row[column] != Fate.UNRESOLVED.code()).isTrue();
            }
        }
    }

    @Test
    void evenOneEndlessRayCanBeCancelled() {
        Scene scene = Scenes.of(
                "{'method': 'verlet', 'steps': 500000000, 'image': {'width': 1, 'height': 1}, 'formats': ['npz']}");
        AtomicInteger checks = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() > 20) {
                    throw new CancellationException();
                }
            }
        };
        Outputs fates = new Outputs(false, Set.of(Layer.FATE), Units.GEOMETRIC);
        Renderer renderer = new Renderer(scene, fates, Kernel.SCALAR, new Workers(Runnable::run, 1, impatient));
        assertThatThrownBy(() -> renderer.render(band -> {})).isInstanceOf(CancellationException.class);
    }

    @Test
    void whatAMethodCannotDoIsRefused() {
        assertThat(api.post(
                                "/v1/renders",
                                "{\"method\": \"weierstrass\", \"blackHole\": {\"spin\": 0.1}, \"image\": {\"width\":"
                                        + " 9}}")
                        .faults()
                        .get("/method"))
                .contains("needs spin 0");
        assertThat(api.post("/v1/renders", "{\"method\": \"stormer-verlet\", \"steps\": 100000}")
                        .faults()
                        .get("/image"))
                .contains("job-core-seconds", "fewer steps");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'method': 'auto', 'steps': 5 > /steps",
                "'method': 'carter', 'accuracy': 'high' > /accuracy",
                "'method': 'verlet', 'solver': 'adams' > /solver",
                "'method': 'verlet', 'steps': 10 > /steps",
                "'method': 'hamilton', 'solver': 'rk4', 'tolerance': 1e-6 > /tolerance"
            })
    void settingsThatDoNoGoodAreNamedAndTheEchoGivesTheSameJob(String example) {
        String[] parts = example.split(" > ", -1);
        Rendered first = Rendered.of(api, "{" + parts[0] + ", 'image': {'width': 4, 'height': 4, 'samples': 1}}");
        assertThat(first.job().at("/warnings/0/pointer").asString()).isEqualTo(parts[1]);
        Rendered again = Rendered.of(api, first.job().get("request").toString());
        assertThat(again.job().get("warnings")).isEqualTo(first.job().get("warnings"));
        assertThat(again.file("image.png")).isEqualTo(first.file("image.png"));
    }

    private static ObjectNode request(JsonNode reference, String method) {
        return ((ObjectNode) reference.get("request").deepCopy()).put("method", method);
    }

    private static PixelRay trace(Scene scene, JsonNode pixel) {
        return new PixelRay(scene, pixel.get("col").asInt(), pixel.get("row").asInt(), Kernel.SCALAR, Progress.NONE);
    }

    private static double medianError(JsonNode reference, JsonNode request) {
        Scene scene = Scenes.of(request.toString());
        List<Double> errors = new ArrayList<>();
        for (JsonNode pixel : reference.get("pixels")) {
            if (pixel.has("phi")) {
                errors.add(error(trace(scene, pixel), pixel));
            }
        }
        errors.sort(null);
        return errors.get(errors.size() / 2);
    }

    /** The largest error of a pixel's values: relative, or for its direction in radians. */
    private static double error(PixelRay ray, JsonNode pixel) {
        double order = ray.value(Layer.ORDER, Units.GEOMETRIC);
        if (!Words.of(ray.fate()).equals(pixel.get("fate").asString())
                || pixel.path("order").asDouble(order) != order) {
            return Double.POSITIVE_INFINITY;
        }
        double error = 0;
        for (Layer layer : List.of(Layer.RADIUS, Layer.REDSHIFT, Layer.DELAY)) {
            if (pixel.has(Words.of(layer))) {
                error = Math.max(
                        error,
                        Math.abs(ray.value(layer, Units.GEOMETRIC)
                                        / pixel.get(Words.of(layer)).asDouble()
                                - 1));
            }
        }
        if (pixel.has("phi")) {
            double theta = pixel.path("theta").asDouble(Math.PI / 2);
            double turn = Math.IEEEremainder(
                    ray.value(Layer.PHI, Units.GEOMETRIC) - pixel.get("phi").asDouble(), 2 * Math.PI);
            error = Math.max(
                    error, Math.hypot(ray.value(Layer.THETA, Units.GEOMETRIC) - theta, Math.sin(theta) * turn));
        }
        return error;
    }
}
