package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.ImpossibleSpacetimeException;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngWriter;
import umbra.renders.Scenes;
import umbra.web.problem.ProblemException;

/** What holds for every hole and every camera. */
class RenderPropertiesTest {

    private static final Outputs LAYERS = new Outputs(
            false,
            Stream.of(Layer.values()).filter(layer -> !layer.isObserved()).collect(Collectors.toSet()),
            Units.GEOMETRIC);
    private static final Outputs EVERYTHING = new Outputs(true, LAYERS.layers(), Units.GEOMETRIC);

    /** @param height the camera's place above the horizon, or NaN for the default */
    record Shot(
            double spin,
            double charge,
            double constant,
            double height,
            double inclination,
            double fov,
            double yaw,
            String extra) {

        Scene scene(double tilt, int width, int rows) {
            try {
                var exterior = new Spacetime(spin, charge, constant).exterior();
                double distance = exterior.min() + height;
                distance = distance >= exterior.max() ? exterior.at(height / (1 + height)) : distance;
                return Scenes.of(
                        "{'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, 'image': {'width': %d, 'height': %d, 'samples': 4}, %s, 'camera': {%s%s'inclination': %s, 'yaw': %s}}"
                                .formatted(
                                        spin,
                                        charge,
                                        constant,
                                        width,
                                        rows,
                                        extra,
                                        Double.isNaN(height) ? "" : "'distance': " + distance + ", ",
                                        Double.isNaN(fov) ? "" : "'fov': " + fov + ", ",
                                        tilt,
                                        yaw));
            } catch (ImpossibleSpacetimeException | ProblemException refused) {
                Assume.that(false);
                throw refused;
            }
        }
    }

    @Provide
    Arbitrary<Shot> shots() {
        Arbitrary<Double> none = Arbitraries.just(Double.NaN);
        Arbitrary<Double> spin =
                Arbitraries.oneOf(Arbitraries.of(0.0, 1.0, -1.0, 0.998), even(-1, 1), even(-1, 1), signed(-9, 3));
        Arbitrary<Double> charge = Arbitraries.oneOf(
                Arbitraries.of(0.0, 0.0, 0.0, 1.0), Arbitraries.just(0.0), even(0, 1.2), signed(-9, 3));
        Arbitrary<Double> constant = Arbitraries.oneOf(Arbitraries.just(0.0), signed(-5, -1), signed(-40, 3));
        return Combinators.combine(
                        spin,
                        charge,
                        constant,
                        Arbitraries.oneOf(none, decades(-1, 2), decades(-5, 12)),
                        Arbitraries.oneOf(
                                Arbitraries.of(0.0, 90.0, 0.015625),
                                Arbitraries.integers().between(0, 180).map(i -> (double) i)),
                        Arbitraries.oneOf(none, none, even(1, 179), decades(-10, 0)),
                        Arbitraries.oneOf(Arbitraries.just(0.0), Arbitraries.of(0.0, 90.0, 180.0), even(-180, 180)),
                        Arbitraries.of("'accuracy': 'standard'", "'accuracy': 'high'", "'disk': {'enabled': false}"))
                .as(Shot::new);
    }

    @Property(seed = "11", tries = 600, shrinking = ShrinkingMode.OFF)
    void noRayIsLost(@ForAll("shots") Shot shot) {
        Band band = bands(shot.scene(shot.inclination(), 15, 9), LAYERS, Kernel.VECTOR, Workers.CALLER)
                .get(0);

        assertThat(band.layer(Layer.FATE)).doesNotContain(Fate.UNRESOLVED.code());
        for (int pixel = 0; pixel < 15 * 9; pixel++) {
            if (band.layer(Layer.FATE)[pixel] == Fate.DISK.code()) {
                assertThat(value(band, Layer.REDSHIFT, pixel)).isPositive().isFinite();
                assertThat(value(band, Layer.TEMPERATURE, pixel))
                        .isNotNegative()
                        .isFinite();
                assertThat(value(band, Layer.DELAY, pixel)).isFinite();
                assertThat(value(band, Layer.PHI, pixel)).isBetween(-Math.PI, Math.PI);
            }
        }
    }

    @Property(seed = "12", tries = 150, shrinking = ShrinkingMode.OFF)
    void theViewFromBelowMirrorsTheViewFromAbove(@ForAll("shots") Shot shot) {
        Band above = bands(shot.scene(shot.inclination(), 11, 7), LAYERS, Kernel.VECTOR, Workers.CALLER)
                .get(0);
        Band below = bands(shot.scene(180 - shot.inclination(), 11, 7), LAYERS, Kernel.VECTOR, Workers.CALLER)
                .get(0);

        for (int pixel = 0; pixel < 11 * 7; pixel++) {
            int mirrored = (6 - pixel / 11) * 11 + pixel % 11;
            for (Layer layer : LAYERS.layers()) {
                double expected =
                        layer == Layer.THETA ? Math.PI - value(above, layer, pixel) : value(above, layer, pixel);
                double actual = value(below, layer, mirrored);
                assertThat(
                                Double.isNaN(expected)
                                        ? Double.isNaN(actual)
                                        : Math.abs(actual - expected) <= 1e-12 * Math.max(1, Math.abs(expected)))
                        .as("%s of pixel %d is %s, and not %s", layer, pixel, actual, expected)
                        .isTrue();
            }
        }
    }

