package umbra.engine.plasma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static umbra.engine.stokes.StokesSamples.I;
import static umbra.engine.stokes.StokesSamples.Q;
import static umbra.engine.stokes.StokesSamples.U;
import static umbra.engine.stokes.StokesSamples.V;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Progress;
import umbra.engine.Reference;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.observation.Telescope;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

class PlasmaTest {

    private static ObjectNode request(String reference) {
        return (ObjectNode) Reference.observation(reference).get("request");
    }

    private static ObjectNode with(ObjectNode request, String part, String field, double value) {
        ObjectNode changed = request.deepCopy();
        changed.withObject(part).put(field, value);
        return changed;
    }

    private static StokesImage measure(Object request) {
        return PlasmaScenes.measure(Scenes.of(request.toString()), Kernel.fastest(), Progress.NONE);
    }

    private static double difference(StokesImage one, StokesImage other, int parameter) {
        return IntStream.range(0, 144)
                .mapToDouble(pixel -> Math.abs(one.plane(parameter)[pixel] - other.plane(parameter)[pixel]))
                .sum();
    }

    static Stream<Arguments> references() {
        return PlasmaScenes.REFERENCES.stream()
                .flatMap(name -> Stream.of(Arguments.of(name, "standard", 1e-3), Arguments.of(name, "high", 1e-4)));
    }

    @ParameterizedTest
    @MethodSource("references")
    void bothKernelsMeetTheReference(String name, String accuracy, double allowed) {
        ObjectNode request = request(name).put("accuracy", accuracy);
        JsonNode layers = Reference.observation(name).get("layers");
        Scene scene = Scenes.of(request.toString());
        StokesImage image = PlasmaScenes.measure(scene, Kernel.fastest(), Progress.NONE);
        StokesImage scalar = PlasmaScenes.measure(scene, Kernel.SCALAR, Progress.NONE);

        PlasmaScenes.assertMeets(layers, image, allowed);
        assertThat(scalar).usingRecursiveComparison().isEqualTo(image);
        for (int subring = 0; layers.has("subring" + subring); subring++) {
            double[] ring = measure(request.put("subring", subring)).plane(I);
            assertThat(PlasmaScenes.error(ring, layers.get("subring" + subring)))
                    .isLessThan(allowed * image.total().i());
        }
    }

    /** From their table of total fluxes. */
    @ParameterizedTest
    @CsvSource({"1, 1.6465", "2, 1.4360", "3, 0.4418", "4, 0.2710", "5, 0.0255"})
    void theCloudsHaveTheFluxesOfGoldEtAl(int test, double janskys) {
        ObjectNode request = request("cloud-" + test);
        request.withObject("image").put("width", 128).put("height", 128);
        assertThat(measure(request).total().i()).isCloseTo(janskys, withinPercentage(2));
    }

