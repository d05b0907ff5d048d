package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** The disk's temperatures, shifts, colours and brightness laws, against closed forms. */
@ExtendWith(UmbraExtension.class)
class PaperDiskTest {
    private static final double SOLAR_GM = 1.3271244e20;
    private static final double C = 299_792_458;

    private final Api api;

    PaperDiskTest(Api api) {
        this.api = api;
    }

    private record Spot(int row, int column, double r, double g, double kelvin) {}

    @Test
    void shakuraSunyaevPeaksAt49Over36InnerRadii() {
        Rendered line = Rendered.of(api, """
            {'camera': {'inclination': 0, 'distance': 50, 'fov': 30}, 'image': {'width': 4000, 'height': 1},
             'disk': {'innerRadius': 6, 'temperature': {'model': 'shakura-sunyaev', 'peak': 5000}}, 'formats': ['npz']}\
            """);
        Spot hottest =
                spots(line).stream().max(Comparator.comparing(Spot::kelvin)).orElseThrow();
        assertThat(hottest.r()).isCloseTo(6 * 49 / 36.0, within(0.005));
        assertThat(hottest.kelvin()).isCloseTo(5000, within(0.01));
    }

    @Test
    void anAccretionRateAndTheMassGiveKelvins() {
        Rendered heated = scene("'mass': 2", 60, "'temperature': {'model': 'shakura-sunyaev', 'accretionRate': 90}");
        assertThat(heated.job().get("warnings")).isEmpty();
        assertThat(spots(heated)).allSatisfy(spot -> {
            double metres = spot.r() * 2 * SOLAR_GM / (C * C);
            double flux = 3 * 2 * SOLAR_GM * 90 / (8 * Math.PI * Math.pow(metres, 3)) * (1 - Math.sqrt(6 / spot.r()));
            assertThat(5.670374419e-8 * Math.pow(spot.kelvin(), 4)).isCloseTo(flux, withinPercentage(1e-6));
        });
        assertThat(scene("'mass': 2", 60, "'shift': 'both'")
                        .job()
                        .at("/warnings/0/pointer")
                        .asString())
                .isEqualTo("/blackHole/mass");
    }

    @Test
    void customIsAPowerLawBetweenTheRims() {
        assertThat(spots(scene("", 60, "'temperature': {'model': 'custom', 'inner': 9000, 'outer': 1000}")))
                .allSatisfy(spot ->
                        assertThat(spot.kelvin()).isCloseTo(9000 * Math.pow(spot.r() / 6, -2), within(1e-6)));
    }

    /** Along the axis L = 0, so the light leaves at right angles to the gas. */
    @ParameterizedTest
    @CsvSource({
        "both, exact", "gravitational, exact", "doppler, exact", "none, exact",
        "both, approximate", "gravitational, approximate", "doppler, approximate", "none, approximate"
    })
    void shiftsSeenAlongTheAxisHaveClosedForms(String shift, String model) {
        assertThat(spots(scene("", 0, "'shift': '%s', 'shiftModel': '%s'".formatted(shift, model))))
                .allSatisfy(spot -> {
                    double r = spot.r();
                    boolean exact = model.equals("exact");
                    double gravity = Math.sqrt((1 - 2 / r) / (exact ? 1 - 2 / 50.0 : 1));
                    double motion = Math.sqrt(exact ? (1 - 3 / r) / (1 - 2 / r) : 1 - 1 / r);
                    double expected = switch (shift) {
                        case "both" -> gravity * motion;
                        case "gravitational" -> gravity;
                        case "doppler" -> motion;
                        default -> 1;
                    };
                    assertThat(spot.g()).isCloseTo(expected, within(1e-12));
                });
    }

