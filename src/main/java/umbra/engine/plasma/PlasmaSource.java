package umbra.engine.plasma;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.emission.Crossings;
import umbra.engine.disk.emission.DiskEmission;
import umbra.engine.formula.Accelerator;
import umbra.engine.formula.Machine;
import umbra.engine.formula.Program;
import umbra.engine.formula.Runner;
import umbra.engine.plasma.path.GasBounds;
import umbra.engine.stokes.CameraNorth;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/** A plasma as a telescope sees it, with the disk inside it if there is one. */
public final class PlasmaSource implements StokesSource {

    /** So many rays along each side of the frame survey the gas. */
    private static final int SURVEY_SIDE = 12;

    private static final int OUTLIERS = 2;

    /** A survey and its program take as long as so many rays. */
    private static final double SURVEY_COST = 800;

    /**
     * A program with what its survey found.
     *
     * @param logUnit that of the frame's mean intensity, against which errors are measured
     */
    private record Tuning(PlasmaProgram variables, float logUnit, double stepsPerRay) {}

    private final Plasma plasma;
    private final PlasmaView view;
    private final double frequency;
    private final Accelerator accelerator;
    private final Observer observer;
    private final CameraNorth north;
    private final GasBounds bounds;
    private final Map<Double, Tuning> tunings = new ConcurrentHashMap<>();

    /** @param frequency the picture's, at which the work is estimated */
    public PlasmaSource(Plasma plasma, PlasmaView view, double frequency, Accelerator accelerator) {
        this.plasma = plasma;
        this.view = view;
        this.frequency = frequency;
        // A GPU's exponentials and roots may be less exact than ours.
        this.accelerator = view.accuracy() == Accuracy.STANDARD ? accelerator : Accelerator.NONE;
        observer = view.camera().observer(plasma.spacetime());
        north = new CameraNorth(plasma.spacetime(), view.camera());
        bounds = GasBounds.of(plasma.spacetime(), plasma.radii(), view.skyRadius());
    }

    public Plasma plasma() {
        return plasma;
    }

    /** The same with more gas or less. */
    public PlasmaSource withAmount(double amount) {
        return new PlasmaSource(plasma.withAmount(amount), view, frequency, accelerator);
    }

    /** Whether its rays are followed on a device beside the CPU. */
    public boolean isAccelerated() {
        return accelerator.isWorking();
    }

    @Override
    public Sampler newSampler(double atFrequency, Kernel kernel, Progress progress) {
        PlasmaTracer tracer = tracer(atFrequency, kernel);
        DiskEmission disk = diskEmission();
        return (rays, tracing, into) -> {
            RayHits hits = tracing.get();
            for (int ray = 0; ray < rays.size(); ray++) {
                into.setPath(ray, hits.fate(ray), route(hits, ray));
            }
            tracer.trace(rays, disk == null ? Crossings.NONE : disk.find(rays, hits), into, progress);
        };
    }

    /** The photon ring lies between the rays that fall in and those that escape, and a disk has edges of its own. */
    private int route(RayHits hits, int ray) {
        int end = hits.end(ray);
        int crossed = hits.fate(ray) == Fate.DISK ? hits.order(ray) + 1 : 0;
        return (crossed * 37 + hits.gapCrossings(end)) * 8 + hits.fate(end).code();
    }

    @Override
    public Spectrometer newSpectrometer(double[] frequencies, Kernel kernel, Progress progress) {
        return new PlasmaSpectrometer(frequencies, each -> tracer(each, kernel), diskEmission(), progress);
    }

    @Override
    public double secondsPerRay(int frequencies) {
        Tuning tuning = tuning(frequency);
        double stepping = tuning.stepsPerRay * tuning.variables.program.secondsPerStep();
        double surveying =
                SURVEY_COST * stepping / view.image().width() / view.image().height();
        return view.secondsToTrace() + frequencies * (PlasmaTracer.SECONDS_PER_RAY + stepping + surveying);
    }

    private @Nullable DiskEmission diskEmission() {
        return view.disk() == null ? null : new DiskEmission(view.disk(), view.polarized() ? north : null);
    }

    private PlasmaTracer tracer(double atFrequency, Kernel kernel) {
        Tuning tuning = tuning(atFrequency);
        Program program = tuning.variables.program;
        Runner runner = accelerator.runner(program, machine(program, kernel));
        return new PlasmaTracer(tuning.variables, runner, observer, north, tuning.logUnit);
    }

    private static Machine machine(Program program, Kernel kernel) {
        return kernel == Kernel.VECTOR ? Machine.inVectors(program) : new Machine(program);
    }

    private Tuning tuning(double atFrequency) {
        return tunings.computeIfAbsent(atFrequency, this::survey);
    }

    /** Follows a few rays, first to learn how bright the frame is, and then to count their steps. */
    private Tuning survey(double atFrequency) {
        PlasmaProgram variables = new PlasmaProgram(plasma, view, bounds, atFrequency);
        Machine machine = machine(variables.program, Kernel.fastest());
        Rays rays = new Rays(SURVEY_SIDE * SURVEY_SIDE);
        Viewport frame = new Viewport(
                        view.camera(), view.image().width(), view.image().height())
                .resized(SURVEY_SIDE, SURVEY_SIDE);
        for (int ray = 0; ray < SURVEY_SIDE * SURVEY_SIDE; ray++) {
            frame.addPixel(ray % SURVEY_SIDE, ray / SURVEY_SIDE, rays);
        }
        StokesSamples unused = new StokesSamples(rays.size());

        float logUnit = 0;
        double mean;
        do {
            PlasmaTracer rough = new PlasmaTracer(variables, machine, observer, north, logUnit);
            rough.trace(rays, Crossings.NONE, unused, Progress.NONE);
            // A ray that strikes a thin, bright ring by chance would make the tolerance too loose.
            mean = rough.values(variables.integrator.transfer().stokes().get(0), rays.size())
                            .sorted()
                            .limit(rays.size() - OUTLIERS)
                            .sum()
                    / rays.size();
            // In a wide frame the survey may miss the bright gas, which must not overflow.
            logUnit += (float) StrictMath.log(mean > 0 ? Math.max(mean, 1e-10) : 1e-6);
            // Far down a spectrum's tail, a small Doppler shift makes gas far brighter than its peak was guessed.
        } while (mean > 1e12 && logUnit < 1000);

        PlasmaTracer tuned = new PlasmaTracer(variables, machine, observer, north, logUnit);
        tuned.trace(rays, Crossings.NONE, unused, Progress.NONE);
        return new Tuning(
                variables, logUnit, tuned.values(variables.steps, rays.size()).sum() / rays.size());
    }
}
