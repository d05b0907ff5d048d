package umbra.renders.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** The product {@code lineProfile}. */
@ExtendWith(UmbraExtension.class)
class LineProfileTest {
    private static final String ONE_PIXEL = "'image': {'width': 1, 'height': 1}, 'formats': ['npz'], ";

    private final Api api;

    LineProfileTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource({"0, 100, 6, 20", "180, 12, 4, 50", "0, 1e9, 10, 10.1"})
    void alongTheAxisItsEdgesAreThoseOfTheDisksRims(double inclination, double distance, double inner, double outer) {
        Rendered render = line(
                ONE_PIXEL
                        + "'camera': {'inclination': %s, 'distance': %s, 'fov': 1}, 'disk': {'innerRadius': %s, 'outerRadius': %s}"
                                .formatted(inclination, distance, inner, outer),
                "");
        double red = Math.sqrt((1 - 3 / inner) / (1 - 2 / distance));
        double blue = Math.sqrt((1 - 3 / outer) / (1 - 2 / distance));

        assertThat(render.job().at("/result/lineProfile/minRedshift").asDouble())
                .isCloseTo(red, within(1e-6));
        assertThat(render.job().at("/result/lineProfile/maxRedshift").asDouble())
                .isCloseTo(blue, within(1e-6));
        double[][] rows = rows(render);
        assertThat(rows).hasNumberOfRows(200);
        for (int bin = 0; bin < 200; bin++) {
            assertThat(rows[bin][0]).isCloseTo(red + (blue - red) * (bin - 0.5) / 198, within(1e-6));
            assertThat(Math.signum(rows[bin][1])).isEqualTo(bin == 0 || bin == 199 ? 0 : 1);
        }
    }

    /** Far out, a ring sends r^(1 − index) dr of the flux, at g² = 1 − 3/r. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void aFarDiskSeenFaceOnFollowsItsEmissivity(double index) {
        Rendered render = line(
                ONE_PIXEL
                        + "'camera': {'projection': 'bardeen', 'inclination': 0}, 'disk': {'innerRadius': 1e4,"
                        + " 'outerRadius': 4e4}",
                "'bins': 50, 'emissivityIndex': " + index);

        assertFluxBelow(
                render, g -> (Math.pow(3e-4 / (1 - g * g), 2 - index) - 1) / (Math.pow(4, 2 - index) - 1), 1e-3);
    }

    /** Slow gas on one ring has g = 1 + v sin i cos φ, evenly in φ. */
    @Test
    void aSlowRingHasTheArcsineProfile() {
        Rendered render = line(
                ONE_PIXEL
                        + "'camera': {'projection': 'bardeen', 'inclination': 30}, 'disk': {'innerRadius': 1e8,"
                        + " 'outerRadius': 1.0001e8}",
                "'bins': 20");

        assertFluxBelow(render, g -> 0.5 + Math.asin((g - 1) / 0.5e-4) / Math.PI, 1e-3);
    }

    @Test
    void atAnInclinationItHasTwoHornsAndTheBlueOneIsHigher() {
        double[][] rows = rows(line(ONE_PIXEL + "'camera': {'inclination': 40, 'distance': 1000}", ""));

        List<double[]> horns = new ArrayList<>();
        for (int bin = 1; bin + 1 < rows.length; bin++) {
            if (rows[bin][1] > Math.max(rows[bin - 1][1], rows[bin + 1][1])) {
                horns.add(rows[bin]);
            }
        }
        // They come from the sides of the outer rim, where g is about √(1 − 3/r)/(1 ± sin i/√r). Lensed images add
        // bumps.
        double[] red = horns.get(0);
        double[] blue = horns.get(horns.size() - 1);
        double speed = Math.sin(Math.toRadians(40)) / Math.sqrt(20);
        assertThat(red[0]).isCloseTo(Math.sqrt(1 - 3.0 / 20) / (1 + speed), within(0.015));
        assertThat(blue[0]).isCloseTo(Math.sqrt(1 - 3.0 / 20) / (1 - speed), within(0.015));
        assertThat(horns.subList(0, horns.size() - 1)).allMatch(horn -> horn[1] < blue[1] / 2);
    }