    /** Without spin, the exact g gives the photon's L/E, and its pixel gives its impact parameter. */
    @Test
    void theApproximateDopplerAngleIsTakenInFlatSpace() {
        double[][] exact = scene("", 70, "'shift': 'both'").layer("redshift");
        assertThat(spots(scene("", 70, "'shift': 'doppler', 'shiftModel': 'approximate'")))
                .allSatisfy(spot -> {
                    double r = spot.r();
                    double energy = Math.sqrt(1 - 2 / 50.0);
                    double l =
                            (1 - Math.sqrt(1 - 3 / r) / (energy * exact[spot.row()][spot.column()])) * Math.pow(r, 1.5);
                    double tan =
                            Math.hypot(spot.column() - 15.5, spot.row() - 11.5) / 16 * Math.tan(Math.toRadians(25));
                    double impact = 50 * Math.sin(Math.atan(tan)) / energy;
                    double cos = l / r / Math.sqrt(1 + 2 * impact * impact / (r * r * r));
                    assertThat(spot.g()).isCloseTo(Math.sqrt(1 - 1 / r) / (1 - cos / Math.sqrt(r)), within(1e-9));
                });
    }

    @Test
    void theApproximationSaysWhereItFails() {
        String tooFast = """
            {"blackHole": {"cosmologicalConstant": -0.012}, "disk": {"shiftModel": "approximate"}}\
            """;
        assertThat(api.post("/v1/renders", tooFast).faults().get("/disk/shiftModel"))
                .contains("speed of light", "exact");
        Rendered deep = Rendered.of(
                api,
                "{'blackHole': {'spin': 0.99}, 'disk': {'shiftModel': 'approximate'}, 'image': {'width': 8, 'height':"
                        + " 8}}");
        assertThat(deep.job().findValuesAsString("code")).containsExactly("disk-in-ergoregion");
    }

    @ParameterizedTest
    @ValueSource(strings = {"blackbody", "redshift", "plain"})
    void thePapersLawsSetTheLargestChannel(String color) {
        String disk = "'color': '" + color + "', 'temperature': {'peak': 6000}, 'brightness': ";
        Rendered wien = scene("", 70, disk + "{'law': 'wien-peak', 'scale': 60}");
        BufferedImage wienPicture = wien.picture();
        BufferedImage linearPicture = scene("", 70, disk + "{'law': 'linear'}").picture();
        assertThat(spots(wien)).allSatisfy(spot -> {
            double peak = 60 * 4.0957e-21 * Math.pow(spot.kelvin(), 5) * spot.g();
            assertThat(largest(wienPicture, spot)).isCloseTo(level(peak / 2), within(1.0));
            assertThat(largest(linearPicture, spot)).isCloseTo(level(spot.g() * (18 - spot.r()) / 12 / 2), within(1.0));
        });
    }

    @Test
    void theRedshiftColourIsRedBelowOneAndBlueAbove() {
        Rendered shifted = scene("", 70, "'color': 'redshift', 'shift': 'doppler'");
        BufferedImage picture = shifted.picture();
        assertThat(spots(shifted))
                .filteredOn(spot -> Math.abs(spot.g() - 1) > 0.01 && largest(picture, spot) > 50)
                .hasSizeGreaterThan(20)
                .allSatisfy(spot -> {
                    int rgb = picture.getRGB(spot.column(), spot.row());
                    assertThat((rgb & 255) > (rgb >> 16 & 255)).isEqualTo(spot.g() > 1);
                });
        Rendered unshifted = scene("", 70, "'color': 'redshift', 'shift': 'none'");
        BufferedImage grey = unshifted.picture();
        assertThat(spots(unshifted))
                .allSatisfy(spot -> assertThat((grey.getRGB(spot.column(), spot.row()) & 0xFFFFFF) % 0x010101)
                        .isZero());
    }

