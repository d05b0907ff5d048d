package umbra.engine.stokes;

import java.util.function.Supplier;
import umbra.engine.Progress;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/**
 * What a telescope sees of a scene in which nothing shines.
 *
 * @param secondsToTrace the estimate for one ray of the scene's tracer, which still finds the rays' fates
 */
public record DarkSource(double secondsToTrace) implements StokesSource {
    @Override
    public Sampler newSampler(double frequency, Kernel kernel, Progress progress) {
        return (rays, tracing, into) -> {
            RayHits hits = tracing.get();
            for (int ray = 0; ray < rays.size(); ray++) {
                into.setPath(ray, hits.fate(ray), 0);
            }
        };
    }

    @Override
    public Spectrometer newSpectrometer(double[] frequencies, Kernel kernel, Progress progress) {
        return new Spectrometer() {
            @Override
            public void add(Rays rays, Supplier<RayHits> hits, double[] weights) {}

            @Override
            public double[][] takeSums() {
                return new double[StokesSamples.PARAMETERS][frequencies.length];
            }
        };
    }

    @Override
    public double secondsPerRay(int frequencies) {
        return secondsToTrace;
    }
}
