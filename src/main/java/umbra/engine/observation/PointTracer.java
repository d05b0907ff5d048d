package umbra.engine.observation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/** Sends rays through points of a picture, and has the source of light evaluate them. It serves one thread. */
final class PointTracer {
    private final Viewport viewport;
    private final RayBatch batch;
    private final boolean interpolates;
    private final StokesSource.Sampler sampler;
    private final StokesSamples samples = new StokesSamples(Tile.MAX_RAYS);
    private final double[] solidAngles = new double[Tile.MAX_RAYS];

    /** The rays of interpolated centres, since the batch's own are then those of the lattice. */
    private final Rays centres = new Rays(Tile.MAX_RAYS);

    PointTracer(Scene scene, Kernel kernel, Progress progress) {
        Observation observation = requireNonNull(scene.observation());
        viewport = scene.viewport();
        batch = new RayBatch(scene, kernel, Tile.MAX_RAYS, progress);
        interpolates = scene.interpolatesRays();
        sampler = observation.source().newSampler(observation.frequency(), kernel, progress);
    }

    /**
     * Finds the light of the points from this one on.
     *
     * @param stats counts those that have a weight as the centres of pixels
     */
    void measure(SamplePoints points, int from, @Nullable RenderStats stats) {
        for (int first = from; first < points.size; first += Tile.MAX_RAYS) {
            Rays rays = aim(points, first);
            int count = rays.size();
            samples.clear(count);
            sampler.sample(rays, () -> hits(points), samples);
            for (int channel = 0; channel < StokesSamples.CHANNELS; channel++) {
                if (channel != StokesSamples.OPTICAL_DEPTH) {
                    toFlux(samples.channel(channel), count);
                }
                System.arraycopy(samples.channel(channel), 0, points.channels[channel], first, count);
            }
            for (int ray = 0; ray < count; ray++) {
                points.routes[first + ray] = samples.route(ray);
                if (stats != null && points.weights[first + ray] > 0) {
                    stats.countPixel(samples.fate(ray));
                }
            }
        }
    }

    /** Adds the light of the points, each by its weight and its solid angle. */
    void addTo(StokesSource.Spectrometer spectrometer, SamplePoints points) {
        for (int first = 0; first < points.size; first += Tile.MAX_RAYS) {
            Rays rays = aim(points, first);
            for (int ray = 0; ray < rays.size(); ray++) {
                solidAngles[ray] *= points.weights[first + ray];
            }
            spectrometer.add(rays, () -> hits(points), solidAngles);
        }
    }

    /** The rays of a batch of points, from this one on. It notes their solid angles. */
    private Rays aim(SamplePoints points, int first) {
        Rays rays = interpolates && points.centresOf != null ? centres : batch.rays();
        rays.clear();
        for (int point = first; point < Math.min(first + Tile.MAX_RAYS, points.size); point++) {
            viewport.addRay(points.columns[point], points.rows[point], rays);
            solidAngles[point - first] = viewport.solidAngleAt(points.columns[point], points.rows[point]);
        }
        return rays;
    }

    private RayHits hits(SamplePoints points) {
        Tile tile = points.centresOf;
        return interpolates && tile != null ? batch.interpolator().hitsOf(viewport, tile) : batch.traceAndTime();
    }

    private void toFlux(double[] intensities, int count) {
        for (int ray = 0; ray < count; ray++) {
            intensities[ray] *= solidAngles[ray];
        }
    }
}