    /** The layers are held to the reference elsewhere. A pixel's share of the sphere goes as the cosine of its latitude. */
    @ParameterizedTest
    @CsvSource({"0.95, 0.3, 1e-3, 80, 12", "0.5, 0, -0.01, 90, 12", "1.2, 0, 0, 50, 12", "0.9, 0, 0, 89.999, 7"})
    void itIsTheSumOverTheWholeSky(double spin, double charge, double constant, double inclination, double distance) {
        Rendered render = line(
                """
                'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'disk': {'innerRadius': 5, 'outerRadius': 11},
                'camera': {'projection': 'equirectangular', 'distance': %s, 'inclination': %s, 'roll': 20},
                'image': {'width': 500, 'height': 250}, 'formats': ['npz'], 'layers': ['radius', 'redshift']\
                """.formatted(spin, charge, constant, distance, inclination),
                "'bins':" + " 10, 'emissivityIndex':" + " 2");
        double[][] redshift = render.layer("redshift");
        double[][] radius = render.layer("radius");
        DoubleUnaryOperator below = edge -> {
            double sum = 0;
            for (int row = 0; row < 250; row++) {
                for (int column = 0; column < 500; column++) {
                    double g = redshift[row][column];
                    sum += g < edge
                            ? g * g * g * Math.pow(radius[row][column], -2) * Math.sin(Math.PI * (row + 0.5) / 250)
                            : 0;
                }
            }
            return sum;
        };
        double whole = below.applyAsDouble(Double.POSITIVE_INFINITY);

        assertFluxBelow(render, edge -> below.applyAsDouble(edge) / whole, 1e-2);
    }