    /** Without spin, rotation or infall the gas outside the ISCO is at rest, so g² = 1 − 2/r all over its surface. */
    @ParameterizedTest
    @CsvSource({"false, 230e9", "true, 230e9", "true, 5e9"})
    void veryDeepGasShinesAsABlackbodyAtItsSurface(boolean polarized, double frequency) {
        StokesImage image = measure("""
            {'blackHole': {'mass': 4e6}, 'camera': {'projection': 'bardeen', 'inclination': 60, 'halfWidth': 8},
             'plasma': {'density': 1e17, 'thickness': 50, 'outerRadius': 20, 'rotation': 0, 'field': {'vertical': 1}},
             'image': {'width': 4, 'height': 4, 'samples': 1},
             'observation': {'frequency': %s, 'distance': 8000, 'polarization': %s}}""".formatted(frequency, polarized));

        double kelvin = Math.sqrt(1 - 2 / 20.0) * 3e11 * Math.pow(20, -0.84);
        double planck = 2e26
                * 6.62607015e-34
                * Math.pow(frequency, 3)
                / Math.pow(299_792_458, 2)
                / Math.expm1(6.62607015e-34 * frequency / (1.380649e-23 * kelvin));
        double pixel = 4 * 4e6 * 1476.625 / (8000 * 3.0856776e16);
        assertThat(Arrays.stream(image.plane(I)).boxed())
                .allSatisfy(flux -> assertThat(flux).isCloseTo(planck * pixel * pixel, withinPercentage(0.1)));
        assertThat(Arrays.stream(image.plane(StokesSamples.OPTICAL_DEPTH)).min().orElseThrow())
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"riaf", "riaf-knds", "cloud-3"})
    void subringsAddUpToThePicture(String name) {
        StokesImage whole = measure(request(name));
        List<StokesImage> rings = IntStream.range(0, 6)
                .mapToObj(ring -> measure(request(name).put("subring", ring)))
                .toList();

        for (int parameter = I; parameter <= V && whole.has(parameter); parameter++) {
            double[] rest = whole.plane(parameter).clone();
            for (StokesImage ring : rings) {
                double[] part = ring.plane(parameter);
                Arrays.setAll(rest, pixel -> rest[pixel] - part[pixel]);
            }
            assertThat(Arrays.stream(rest).map(Math::abs).sum())
                    .isLessThan(1e-3 * whole.total().i());
        }
    }

    @Test
    void reversingTheFieldOfThinGasReversesV() {
        ObjectNode thin = with(request("riaf"), "plasma", "density", 3e4);
        double[] along = measure(thin).plane(V);
        double[] against = measure(with(thin, "/plasma/field", "toroidal", -1)).plane(V);

        double size = Arrays.stream(along).map(Math::abs).sum();
        assertThat(IntStream.range(0, 144)
                        .mapToDouble(pixel -> Math.abs(along[pixel] + against[pixel]))
                        .sum())
                .isLessThan(0.01 * size);
    }

    /** The middle ray of an odd picture is a principal one, on which the Walker–Penrose constant is 0. */
    @ParameterizedTest
    @CsvSource({"0, 60", "0.9, 50"})
    void aPrincipalRayHasTheLightOfItsNeighbours(double spin, double inclination) {
        StokesImage image = measure("""
            {'blackHole': {'spin': %s, 'mass': 4e6}, 'plasma': {'thickness': 0.6, 'field': {'toroidal': 1, 'vertical': 1}},
             'camera': {'projection': 'bardeen', 'inclination': %s, 'halfWidth': 0.03, 'center': [%s, 0]},
             'image': {'width': 3, 'height': 3, 'samples': 1}, 'observation': {'polarization': true}}""".formatted(spin, inclination, -spin * Math.sin(Math.toRadians(inclination))));

        assertThat(image.total().linearPolarization()).isGreaterThan(0.1);
        for (int parameter = I; parameter <= V; parameter++) {
            double[] plane = image.plane(parameter);
            assertThat(plane[4]).isCloseTo((plane[3] + plane[5]) / 2, within(3e-3 * image.plane(I)[4]));
        }
    }

    @Test
    void aTranslucentDiskShinesThroughFaintGasAsItDoesWithout() {
        ObjectNode request =
                with(with(request("disk-in-plasma"), "plasma", "density", 1e-3), "disk", "opticalDepth", 0.3);
        StokesImage inGas = measure(request);
        StokesImage alone = measure(request.without("plasma"));

        for (int parameter = I; parameter <= U; parameter++) {
            assertThat(difference(inGas, alone, parameter))
                    .isLessThan(1e-6 * alone.total().i());
        }
    }

    @Test
    void aDiskThatHidesNothingLeavesTheGasAsItIs() {
        ObjectNode request = with(request("disk-in-plasma"), "disk", "opticalDepth", 1e-7);
        StokesImage withDisk = measure(request);
        StokesImage alone = measure(request.without("disk"));

        for (int parameter = I; parameter <= V; parameter++) {
            assertThat(difference(withDisk, alone, parameter))
                    .isLessThan(1e-3 * alone.total().i());
        }
    }

    @Test
    void randomScenesAreFiniteAndNoMoreThanFullyPolarized() {
        Random random = new Random(17);
        for (int i = 0; i < 40; i++) {
            String request = PlasmaScenes.random(random);
            StokesImage image = measure(request);
            for (int pixel = 0; pixel < image.plane(I).length; pixel++) {
                double polarized =
                        Math.hypot(Math.hypot(image.plane(Q)[pixel], image.plane(U)[pixel]), image.plane(V)[pixel]);
                assertThat(image.plane(I)[pixel]).as(request).isFinite().isGreaterThanOrEqualTo(polarized);
                assertThat(image.plane(StokesSamples.OPTICAL_DEPTH)[pixel])
                        .as(request)
                        .isFinite()
                        .isNotNegative();
            }
        }
    }

    @Test
    void aPixelDoesNotDependOnTheRaysBesideIt() {
        Random random = new Random(18);
        for (int i = 0; i < 6; i++) {
            String request = PlasmaScenes.random(random);
            StokesImage whole = measure(request);
            StokesImage one = new Telescope(Scenes.of(request), Kernel.fastest(), Workers.CALLER)
                    .measure(new Tile(2, 3, 1, 1, 0), false)
                    .image();
            assertThat(one.total()).as(request).isEqualTo(whole.sum(2, 3, 1, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "riaf, thickness, 0.005",
        "riaf-cold, temperature, 2e10",
        "riaf, density, 1e11",
        "cloud-5, absorption, 1e-8"
    })
    void theEstimateOfWorkHolds(String name, String field, double value) {
        ObjectNode request = with(request(name), "plasma", field, value);
        request.withObject("image").put("width", 44).put("height", 44);
        Scene scene = Scenes.of(request.toString());
        DoubleAdder spent = new DoubleAdder();
        PlasmaScenes.measure(scene, Kernel.fastest(), new Progress() {
            @Override
            public void checkCancelled() {}

            @Override
            public void spend(double coreSeconds) {
                spent.add(coreSeconds);
            }
        });
        assertThat(Telescope.coreSeconds(scene) / spent.sum()).isBetween(0.8, 2.0);
    }
}
