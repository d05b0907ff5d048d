package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.Api;

/** Holds a service to the reference pixels, at the accuracy that the API promises. */
final class ReferenceRays {

    private static final List<String> FATES = List.of("horizon", "disk", "sky", "singularity", "trapped", "unresolved");

    private ReferenceRays() {}

    static void check(Api api, JsonNode scene, String kernel) {
        check(api, scene, kernel, "standard", 1e-5);
        check(api, scene, kernel, "high", isMoving(scene) ? 1e-7 : 1e-8);
    }

    private static boolean isMoving(JsonNode scene) {
        return scene.at("/request/camera").has("ride")
                || scene.at("/request/camera").has("velocity");
    }

    private static void check(Api api, JsonNode scene, String kernel, String accuracy, double tolerance) {
        ObjectNode request = ((ObjectNode) scene.get("request").deepCopy()).put("accuracy", accuracy);
        request.putArray("formats").add("npz");
        List.of("fate", "order", "radius", "theta", "phi", "redshift", "delay", "skyRedshift")
                .forEach(request.putArray("layers")::add);
        Rendered render = Rendered.of(api, request.toString());

        assertThat(render.job().at("/result/kernel").asString()).isEqualTo(kernel);
        assertThat(render.pixels("unresolved")).isZero();
        if (scene.has("cameraRadius")) {
            assertThat(render.job().at("/result/camera/r").asDouble())
                    .isCloseTo(scene.get("cameraRadius").asDouble(), within(1e-8));
        }
        // A ride's delay passes through 0.
        double leastDelay = scene.at("/request/camera").has("ride") ? 10 : 0;
        for (JsonNode pixel : scene.get("pixels")) {
            String what = scene.get("name").asString() + " at " + accuracy + " accuracy, " + pixel;
            assertThat(FATES.get((int) at(render, "fate", pixel)))
                    .as(what)
                    .isEqualTo(pixel.get("fate").asString());
            if (pixel.has("order")) {
                assertThat(at(render, "order", pixel))
                        .as(what)
                        .isEqualTo(pixel.get("order").asDouble());
            }
            for (String layer : List.of("radius", "redshift", "delay", "skyRedshift")) {
                if (pixel.has(layer)) {
                    double expected = pixel.get(layer).asDouble();
                    double size = Math.max(Math.abs(expected), layer.equals("delay") ? leastDelay : 0);
                    assertThat(at(render, layer, pixel))
                            .as(layer + " of " + what)
                            .isCloseTo(expected, within(tolerance * size));
                }
            }
            if (pixel.has("phi")) {
                double theta = pixel.path("theta").asDouble(Math.PI / 2);
                double turn = Math.IEEEremainder(
                        at(render, "phi", pixel) - pixel.get("phi").asDouble(), 2 * Math.PI);
                assertThat(Math.hypot(at(render, "theta", pixel) - theta, Math.sin(theta) * turn))
                        .as("direction of " + what)
                        .isLessThan(tolerance);
            }
        }
    }

    private static double at(Rendered render, String layer, JsonNode pixel) {
        return render.layer(layer)[pixel.get("row").asInt()][pixel.get("col").asInt()];
    }
}
