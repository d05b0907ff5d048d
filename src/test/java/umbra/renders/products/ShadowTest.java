package umbra.renders.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** The product {@code shadow}. */
@ExtendWith(UmbraExtension.class)
class ShadowTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;

    private final Api api;

    ShadowTest(Api api) {
        this.api = api;
    }

    /** Bardeen 1973 gives L/E and C/E² of the spherical orbit at each radius. */
    @ParameterizedTest
    @CsvSource({"0.3, 17", "0.9, 60", "0.998, 90", "-0.7, 130", "0.999999, 80", "0.5, 1"})
    void theOutlineMeetsBardeensClosedForm(double a, double inclination) {
        double sin = Math.sin(Math.toRadians(inclination));
        double cos = Math.cos(Math.toRadians(inclination));
        double[][] outline = fromInfinity(a, inclination).table("shadow.csv", "x,y");

        assertThat(outline).hasNumberOfRows(720);
        for (double[] point : outline) {
            double xi = -point[0] * sin;
            double r = new BrentSolver(1e-16, 1e-15, 0)
                    .solve(500, at -> at * at * (3 - at) - a * a * (at + 1) - xi * a * (at - 1), 1, 4.1);
            double eta = r * r * r * (4 * a * a - r * (r - 3) * (r - 3)) / (a * a * (r - 1) * (r - 1));
            double squared = eta + a * a * cos * cos + xi * xi;
            assertThat(Math.hypot(point[0], point[1])).isCloseTo(Math.sqrt(squared), within(1e-9));
        }
    }

    /** Edge-on at spin 1, it reaches from α = −2 to 7, and up to √27. */
    @Test
    void anExtremalHolesShadowIsAD() {
        JsonNode shadow = fromInfinity(1, 90).job().at("/result/shadow");

        assertThat(shadow.at("/width/length").asDouble()).isCloseTo(9, within(1e-9));
        assertThat(shadow.at("/offset/length").asDouble()).isCloseTo(2.5, within(1e-9));
        assertThat(shadow.at("/height/length").asDouble()).isCloseTo(2 * Math.sqrt(27), within(1e-6));

        // The closed form by the orbit's radius, closed by the straight side at α = −2.
        int steps = 20_000;
        double sum = 0;
        double squares = 0;
        double angle = 0;
        for (int i = 1; i <= 2 * steps; i++) {
            double r = 4 - 3 * Math.pow(Math.min(1, (double) i / steps), 2);
            double x = r * r - 2 * r - 1 - 2.5;
            double y = Math.sqrt(r * r * r * (4 - r)) * Math.min(1, 2 - (double) i / steps);
            double step = Math.atan2(y, x) - angle;
            angle += step;
            sum += Math.hypot(x, y) * step / Math.PI;
            squares += (x * x + y * y) * step / Math.PI;
        }
        assertThat(shadow.at("/diameter/length").asDouble()).isCloseTo(2 * sum, within(1e-4));
        assertThat(shadow.get("deviation").asDouble()).isCloseTo(Math.sqrt(squares / (sum * sum) - 1), within(1e-5));
    }

    /** Synge's sin²α = b² f(d)/d², where b belongs to the photon sphere. Inside that, the shadow is most of the sky. */
    @ParameterizedTest
    @CsvSource({"0, 0, 50", "0, 0, 2.2", "0.8, 0, 20", "1, 0, 1e12", "0, 0.05, 5", "0.5, -0.3, 1000"})
    void withoutSpinItIsACircle(double charge, double constant, double distance) {
        Rendered render = Rendered.of(api, """
            {'blackHole': {'charge': %s, 'cosmologicalConstant': %s}, 'image': {'width': 2, 'height': 1},
             'camera': {'projection': 'fisheye', 'distance': %s}, 'products': {'shadow': {'points': 16}}}\
            """.formatted(charge, constant, distance));
        double sphere = (3 + Math.sqrt(9 - 8 * charge * charge)) / 2;
        double sine = Math.sqrt(barrier(distance, charge, constant) / barrier(sphere, charge, constant));
        double radius = Math.toDegrees(distance > sphere ? Math.asin(sine) : Math.PI - Math.asin(sine));

        assertThat(render.table("shadow.csv", "x,y")).hasNumberOfRows(16);
        for (double[] point : render.table("shadow.csv", "x,y")) {
            assertThat(Math.hypot(point[0], point[1]) / radius).isCloseTo(1, within(1e-9));
        }
        JsonNode shadow = render.job().at("/result/shadow");
        for (String size : Set.of("diameter", "width", "height")) {
            assertThat(shadow.get(size).get("degrees").asDouble() / radius).isCloseTo(2, within(1e-9));
        }
        assertThat(shadow.get("deviation").asDouble()).isLessThan(1e-9);
    }

    private static double barrier(double r, double charge, double constant) {
        return (1 - 2 / r + charge * charge / (r * r)) / (r * r) - constant / 3;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0.7  | 0.6 | 0     | 'distance': 30, 'fov': 40, 'yaw': 4, 'pitch': -2, 'roll': 35
        0.95 | 0.3 | 1e-3  | 'distance': 25, 'fov': 40, 'inclination': 90
        -0.8 | 0.4 | -0.01 | 'distance': 60, 'fov': 60, 'inclination': 120
        1.005| 0   | 0.02  | 'distance': 6, 'projection': 'fisheye', 'fov': 120
        0.9  | 0.2 | 0.01  | 'distance': 8, 'fov': 100, 'inclination': 0
        0.9  | 0   | 0     | 'distance': 1.8, 'projection': 'equirectangular', 'yaw': 150, 'pitch': 20
        0.6  | 0.7 | 0     | 'projection': 'bardeen', 'halfWidth': 10, 'inclination': 50
        """)
    void theOutlineLiesWithinAPixelOfTheEdgeInTheFateLayer(double spin, double charge, double constant, String camera) {
        Rendered render = Rendered.of(api, """
            {'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'camera': {%s}, 'disk': {'enabled': false},
             'image': {'width': %d, 'height': %d}, 'formats': ['npz'], 'products': {'shadow': {}}}\
            """.formatted(spin, charge, constant, camera, WIDTH, HEIGHT));
        JsonNode pixel = render.job().at("/result/pixelSize");
        double step = camera.contains("bardeen")
                ? pixel.get("length").asDouble()
                : pixel.get("degrees").asDouble() * (camera.contains("projection") ? 1 : Math.toRadians(1));
        double rowStep = camera.contains("equirectangular") ? 180.0 / HEIGHT : step;
        double[][] outline = Arrays.stream(render.table("shadow.csv", "x,y"))
                .map(point ->
                        new double[] {(WIDTH - 1) / 2.0 + point[0] / step, (HEIGHT - 1) / 2.0 - point[1] / rowStep})
                .toArray(double[][]::new);
        double[][] fate = render.layer("fate");

        for (double[] point : outline) {
            Set<Double> nearby = new HashSet<>();
            for (int i = 0; i < 9; i++) {
                nearby.add(fate[(int) Math.round(point[1]) + i / 3 - 1][(int) Math.round(point[0]) + i % 3 - 1]);
            }
            assertThat(nearby).containsExactlyInAnyOrder(0.0, 2.0);
        }
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 1; column < WIDTH; column++) {
                if (fate[row][column] + fate[row][column - 1] == 2) {
                    assertThat(distance(outline, column - 0.5, row)).isLessThan(1);
                }
            }
        }
    }

    private static double distance(double[][] outline, double column, double row) {
        return Arrays.stream(outline)
                .mapToDouble(point -> Math.hypot(point[0] - column, point[1] - row))
                .min()
                .orElseThrow();
    }

    @Test
    void withSiItIsInMetres() {
        Rendered render = Rendered.of(api, """
            {'units': 'si', 'camera': {'projection': 'bardeen'}, 'image': {'width': 1, 'height': 1}, 'products': {'shadow': {}}}\
            """);

        double radius = Math.sqrt(27) * 14_766.25;
        assertThat(render.table("shadow.csv", "x,y")[0]).containsExactly(new double[] {radius, 0}, within(0.01));
        assertThat(render.job().at("/result/shadow/diameter/length").asDouble()).isCloseTo(2 * radius, within(0.01));
        assertThat(render.file("shadow.svg")).asString(StandardCharsets.UTF_8).contains("α (10³ m)");
    }

    @ParameterizedTest
    @CsvSource({"180, 0", "90, 359"})
    void aFlatScreenLeavesOutWhatLiesBehindIt(double yaw, int points) {
        Rendered render = Rendered.of(api, """
            {'camera': {'yaw': %s}, 'image': {'width': 1, 'height': 1}, 'products': {'shadow': {'points': 718}}}\
            """.formatted(yaw));

        assertThat(render.table("shadow.csv", "x,y").length).isEqualTo(points);
        assertThat(render.job().findValuesAsString("code")).containsExactly("shadow-behind");
        assertThat(render.job().at("/result/shadow/diameter/degrees").asDouble())
                .isPositive();
    }

    @Test
    void aNakedSingularityHasNone() {
        assertThat(api.post("/v1/renders", "{\"blackHole\": {\"spin\": 1.1}, \"products\": {\"shadow\": {}}}")
                        .faults())
                .containsOnlyKeys("/products/shadow")
                .allSatisfy((at, detail) -> assertThat(detail).contains("no event horizon"));
    }

    @Test
    void withoutLensingTheProductsHaveNoEffect() {
        JsonNode job = Rendered.of(api, """
            {'lensing': false, 'image': {'width': 1, 'height': 1}, 'products': {'shadow': {}, 'lineProfile': {}}}\
            """).job();

        assertThat(job.findValuesAsString("pointer")).containsExactly("/products/shadow", "/products/lineProfile");
        assertThat(job.get("files").propertyNames()).containsExactly("image.png");
    }

    private Rendered fromInfinity(double spin, double inclination) {
        return Rendered.of(api, """
            {'blackHole': {'spin': %s}, 'camera': {'projection': 'bardeen', 'inclination': %s},
             'image': {'width': 1, 'height': 1}, 'formats': ['npz'], 'products': {'shadow': {}}}\
            """.formatted(spin, inclination));
    }
}
