package umbra.engine.observation;

import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.light.Observation;
import umbra.engine.light.StokesImage;
import umbra.engine.light.StokesSamples;
import umbra.engine.light.StokesSource;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/** Sends rays through points of a picture, and has the source of light evaluate them. It serves one thread. */
final class Probe {
    private final RayBatch batch;
    private final StokesSource.Sampler sampler;
    private final StokesSamples samples = new StokesSamples(Tile.MAX_RAYS);
    private final double[] weights = new double[Tile.MAX_RAYS];

    Probe(Scene scene, Observation observation, Kernel kernel, Progress progress) {
        batch = new RayBatch(scene, kernel, Tile.MAX_RAYS, progress);
        sampler = observation.source().newSampler(observation.frequency(), kernel, progress);
    }

    /**
     * Finds the light of the points from this one on.
     *
     * @param centres counts those that have a weight as the centres of pixels
     */
    void measure(Viewport viewport, SamplePoints points, int from, @Nullable Tally centres) {
        Rays rays = batch.rays();
        for (int first = from; first < points.size; first += Tile.MAX_RAYS) {
            int count = Math.min(Tile.MAX_RAYS, points.size - first);
            rays.clear();
            for (int point = first; point < first + count; point++) {
                viewport.addRay(points.columns[point], points.rows[point], rays);
                weights[point - first] = viewport.solidAngleAt(points.columns[point], points.rows[point]);
            }
            samples.clear(count);
            sampler.sample(rays, batch::traceAndTime, samples);
            for (int parameter = 0; parameter < StokesSamples.PARAMETERS; parameter++) {
                copyWeighted(samples.stokes(parameter), count, points.channels[parameter], first);
            }
            copyWeighted(samples.bolometric(), count, points.channels[SamplePoints.BOLOMETRIC], first);
            System.arraycopy(samples.opticalDepths(), 0, points.channels[StokesImage.OPTICAL_DEPTH], first, count);
            for (int ray = 0; ray < count; ray++) {
                points.routes[first + ray] = samples.route(ray);
                if (centres != null && points.weights[first + ray] > 0) {
                    centres.pixelsByFate[samples.fate(ray).code()]++;
                    centres.rays++;
                }
            }
        }
    }

    private void copyWeighted(double[] intensities, int count, double[] into, int at) {
        for (int ray = 0; ray < count; ray++) {
            into[at + ray] = weights[ray] * intensities[ray];
        }
    }

    /** Adds the light of the points, each by its weight and its solid angle. */
    void addTo(StokesSource.Spectrometer spectrometer, Viewport viewport, SamplePoints points) {
        Rays rays = batch.rays();
        for (int point = 0; point < points.size; ) {
            rays.clear();
            for (; point < points.size && rays.size() < Tile.MAX_RAYS; point++) {
                if (points.weights[point] > 0) {
                    weights[rays.size()] =
                            points.weights[point] * viewport.solidAngleAt(points.columns[point], points.rows[point]);
                    viewport.addRay(points.columns[point], points.rows[point], rays);
                }
            }
            if (rays.size() > 0) {
                spectrometer.add(rays, batch::traceAndTime, weights);
            }
        }
    }
}