    @Test
    void siUnitsGiveTheSamePictureInMetresAndSeconds() {
        double m = 10 * SOLAR_GM / (C * C);
        String request = """
            {'units': '%s', 'blackHole': {'spin': 0.5, 'cosmologicalConstant': %s}, 'camera': {'distance': %s, 'fov': 50},
             'disk': {'innerRadius': %s, 'outerRadius': %s, 'temperature': {'accretionRate': 1000}},
             'image': {'width': 32, 'height': 24}, 'formats': ['npz'], 'layers': ['radius', 'redshift', 'temperature', 'delay']}\
            """;
        Rendered plain = Rendered.of(api, request.formatted("geometric", 1e-4, 50, 6, 15));
        Rendered si = Rendered.of(api, request.formatted("si", 1e-4 / (m * m), 50 * m, 6 * m, 15 * m));
        assertThat(spots(si)).hasSameSizeAs(spots(plain)).allSatisfy(spot -> {
            int row = spot.row();
            int column = spot.column();
            assertThat(spot.r()).isCloseTo(m * plain.layer("radius")[row][column], withinPercentage(1e-6));
            assertThat(spot.kelvin()).isCloseTo(plain.layer("temperature")[row][column], withinPercentage(1e-4));
            assertThat(si.layer("delay")[row][column])
                    .isCloseTo(m / C * plain.layer("delay")[row][column], withinPercentage(1e-6));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'temperature': {'model': 'custom', 'peak': 4000}    | /disk/temperature/peak
        'temperature': {'inner': 4000}                      | /disk/temperature/inner
        'shift': 'none', 'shiftModel': 'approximate'        | /disk/shiftModel
        'brightness': {'law': 'linear', 'scale': 2}         | /disk/brightness/scale
        'brightness': {'law': 'wien-peak'}, 'shift': 'none' |
        """)
    void idleFieldsAreNamedAndTheEchoGivesTheSameJob(String disk, String idle) {
        Rendered first = scene("", 70, disk);
        assertThat(first.job().findValuesAsString("pointer")).isEqualTo(idle == null ? List.of() : List.of(idle));
        Rendered again = Rendered.of(api, first.job().get("request").toString());
        assertThat(again.job().get("warnings")).isEqualTo(first.job().get("warnings"));
        assertThat(again.file("image.png")).isEqualTo(first.file("image.png"));
    }

    @Test
    void aPeakAndAnAccretionRateExcludeEachOther() {
        assertThat(api.post("/v1/renders", "{\"disk\": {\"temperature\": {\"peak\": 5000, \"accretionRate\": 1}}}")
                        .faults())
                .containsOnlyKeys("/disk/temperature/accretionRate");
    }

    private Rendered scene(String hole, double inclination, String disk) {
        return Rendered.of(api, """
            {'blackHole': {%s}, 'camera': {'distance': 50, 'inclination': %s, 'fov': 50},
             'disk': {'innerRadius': 6, 'outerRadius': 18, %s}, 'formats': ['png', 'npz'],
             'image': {'width': 32, 'height': 24, 'samples': 1, 'bloom': 0, 'exposure': -1}}\
            """.formatted(hole, inclination, disk));
    }

    private static List<Spot> spots(Rendered render) {
        double[][] g = render.layer("redshift");
        List<Spot> spots = new ArrayList<>();
        for (int row = 0; row < g.length; row++) {
            for (int column = 0; column < g[row].length; column++) {
                if (!Double.isNaN(g[row][column])) {
                    spots.add(new Spot(
                            row,
                            column,
                            render.layer("radius")[row][column],
                            g[row][column],
                            render.layer("temperature")[row][column]));
                }
            }
        }
        assertThat(spots).hasSizeGreaterThan(20);
        return spots;
    }

    private static double largest(BufferedImage picture, Spot spot) {
        int rgb = picture.getRGB(spot.column(), spot.row());
        return Math.max(rgb & 255, Math.max(rgb >> 8 & 255, rgb >> 16 & 255));
    }

    private static double level(double light) {
        return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(Math.min(light, 1), 1 / 2.4) - 0.055);
    }
}
