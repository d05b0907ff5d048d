package umbra.engine.disk.emission;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Camera;
import umbra.engine.disk.Disk;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.stokes.CameraNorth;
import umbra.engine.stokes.Planck;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/** The disk as a telescope sees it. */
public final class DiskStokes implements StokesSource {
    /** The work for each ray besides its tracing and its crossings. */
    private static final double SECONDS_PER_RAY = 0.03e-6;

    private final Disk disk;
    private final @Nullable CameraNorth north;

    private final double secondsToTrace;

    /** @param secondsToTrace the estimate for one ray of the scene's tracer */
    public DiskStokes(Disk disk, Spacetime spacetime, Camera camera, boolean polarized, double secondsToTrace) {
        this.disk = disk;
        this.secondsToTrace = secondsToTrace;
        north = polarized ? new CameraNorth(spacetime, camera) : null;
    }

    @Override
    public Sampler newSampler(double frequency, Kernel kernel, Progress progress) {
        DiskEmission emission = new DiskEmission(disk, north);
        return (rays, tracing, into) -> {
            RayHits hits = tracing.get();
            for (int ray = 0; ray < rays.size(); ray++) {
                into.setPath(ray, hits.fate(ray), route(hits, ray));
            }
            Crossings crossings = find(emission, rays, hits, progress);
            for (int row = 0; row < crossings.size(); row++) {
                int ray = crossings.ray(row);
                double intensity = crossings.intensity(row, frequency);
                into.channel(StokesSamples.I)[ray] += intensity;
                into.channel(StokesSamples.Q)[ray] += intensity * crossings.q(row);
                into.channel(StokesSamples.U)[ray] += intensity * crossings.u(row);
                into.channel(StokesSamples.BOLOMETRIC)[ray] += crossings.bolometric(row);
            }
        };
    }

    @Override
    public Spectrometer newSpectrometer(double[] frequencies, Kernel kernel, Progress progress) {
        DiskEmission emission = new DiskEmission(disk, north);
        BlackbodySum sum = new BlackbodySum(frequencies);
        return new Spectrometer() {
            @Override
            public void add(Rays rays, Supplier<RayHits> hits, double[] weights) {
                Crossings crossings = find(emission, rays, hits.get(), progress);
                for (int row = 0; row < crossings.size(); row++) {
                    double weight = weights[crossings.ray(row)] * crossings.dilutions[row];
                    sum.add(crossings.temperatures[row], weight, crossings.q(row), crossings.u(row));
                }
            }

            @Override
            public double[][] takeSums() {
                return sum.take();
            }
        };
    }

    /** The crossings, each dimmed by those before it. */
    private Crossings find(DiskEmission emission, Rays rays, RayHits hits, Progress progress) {
        Crossings crossings = emission.find(rays, hits);
        progress.spend(SECONDS_PER_RAY * rays.size() + secondsPerCrossing() * crossings.size());
        double passed = 1;
        for (int row = 1; row < crossings.size(); row++) {
            passed = crossings.ray(row) == crossings.ray(row - 1) ? passed * crossings.transmittance(row - 1) : 1;
            crossings.dilutions[row] *= passed;
        }
        return crossings;
    }

    private static int route(RayHits hits, int ray) {
        int route = 0;
        for (int hit = ray; hit != RayHits.NONE; hit = hits.next(hit)) {
            route = 31 * route + hits.route(hit);
        }
        return route;
    }

    @Override
    public boolean takesInterpolatedHits() {
        return true;
    }

    @Override
    public double secondsPerRay(int frequencies) {
        return secondsToTrace + SECONDS_PER_RAY + secondsPerCrossing();
    }

    private double secondsPerCrossing() {
        return DiskEmission.SECONDS_PER_CROSSING * (1 + disk.features().cost());
    }

    /** Whole decades, from far down the Rayleigh–Jeans slope to the Wien tail of the hottest ring. */
    @Override
    public Interval band() {
        double hottest = disk.atmosphere().colorCorrection() * disk.hottest();
        double decade = Math.rint(StrictMath.log10(Math.max(1, hottest) / Planck.KELVIN_PER_HERTZ));
        return new Interval(StrictMath.pow(10, decade - 2), StrictMath.pow(10, decade + 2));
    }
}
