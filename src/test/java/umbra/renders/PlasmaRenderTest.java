package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class PlasmaRenderTest {

    /** With the plasma's fields, the picture's, and the request's further ones. */
    private static final String SCENE = """
        {"blackHole": {"spin": 0.9, "mass": 4.3e6}, "camera": {"projection": "bardeen", "inclination": 60, "halfWidth": 12},
         "observation": {"polarization": true}, "plasma": {%s}, "image": {%s}%s}""";

    private static final String TINY = "\"width\": 12, \"height\": 12, \"samples\": 1";

    private final Api api;

    PlasmaRenderTest(Api api) {
        this.api = api;
    }

    private static String scene(String plasma, String image, String rest) {
        return SCENE.formatted(plasma, image, rest).replace('\'', '"');
    }

    private static double flux(Rendered render) {
        return render.job().at("/result/observation/flux").asDouble();
    }

    @Test
    void aPlasmaImpliesAnObservationAndNoDisk() {
        Rendered render = Rendered.of(api, "{'plasma': {}, 'image': {" + TINY + "}, 'formats': ['npz']}");

        JsonNode echo = render.job().get("request");
        assertThat(echo.at("/disk/enabled").asBoolean(true)).isFalse();
        assertThat(echo.at("/observation/frequency").asDouble()).isEqualTo(230e9);
        assertThat(echo.at("/plasma/innerRadius").asDouble()).isEqualTo(2.02);
        assertThat(echo.get("layers").toString()).contains("stokesI", "opticalDepth");
        assertThat(render.job().at("/result/plasma/density").asDouble()).isEqualTo(3e7);
        assertThat(render.job().get("warnings")).isEmpty();
        Rendered again = Rendered.of(api, echo.toString());
        assertThat(again.job().get("warnings")).isEmpty();
        assertThat(flux(again)).isPositive().isEqualTo(flux(render));
    }

    @Test
    void partsAPreviewAndASingleRayAgreeWithTheWhole() {
        String request = scene(
                "'thickness': 0.3",
                "'width': 20, 'height': 70, 'samples': 2",
                ", 'formats': ['png', 'npz', 'fits'], 'products': {'spectrum': {'min': 230e9, 'max': 1e12, 'points': 2}, 'visibilities': {}}");
        Rendered whole = Rendered.of(api, request);
        Rendered split = Rendered.of(
                TestServer.shared(
                                "umbra.workers.part-work=1us",
                                "umbra.films.ray-memory=0B",
                                "umbra.films.ffmpeg=target/no-such-ffmpeg")
                        .api(),
                request);
        JsonNode ray = api.post("/v1/rays", "{\"col\": 4, \"row\": 36, \"render\": " + request + "}")
                .expect(200)
                .json();

        assertThat(split.job().findValuesAsString("sha256"))
                .isEqualTo(whole.job().findValuesAsString("sha256"));
        assertThat(api.post("/v1/previews", request).expect(200).bytes()).isEqualTo(whole.file("image.png"));
        assertThat(ray.get("stokesV").asDouble()).isNotZero().isEqualTo(whole.layer("stokesV")[36][4]);
        assertThat(whole.table("spectrum.csv", "frequency,flux,q,u,v")[0][1])
                .isCloseTo(flux(whole), withinPercentage(1e-6));
    }

    @Test
    void lengthsFollowTheUnitsAndTheDensityDoesNot() {
        double metres = 4.3e6 * 1476.6250380501;
        String radii = "'model': '%s', 'innerRadius': %s, 'outerRadius': %s, 'size': %s";
        for (String model : List.of("riaf", "cloud")) {
            String si = scene(radii.formatted(model, 3 * metres, 9 * metres, 4 * metres), TINY, ", 'units': 'si'")
                    .replace("\"halfWidth\": 12", "\"halfWidth\": " + 12 * metres);
            assertThat(flux(Rendered.of(api, si)))
                    .isCloseTo(
                            flux(Rendered.of(api, scene(radii.formatted(model, 3, 9, 4), TINY, ""))),
                            withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"riaf, density, 12", "riaf, density, 60", "cloud, emissivity, 12"})
    void theAmountThatIsFoundGivesTheFlux(String model, String amount, int side) {
        String image = "'width': %s, 'height': %1$s, 'samples': 1".formatted(side);
        Rendered matched = Rendered.of(api, scene("'model': '" + model + "', 'flux': 1.3", image, ""));
        double found = matched.job().at("/result/plasma/" + amount).asDouble();

        assertThat(flux(matched)).isCloseTo(1.3, withinPercentage(0.05));
        assertThat(flux(Rendered.of(api, scene("'model': '%s', '%s': %s".formatted(model, amount, found), image, ""))))
                .isEqualTo(flux(matched));
    }

    /** Dense gas hides its hot core behind a cool skin, so a flux below the peak's is met twice. */
    @Test
    void aFluxOutOfReachIsRefusedWithTheMostAndALesserOneTakesTheLowestDensity() {
        String gas = "'thickness': 0.5, 'temperatureIndex': 1.5, ";
        String detail = api.post("/v1/renders", scene(gas + "'flux': 1e4", TINY, ""))
                .expect(422)
                .json()
                .get("detail")
                .asString();
        Matcher most = Pattern.compile("is (\\S+) Jy, at the density (\\S+);").matcher(detail);
        assertThat(most.find()).as(detail).isTrue();

        double peak = Double.parseDouble(most.group(1));
        Rendered lesser = Rendered.of(api, scene(gas + "'flux': " + 0.95 * peak, TINY, ""));
        assertThat(flux(lesser)).isCloseTo(0.95 * peak, withinPercentage(0.05));
        assertThat(lesser.job().at("/result/plasma/density").asDouble()).isLessThan(Double.parseDouble(most.group(2)));
        assertThat(flux(Rendered.of(api, scene(gas + "'density': 1e13", TINY, ""))))
                .isLessThan(0.95 * peak);
    }

    @Test
    void aFilmFollowsATrackOfTheGas() {
        String film =
                "{'frames': 3, 'formats': ['zip'], 'tracks': {'plasma.flux': [1, 2], 'time': [0, 1]}, 'render': %s}";
        JsonNode job =
                api.run("/v1/animations", film.formatted(scene("", TINY, "")).replace('\'', '"'));

        List<String> rows = new String(api.file(job, "light-curve.csv"), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(rows.get(0)).isEqualTo("time,flux,jansky,q,u,v");
        assertThat(rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                        .toArray())
                .containsExactly(new double[] {1, 1.5, 2}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'plasma': {}, 'blackHole': {'spin': 1.2}                     | /plasma             | needs an event horizon
        'plasma': {}, 'blackHole': {'cosmologicalConstant': 0.01}    | /plasma/model       | no stable orbit
        'plasma': {'model': 'cloud', 'rotation': 5}                  | /plasma/rotation    | faster than light
        'plasma': {'rotation': 2}                                    | /plasma/rotation    | from 0 to 1
        'plasma': {'innerRadius': 1.5}                               | /plasma/innerRadius | inside the event horizon
        'plasma': {'innerRadius': 9, 'outerRadius': 8}               | /plasma/outerRadius | no room for gas
        'plasma': {'outerRadius': 200}, 'blackHole': {'cosmologicalConstant': 1e-4} | /plasma/outerRadius | cosmological horizon
        'plasma': {'field': {}}                                      | /plasma/field       | no direction
        'plasma': {}, 'method': 'carter'                             | /method             | use the method auto
        'plasma': {}, 'lensing': false                               | /lensing            | use lensing true
        'plasma': {}, 'camera': {'velocity': {'phi': 0.1}}           | /camera/velocity    | camera at rest
        """)
    void whatCannotExistIsRefusedWithItsCause(String fields, String pointer, String cause) {
        JsonNode errors = api.post("/v1/renders", "{" + fields.replace('\'', '"') + "}")
                .expect(422)
                .json()
                .get("errors");

        assertThat(errors).hasSize(1);
        assertThat(errors.at("/0/pointer").asString()).isEqualTo(pointer);
        assertThat(errors.at("/0/detail").asString()).contains(cause);
    }

    @Test
    void aFieldOfTheOtherModelIsSaidToHaveNoEffect() {
        JsonNode job =
                Rendered.of(api, scene("'model': 'cloud', 'beta': 1", TINY, "")).job();
        assertThat(job.get("warnings").findValuesAsString("pointer")).containsExactly("/plasma/beta");
    }
}