    /** On Bardeen's screen p_θ² in the equator is β² + (α² − a²) cos² i, so the subrings' layers give each crossing's μ. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-4 | 'innerRadius': 4",
                "0.5  | 'innerRadius': 4",
                "0.5  | 'innerRadius': 2, 'plunging': true, 'temperature': {'model': 'custom'}"
            },
            quoteCharacter = '"')
    void aTranslucentDiskGivesTheSumOfItsSubringsEachDimmedByThoseBefore(double depth, String disk) {
        int side = 300;
        String scene = """
            'blackHole': {'spin': 0.6}, 'camera': {'projection': 'bardeen', 'inclination': 60, 'halfWidth': 11},
            'formats': ['npz'], 'layers': ['radius', 'redshift'], 'disk': {'outerRadius': 9, %s\
            """.formatted(disk);
        double[][] passed = new double[side][side];
        Arrays.stream(passed).forEach(row -> Arrays.fill(row, 1));
        List<double[]> photons = new ArrayList<>();
        for (int subring = 0; subring < 3; subring++) {
            Rendered ring = Rendered.of(
                    api, "{%s}, 'subring': %d, 'image': {'width': %d, 'height': %<d}}".formatted(scene, subring, side));
            double[][] redshift = ring.layer("redshift");
            double[][] radius = ring.layer("radius");
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    double g = redshift[row][column];
                    double r = radius[row][column];
                    double alpha = 11.0 * (2 * column + 1 - side) / side;
                    double beta = 11.0 * (2 * row + 1 - side) / side;
                    if (g > 0) {
                        double opacity =
                                -Math.expm1(-depth * r / (g * Math.sqrt(beta * beta + (alpha * alpha - 0.36) / 4)));
                        photons.add(new double[] {g, passed[row][column] * opacity * Math.pow(g / r, 3)});
                        passed[row][column] *= 1 - opacity;
                    }
                }
            }
        }
        DoubleUnaryOperator below = edge -> photons.stream()
                .mapToDouble(photon -> photon[0] < edge ? photon[1] : 0)
                .sum();
        Rendered whole =
                line(scene + ", 'opticalDepth': " + depth + "}, 'image': {'width': 1, 'height': 1}", "'bins': 12");

        assertFluxBelow(whole, edge -> below.applyAsDouble(edge) / below.applyAsDouble(9), 3e-3);
    }

    @Test
    void aVeryDeepDiskGivesTheOpaqueLine() {
        String scene = ONE_PIXEL + "'blackHole': {'spin': 0.9}, 'camera': {'inclination': 70}, 'disk': {%s}";
        double[][] opaque = rows(line(scene.formatted(""), "'bins': 30"));
        double[][] deep = rows(line(scene.formatted("'opticalDepth': 100"), "'bins': 30"));

        for (int bin = 0; bin < 30; bin++) {
            assertThat(deep[bin]).containsExactly(opaque[bin], within(1e-9));
        }
    }

    /** Along the axis g² = 1 − 3/r in every image. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void eachSubringShowsTheWholeDisk(int subring) {
        JsonNode line = line(
                        ONE_PIXEL + "'camera': {'projection': 'bardeen', 'inclination': 0}, 'subring': " + subring,
                        "'bins': 10")
                .job()
                .at("/result/lineProfile");

        assertThat(line.get("minRedshift").asDouble()).isCloseTo(Math.sqrt(1 - 3.0 / 6), within(1e-4));
        assertThat(line.get("maxRedshift").asDouble()).isCloseTo(Math.sqrt(1 - 3.0 / 20), within(1e-4));
    }

    @Test
    void aSubringOfASpinningHoleIsFoundAllRound() {
        String scene = ONE_PIXEL + "'blackHole': {'spin': 0.9}, 'camera': {'inclination': 60}, 'subring': 3";
        double[][] rows = rows(line(scene, "'bins': 20"));

        assertThat(Arrays.copyOfRange(rows, 1, 19))
                .matches(all -> Arrays.stream(all).allMatch(row -> row[1] > 0));
    }

    @Test
    void aSubringTooNarrowToResolveIsRefused() {
        assertThat(api.post("/v1/renders", "{\"subring\": 4, \"products\": {\"lineProfile\": {}}}")
                        .faults()
                        .get("/subring"))
                .contains("from 0 to 3");
    }

    /** Face-on from afar, each bin is a ring of the disk. The fade begins at r = 2.5e4. */
    @Test
    void aFadeDimsOnlyTheOuterRingsAndTheRimToNothing() {
        String scene = ONE_PIXEL
                + "'camera': {'projection': 'bardeen', 'inclination': 0}, 'disk': {'innerRadius': 1e4, 'outerRadius':"
                + " 4e4, 'fade': %s}";
        double[][] whole = rows(line(scene.formatted(0), "'bins': 100"));
        double[][] faded = rows(line(scene.formatted(0.5), "'bins': 100"));

        double last = 1;
        for (int bin = 1; bin < 99; bin++) {
            double share = faded[bin][1] / whole[bin][1] / (faded[1][1] / whole[1][1]);
            if (3 / (1 - whole[bin][0] * whole[bin][0]) < 2.4e4) {
                assertThat(share).isCloseTo(1, within(0.02));
            }
            assertThat(share).isLessThan(last + 0.02);
            last = share;
        }
        assertThat(last).isLessThan(0.1);
    }

    @Test
    void withoutAShiftItStaysNarrow() {
        JsonNode line =
                line(ONE_PIXEL + "'disk': {'shift': 'none'}", "'bins': 1").job().at("/result/lineProfile");

        assertThat(line.valueStream())
                .hasSize(3)
                .allSatisfy(g -> assertThat(g.asDouble()).isCloseTo(1, within(1e-7)));
    }

    @Test
    void withoutADiskItHasNoEffect() {
        JsonNode job = line(ONE_PIXEL + "'disk': {'enabled': false}", "").job();

        assertThat(job.findValuesAsString("pointer")).containsExactly("/products/lineProfile");
        assertThat(job.get("files").propertyNames()).containsExactly("layers.npz");
    }

