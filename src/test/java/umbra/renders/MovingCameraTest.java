package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.trace.Observer;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;

/** A velocity, a ride and the shifted sky, as a caller meets them. */
@ExtendWith(UmbraExtension.class)
class MovingCameraTest {

    private static final String TINY = "'image': {'width': 16, 'height': 10}";
    private static final String FALL = "'start': {'r': 14, 'theta': 1.1, 'velocity': {'r': -0.3, 'phi': 0.1}}";

    private final Api api;

    MovingCameraTest(Api api) {
        this.api = api;
    }

    @Test
    void aVelocityOfZeroIsACameraAtRest() {
        String request =
                "{'blackHole': {'spin': 0.7}, 'camera': {'fov': 60%s}, 'sky': {'shift': true}, 'formats': ['npz'], "
                        + TINY + "}";
        Rendered atRest = Rendered.of(api, request.formatted(""));

        assertThat(atRest.layers()).containsKey("skyRedshift");
        assertThat(Rendered.of(api, request.formatted(", 'velocity': {}")).file("layers.npz"))
                .isEqualTo(atRest.file("layers.npz"));
    }

    /** With the hole taken away it is special relativity: g = 1/(γ(1 − v cos θ′)), and cos θ = (cos θ′ − v)/(1 − v cos θ′). */
    @ParameterizedTest
    @CsvSource({"perspective, 0", "perspective, 120", "fisheye, 60", "equirectangular, 90"})
    void aVelocityAberratesAndShiftsTheSky(String projection, double yaw) {
        JsonNode ray = ray(
                "{'lensing': false, 'image': {'width': 3, 'height': 3}, 'camera': {'projection': '%s', 'inclination': 90, 'yaw': %s, 'velocity': {'r': -0.6}}}"
                        .formatted(projection, yaw),
                1,
                1);
        double cos = Math.cos(Math.toRadians(yaw));

        assertThat(ray.get("skyRedshift").asDouble()).isCloseTo(0.8 / (1 - 0.6 * cos), within(1e-12));
        assertThat(-Math.cos(ray.get("phi").asDouble())).isCloseTo((cos - 0.6) / (1 - 0.6 * cos), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'camera': {'velocity': {'r': 0.6, 'phi': 0.8}} | /camera/velocity | less than 1
        'camera': {'velocity': {}, 'projection': 'bardeen'} | /camera/velocity | perspective
        'camera': {'ride': {}} | /camera/ride/start | is required
        'camera': {'ride': {'start': {'r': 1}}} | /camera/ride/start/r | inside the event horizon
        'camera': {'ride': {'start': {'r': 1e14}}} | /camera/ride/start | out of range
        'camera': {'ride': {'start': {'r': 9}}, 'distance': 1} | /camera/distance | leave one of them out
        'camera': {'ride': {'start': {'r': 9}, 'properTime': -1}} | /camera/ride/properTime | at least 0
        'camera': {'ride': {'start': {'r': 9}}}, 'lensing': false | /lensing | use lensing true
        'camera': {'ride': {'start': {'r': 9}}}, 'sky': {'radius': 8} | /sky/radius | beyond the ride
        'camera': {'ride': {'start': {'r': 9}, 'properTime': 29}}, 'method': 'carter' | /method | use the method auto
        'camera': {'ride': {'start': {'r': 9}, 'properTime': 29}}, 'products': {'lineProfile': {}} | /products/lineProfile | earlier properTime
        'camera': {'velocity': {'r': 0.1}}, 'products': {'shadow': {}} | /products/shadow | the layer fate
        'camera': {'velocity': {'r': 0.1}}, 'disk': {'shiftModel': 'approximate'} | /disk/shiftModel | exact
        """)
    void whatCannotWorkIsRefusedWithTheWayOut(String fields, String pointer, String wayOut) {
        Map<String, String> faults = post("/v1/renders", "{" + fields + "}").faults();

        assertThat(faults).containsOnlyKeys(pointer);
        assertThat(faults.get(pointer)).contains(wayOut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'blackHole': {'spin': 0.8} | {'r': 9, 'theta': 1} | 0.42 | true
        'blackHole': {'spin': 1} | {'r': 9, 'theta': 1} | 1.05 | false
        'sky': {'radius': 50} | {'r': 9, 'velocity': {'r': 0.8}} | 50 | false
        'units': 'si', 'blackHole': {'mass': 1} | {'r': 2e4, 'rDot': -1e7} | 29.5325 | true
        """)
    void aTimeBeyondTheEndIsRefusedWithTheLastOne(String world, String start, double r, boolean inside) {
        String request = "{" + world + ", 'camera': {'ride': {'start': " + start + ", 'properTime': %s}}}";
        String refusal = post("/v1/renders", request.formatted("1e9")).faults().get("/camera/ride/properTime");
        String last = refusal.substring(refusal.lastIndexOf(' ') + 1);
        JsonNode camera = ray(request.formatted(last), 0, 0).get("camera");

        assertThat(camera.get("r").asDouble()).isCloseTo(r, withinPercentage(1e-3));
        assertThat(camera.get("insideHorizon").asBoolean()).isEqualTo(inside);
        assertThat(camera.get("lastProperTime").asDouble()).isEqualTo(Double.parseDouble(last));
    }

    @Test
    void theEchoOfARideMakesItAgain() {
        Rendered first = Rendered.of(
                api,
                "{'camera': {'ride': {" + FALL + ", 'properTime': 29}}, 'formats': ['png', 'fits'], " + TINY + "}");
        JsonNode echo = first.job().get("request");
        Rendered again = Rendered.of(api, echo.toString());

        assertThat(echo.at("/camera/fov").asDouble()).isEqualTo(90);
        assertThat(echo.at("/sky/shift").asBoolean()).isTrue();
        assertThat(again.job().get("warnings")).isEmpty();
        assertThat(again.file("layers.fits")).isEqualTo(first.file("layers.fits"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'distance': 20, 'velocity': {'r': -0.2, 'theta': 0.3, 'phi': 0.4}",
                "'ride': {" + FALL + ", 'properTime': 12}"
            })
    void thePapersMethodsSeeWhatTheFastOneSees(String camera) {
        String request = "{'blackHole': {'spin': 0.9}, 'camera': {" + camera + ", 'pitch': -25}, " + TINY + ", %s}";
        JsonNode fast = ray(request.formatted("'accuracy': 'high'"), 8, 5);
        JsonNode carter = ray(request.formatted("'method': 'carter'"), 8, 5);

        assertThat(fast.get("fate").asString()).isEqualTo("disk");
        for (String layer : List.of("radius", "phi", "redshift", "delay")) {
            assertThat(carter.get(layer).asDouble())
                    .as(layer)
                    .isCloseTo(fast.get(layer).asDouble(), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 29.6, 30.3})
    void aRaysPathLeadsFromTheCameraToItsHit(double properTime) {
        JsonNode ray = ray(
                "{'blackHole': {'spin': 0.9}, 'disk': {'enabled': false}, 'sky': {'radius': 40}, 'camera': {'ride': {%s, 'properTime': %s}, 'pitch': -110}, %s}"
                        .formatted(FALL, properTime, TINY),
                8,
                5);
        JsonNode path = ray.get("path");
        JsonNode end = path.get(path.size() - 1);

        assertThat(path.at("/0/2").asDouble())
                .isCloseTo(
                        ray.at("/camera/r").asDouble()
                                * Math.cos(ray.at("/camera/theta").asDouble()),
                        within(1e-9));
        assertThat(Math.hypot(end.get(0).asDouble(), end.get(1).asDouble()))
                .isCloseTo(Math.hypot(40, 0.9) * Math.sin(ray.get("theta").asDouble()), within(1e-3));
        assertThat(Math.atan2(end.get(1).asDouble(), end.get(0).asDouble()))
                .isCloseTo(ray.get("phi").asDouble(), within(1e-4));
    }

    /** From afar the whole disk lies in one direction, so a velocity only multiplies each g by the Doppler factor. */
    @Test
    void aLineIsShiftedByTheCamerasMotion() {
        String request =
                "{'camera': {'distance': 1e5, 'inclination': 20%s}, 'products': {'lineProfile': {'bins': 20}}, " + TINY
                        + "}";
        double[][] atRest = Rendered.of(api, request.formatted("")).table("line-profile.csv", "g,flux");
        double[][] moving =
                Rendered.of(api, request.formatted(", 'velocity': {'r': -0.6}")).table("line-profile.csv", "g,flux");

        for (int bin = 0; bin < 20; bin++) {
            assertThat(moving[bin][0]).isCloseTo(2 * atRest[bin][0], within(1e-4));
        }
    }

    /** A hot spot is where it was when the light left it. So it is seen alike by a ride, and by a camera that passes there and then. */
    @ParameterizedTest
    @CsvSource({"50, 300", "5000, 300000"})
    void aRideSeesTheFeaturesAtItsOwnTime(double start, double properTime) {
        String world =
                "'disk': {'features': [{'type': 'spiral'}]}, 'formats': ['npz'], 'layers': ['temperature'], " + TINY;
        String ride =
                "{%s, 'time': 7, 'camera': {'fov': %s, 'ride': {'start': {'r': %s, 'theta': 1}, 'properTime': %s}}}"
                        .formatted(world, 3000 / start, start, properTime);
        Observer rider = Scenes.of(ride).geometry().observer();
        double speed = Math.sqrt(1 - (1 - 2 / rider.radius()) / (1 - 2 / start));
        String passing =
                "{%s, 'time': %s, 'camera': {'fov': %s, 'distance': %s, 'inclination': %s, 'velocity': {'r': %s}}}"
                        .formatted(world, 7 + rider.time(), 3000 / start, rider.radius(), Math.toDegrees(1), -speed);
        double[] seen = finite(Rendered.of(api, ride).layer("temperature"));

        assertThat(seen)
                .hasSizeGreaterThan(20)
                .containsExactly(finite(Rendered.of(api, passing).layer("temperature")), within(0.1));
    }

    private static double[] finite(double[][] layer) {
        return Arrays.stream(layer)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
    }

    private JsonNode ray(String render, int column, int row) {
        return post("/v1/rays", "{'render': %s, 'col': %d, 'row': %d}".formatted(render, column, row))
                .expect(200)
                .json();
    }

    private ApiResponse post(String route, String request) {
        return api.post(route, request.replace('\'', '"'));
    }
}