    @Property(seed = "21", tries = 40, shrinking = ShrinkingMode.OFF)
    void reflectedRaysHaveTheBitsOfTracedOnes(@ForAll("shots") Shot any) {
        Shot shot =
                new Shot(0, any.charge(), any.constant(), any.height(), any.inclination(), any.fov(), 0, any.extra());
        int width = 2 * Tile.WIDTH + 6;
        Scene scene = shot.scene(shot.inclination(), width, 3);
        RayBatch batch = new RayBatch(scene, Kernel.VECTOR, 3 * width, Progress.NONE);
        RayHits traced = batch.traceTile(scene.viewport(), new Tile(0, 0, width, 3, 0));
        LayerValues values = new LayerValues(scene, LAYERS.layers(), Units.GEOMETRIC);

        Band band = bands(scene, EVERYTHING, Kernel.VECTOR, Workers.CALLER).get(0);

        assertThat(scene.hasMirroredRays()).isTrue();
        for (Layer layer : LAYERS.layers()) {
            double[] expected = new double[3 * width];
            values.read(layer, traced, batch, expected);
            assertThat(IntStream.range(0, 3 * width).mapToDouble(pixel -> value(band, layer, pixel)))
                    .as("%s", layer)
                    .isEqualTo(Arrays.stream(expected).boxed().toList());
        }
    }

    @Property(seed = "13", tries = 100, shrinking = ShrinkingMode.OFF)
    void bothKernelsGiveTheSameBits(@ForAll("shots") Shot shot) throws IOException {
        // An odd number of rays leaves the last vector part empty.
        Scene scene = shot.scene(shot.inclination(), 13, 7);

        assertThat(files(scene, Kernel.VECTOR, Workers.CALLER)).isEqualTo(files(scene, Kernel.SCALAR, Workers.CALLER));
    }

    @Property(seed = "14", tries = 12, shrinking = ShrinkingMode.OFF)
    void theBytesDoNotDependOnTheThreads(@ForAll("shots") Shot shot) throws IOException {
        Scene scene = shot.scene(shot.inclination(), 110, 70);
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            assertThat(files(scene, Kernel.VECTOR, new Workers(threads, 3, Progress.NONE)))
                    .isEqualTo(files(scene, Kernel.VECTOR, Workers.CALLER));
        } finally {
            threads.shutdown();
        }
    }

    @Example
    void aRenderStopsWithinTheTileThatItIsCancelledIn() {
        AtomicInteger checks = new AtomicInteger();
        List<Band> bands = new ArrayList<>();
        Progress cancelledSoon = new Progress() {
            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() > 2) {
                    throw new CancellationException();
                }
            }
        };
        Renderer renderer = new Renderer(
                Scenes.of("{'image': {'width': 90, 'height': 60}}"),
                LAYERS,
                Kernel.VECTOR,
                new Workers(Runnable::run, 1, cancelledSoon));

        assertThatThrownBy(() -> renderer.render(bands::add)).isInstanceOf(CancellationException.class);
        assertThat(bands).isEmpty();
    }

    private static byte[] files(Scene scene, Kernel kernel, Workers workers) throws IOException {
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        ByteArrayOutputStream layers = new ByteArrayOutputStream();
        PngWriter png =
                new PngWriter(picture, scene.image().width(), scene.image().height(), workers.executor());
        for (Band band : bands(scene, EVERYTHING, kernel, workers)) {
            png.write(band.rgb());
            EVERYTHING.layers().forEach(layer -> layers.writeBytes(band.layer(layer)));
        }
        png.finish();
        layers.writeTo(picture);
        return picture.toByteArray();
    }

    private static List<Band> bands(Scene scene, Outputs outputs, Kernel kernel, Workers workers) {
        List<Band> bands = new ArrayList<>();
        new Renderer(scene, outputs, kernel, workers).render(bands::add);
        return bands;
    }

    private static double value(Band band, Layer layer, int pixel) {
        ByteBuffer values = band.buffer(layer);
        return layer.holdsBytes() ? values.get(pixel) : values.getDouble(Double.BYTES * pixel);
    }

    private static Arbitrary<Double> even(double min, double max) {
        return Arbitraries.randomValue(random -> min + (max - min) * random.nextDouble());
    }

    private static Arbitrary<Double> decades(double min, double max) {
        return even(min, max).map(exponent -> Math.pow(10, exponent));
    }

    private static Arbitrary<Double> signed(double min, double max) {
        return Combinators.combine(decades(min, max), Arbitraries.of(-1, 1)).as((size, sign) -> size * sign);
    }
}
