package umbra.engine.observation;

import static java.util.Objects.requireNonNull;
import static umbra.engine.stokes.StokesSamples.OPTICAL_DEPTH;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.Stokes;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.mino.Kernel;

/** Measures an observed scene, tile by tile. A pixel depends only on the scene, and not on the threads or the parts. */
public final class Telescope {
    /** Some rows of a picture, before any beam. */
    public record Measurement(StokesImage image, RenderStats stats) {}

    /** With one sample, a cell may be in doubt about this share of the picture's flux. It falls with the samples. */
    private static final double TOLERANCE = 2e-3;

    // The small picture from which that flux is guessed.
    private static final int SURVEY_SIDE = 24;
    private static final int SURVEY_SAMPLES = 2;
    private static final double SURVEY_RAYS = 1500;

    private final Scene scene;
    private final Observation observation;
    private final Kernel kernel;
    private final Workers workers;
    private final ObjectPool<AdaptiveSampler> samplers;
    private final boolean adaptive;

    /** From a solid angle at the camera to one at the telescope. */
    private final double dilution;

    public Telescope(Scene scene, Kernel kernel, Workers workers) {
        this.scene = scene;
        this.kernel = kernel;
        this.workers = workers;
        observation = requireNonNull(scene.observation());
        double angle = observation.angleOfScreenUnit(scene.camera());
        dilution = angle * angle;
        adaptive = scene.image().samples() > 1;
        double tolerance = adaptive ? TOLERANCE / scene.image().samples() * roughFlux() : 0;
        samplers = new ObjectPool<>(() -> new AdaptiveSampler(scene, tolerance, kernel, workers.progress()));
    }

    /** A rough estimate of the work of measuring an observed scene's picture. */
    public static double coreSeconds(Scene scene) {
        return rays(scene) * secondsPerRay(scene, 1);
    }

    /** The same for its spectrum. With more than one sample, the picture's rays are first chosen again. */
    public static double spectrumSeconds(Scene scene, int frequencies) {
        return rays(scene) * secondsPerRay(scene, frequencies) + (scene.image().samples() > 1 ? coreSeconds(scene) : 0);
    }

    private static double secondsPerRay(Scene scene, int frequencies) {
        return requireNonNull(scene.observation()).source().secondsPerRay(frequencies)
                + RayBatch.secondsToTimeFeatures(scene);
    }

    public static double rays(Scene scene) {
        ImageSettings image = scene.image();
        return (double) image.width() * image.height()
                + (image.samples() > 1 ? SURVEY_RAYS + new SamplingScales(scene).extraRays(image) : 0);
    }

    private double roughFlux() {
        Scene small = scene.thumbnail(SURVEY_SIDE, SURVEY_SAMPLES);
        ImageSettings image = small.image();
        AdaptiveSampler sampler = new AdaptiveSampler(small, Double.POSITIVE_INFINITY, kernel, workers.progress());
        DoubleAdder flux = new DoubleAdder();
        sampler.sample(
                new Tile(0, 0, image.width(), image.height(), 1),
                new RenderStats(),
                points -> flux.add(weightedSum(points, StokesSamples.I)));
        return flux.sum();
    }

    /** The whole picture, without the optical depth. */
    public Measurement measure() {
        return measure(wholePicture(), false);
    }

    /** A block of the picture's pixels, as an image of their own. */
    public Measurement measure(Tile block, boolean opticalDepth) {
        StokesImage image = new StokesImage(block.columns(), block.rows(), observation.parameters(), opticalDepth);
        RenderStats total = new RenderStats();
        inTiles(
                block,
                (tile, sampler) -> {
                    RenderStats stats = new RenderStats();
                    int origin = (tile.top() - block.top()) * block.columns() + tile.left() - block.left();
                    sampler.sample(tile, stats, points -> {
                        addToPixels(points, tile, image, origin);
                        stats.addFlux(weightedSum(points, StokesSamples.BOLOMETRIC));
                    });
                    return stats;
                },
                total::add);
        return new Measurement(image, total);
    }

    /** The frame's I, Q, U and V in Jy at each frequency. All frequencies share the picture's rays. */
    public List<Stokes> spectrum(double[] frequencies) {
        ObjectPool<StokesSource.Spectrometer> spectrometers =
                new ObjectPool<>(() -> observation.source().newSpectrometer(frequencies, kernel, workers.progress()));
        double[][] total = new double[frequencies.length][StokesSamples.PARAMETERS];
        inTiles(
                wholePicture(),
                (tile, sampler) -> spectrometers.use(spectrometer -> {
                    sampler.addTo(spectrometer, tile);
                    return spectrometer.takeSums();
                }),
                sums -> {
                    for (int parameter = 0; parameter < observation.parameters(); parameter++) {
                        for (int i = 0; i < frequencies.length; i++) {
                            total[i][parameter] += dilution * sums[parameter][i];
                        }
                    }
                });
        return Arrays.stream(total).map(Stokes::of).toList();
    }

    private Tile wholePicture() {
        return new Tile(0, 0, scene.image().width(), scene.image().height(), 0);
    }

    private <T> void inTiles(Tile block, BiFunction<Tile, AdaptiveSampler, T> task, Consumer<T> consumer) {
        List<Tile> tiles = Tile.covering(
                block.left(), block.top(), block.columns(), block.rows(), scene.tileWidth(), adaptive ? 1 : 0);
        AtomicInteger done = new AtomicInteger();
        workers.inOrder(
                tiles.size(), index -> () -> samplers.use(sampler -> task.apply(tiles.get(index), sampler)), result -> {
                    consumer.accept(result);
                    workers.progress().report((double) done.incrementAndGet() / tiles.size());
                });
    }

    /** @param origin the index in the image of the tile's first pixel */
    private void addToPixels(SamplePoints points, Tile tile, StokesImage image, int origin) {
        int stride = tile.stride();
        for (int point = 0; point < points.size; point++) {
            double weight = points.weights[point];
            if (weight > 0 && (points.intensity(point) != 0 || image.has(OPTICAL_DEPTH))) {
                int own = points.pixels[point] - tile.ray(0, 0);
                int pixel = origin + own / stride * image.width() + own % stride;
                for (int parameter = 0; parameter < observation.parameters(); parameter++) {
                    image.plane(parameter)[pixel] += dilution * weight * points.channels[parameter][point];
                }
                if (image.has(OPTICAL_DEPTH)) {
                    image.plane(OPTICAL_DEPTH)[pixel] += weight * points.channels[OPTICAL_DEPTH][point];
                }
            }
        }
    }

    private static double weightedSum(SamplePoints points, int channel) {
        double sum = 0;
        for (int point = 0; point < points.size; point++) {
            sum += points.weights[point] * points.channels[channel][point];
        }
        return sum;
    }
}