    /** Each bin of a slow, wide disk is a sum over its rings' arcsine profiles, which have a horn at each end. */
    @ParameterizedTest
    @CsvSource({"1.0001e10, 3, 3", "2e10, 0, 6"})
    void eachBinOfAFixedGridHasItsExactValue(double outer, double index, double outerIndex) {
        double breakRadius = (1e10 + outer) / 2;
        Rendered render = line(
                ONE_PIXEL
                        + "'camera': {'projection': 'bardeen', 'inclination': 50}, 'disk': {'innerRadius': 1e10, 'outerRadius': "
                        + outer + "}",
                "'bins': 100, 'range': [0.99999, 1.00001], 'emissivityIndex': %s, 'breakRadius': %s, 'outerIndex': %s"
                        .formatted(index, breakRadius, outerIndex));

        double[] expected = new double[100];
        for (int ring = 0; ring < 2000; ring++) {
            double r = 1e10 + (outer - 1e10) * (ring + 0.5) / 2000;
            double weight = r * Math.pow(r / breakRadius, r < breakRadius ? -index : -outerIndex);
            double swing = Math.sin(Math.toRadians(50)) / Math.sqrt(r);
            // g = 1/(uᵗ(1 − v sin i cos φ)), with uᵗ = 1 + 3/2r.
            DoubleUnaryOperator below = g -> Math.asin(Math.max(-1, Math.min(1, (1 - (1 - 1.5 / r) / g) / swing)));
            for (int bin = 0; bin < 100; bin++) {
                expected[bin] += weight
                        * (below.applyAsDouble(0.99999 + 2e-7 * (bin + 1)) - below.applyAsDouble(0.99999 + 2e-7 * bin));
            }
        }
        double area = Arrays.stream(expected).sum() * 2e-7;
        double peak = Arrays.stream(expected).max().orElseThrow() / area;
        double[][] rows = rows(render);
        for (int bin = 0; bin < 100; bin++) {
            assertThat(rows[bin][0]).isCloseTo(0.99999 + 2e-7 * (bin + 0.5), within(1e-14));
            assertThat(rows[bin][1]).isCloseTo(expected[bin] / area, within(0.002 * peak));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"darkening", "brightening"})
    void aLimbLawWeighsEachRayByItsCosine(String limb) {
        Rendered render = line("""
'blackHole': {'spin': 0.9}, 'camera': {'projection': 'bardeen', 'inclination': 70, 'halfWidth': 10, 'roll': 20},
'disk': {'outerRadius': 8}, 'image': {'width': 300, 'height': 300}, 'formats': ['npz'],
'layers': ['radius', 'redshift', 'emissionCosine']\
""", "'bins': 10, 'limb': '" + limb + "'");
        DoubleUnaryOperator below = edge -> IntStream.range(0, 300 * 300)
                .mapToDouble(pixel -> {
                    double g = render.layer("redshift")[pixel / 300][pixel % 300];
                    double mu = render.layer("emissionCosine")[pixel / 300][pixel % 300];
                    double law = limb.equals("darkening") ? 1 + 2.06 * mu : Math.log(1 + 1 / mu);
                    return g < edge ? law * Math.pow(g / render.layer("radius")[pixel / 300][pixel % 300], 3) : 0;
                })
                .sum();

        assertFluxBelow(render, edge -> below.applyAsDouble(edge) / below.applyAsDouble(9), 3e-3);
    }

    @Test
    void aNearCameraAndARangeThatCutsTheLineAreWarnedOf() {
        String scene = ONE_PIXEL + "'disk': {'outerRadius': 7}, 'camera': {'inclination': 0, 'distance': %s}";
        Rendered near = line(scene.formatted(900), "'bins': 1, 'range': [0.73, 2]");

        assertThat(near.job().findValuesAsString("code")).containsExactlyInAnyOrder("near-camera", "line-cut-off");
        assertThat(rows(near)[0][1] * 1.27).isStrictlyBetween(0.4, 0.6);
        assertThat(line(scene.formatted(1100), "'bins': 1").job().get("warnings"))
                .isEmpty();
    }

    private Rendered line(String scene, String settings) {
        return Rendered.of(api, "{" + scene + ", 'products': {'lineProfile': {" + settings + "}}}");
    }

    private static double[][] rows(Rendered render) {
        return render.table("line-profile.csv", "g,flux");
    }

    /** Holds the area up to each edge between two bins of the line to the given share, and the whole area to 1. */
    private static void assertFluxBelow(Rendered render, DoubleUnaryOperator share, double tolerance) {
        double[][] rows = rows(render);
        double width = rows[1][0] - rows[0][0];
        double area = rows[1][1] * width;
        for (int bin = 2; bin < rows.length - 1; bin++) {
            assertThat(area).isCloseTo(share.applyAsDouble(rows[bin][0] - width / 2), within(tolerance));
            area += rows[bin][1] * width;
        }
        assertThat(area).isCloseTo(1, within(1e-9));
    }
}
