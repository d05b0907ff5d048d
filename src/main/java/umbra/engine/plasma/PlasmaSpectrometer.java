package umbra.engine.plasma;

import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.disk.emission.Crossings;
import umbra.engine.disk.emission.DiskEmission;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;

/** Sums a plasma's light. The gas sets a ray's steps, so each frequency takes the rays anew. */
final class PlasmaSpectrometer implements StokesSource.Spectrometer {

    private final double[] frequencies;
    private final DoubleFunction<PlasmaTracer> tracers;
    private final @Nullable DiskEmission disk;
    private final Progress progress;
    private final StokesSamples samples = new StokesSamples(Tile.MAX_RAYS);
    private double[][] sums;

    PlasmaSpectrometer(
            double[] frequencies,
            DoubleFunction<PlasmaTracer> tracers,
            @Nullable DiskEmission disk,
            Progress progress) {
        this.frequencies = frequencies;
        this.tracers = tracers;
        this.disk = disk;
        this.progress = progress;
        sums = new double[StokesSamples.PARAMETERS][frequencies.length];
    }

    @Override
    public void add(Rays rays, Supplier<RayHits> tracing, double[] weights) {
        Crossings crossings = disk == null ? Crossings.NONE : disk.find(rays, tracing.get());
        for (int i = 0; i < frequencies.length; i++) {
            samples.clear(rays.size());
            tracers.apply(frequencies[i]).trace(rays, crossings, samples, progress);
            for (int parameter = 0; parameter < sums.length; parameter++) {
                for (int ray = 0; ray < rays.size(); ray++) {
                    sums[parameter][i] += weights[ray] * samples.channel(parameter)[ray];
                }
            }
        }
    }

    @Override
    public double[][] takeSums() {
        double[][] taken = sums;
        sums = new double[StokesSamples.PARAMETERS][frequencies.length];
        return taken;
    }
}
