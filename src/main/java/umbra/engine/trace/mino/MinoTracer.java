package umbra.engine.trace.mino;

import umbra.engine.Progress;
import umbra.engine.WorkCounter;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;

/**
 * The fast tracer. It integrates a packet of a few dozen rays in lockstep. Neighbours take much the same steps, so few
 * lanes of a vector stand idle, and the controller's branches are well predicted.
 */
public final class MinoTracer implements Tracer {

    // The work that is counted: for each ray's substep, and for each step of a packet however few rays are left in it.
    private static final double SECONDS_PER_SUBSTEP = 3e-9;
    private static final double SECONDS_PER_PACKET_STEP = 0.6e-6;

    private final double[] lanes = new double[RayPacket.SIZE];
    private final RayLauncher launcher;
    private final Leapfrog leapfrog;
    private final Leapfrog timedLeapfrog;
    private final HitController hitController;
    private final DelayController delayController;
    private final DelayController roughDelayController;
    private final boolean fromInfinity;
    private final double secondsPerStep;

    public MinoTracer(TraceGeometry geometry, Accuracy accuracy, Kernel kernel) {
        RayEquations equations = new RayEquations(geometry);
        StepControl control = new StepControl(equations, accuracy);
        Passes passes = kernel.passes();
        launcher = passes.launcher(equations);
        Chart chart = Chart.of(lanes, equations);
        leapfrog = chart.leapfrog(passes, control.runs(), false);
        timedLeapfrog = chart.leapfrog(passes, control.runs(), true);
        hitController = new HitController(chart, control, passes);
        delayController = new DelayController(chart, control, DelayController.EXACT);
        roughDelayController = new DelayController(chart, control, DelayController.ROUGH);
        secondsPerStep = SECONDS_PER_SUBSTEP * control.runs() * (control.runs() + 1) / 2;
        fromInfinity = geometry.observer().isAtInfinity();
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        hits.reset(rays.size());
        integrate(hitController, leapfrog, rays, hits, progress);
    }

    @Override
    public void addDelays(Rays rays, RayHits hits, Progress progress) {
        if (!fromInfinity) {
            integrate(delayController, timedLeapfrog, rays, hits, progress);
        }
    }

    @Override
    public void addRoughDelays(Rays rays, RayHits hits, Progress progress) {
        if (!fromInfinity) {
            integrate(roughDelayController, timedLeapfrog, rays, hits, progress);
        }
    }

    private void integrate(RayController controller, Leapfrog step, Rays rays, RayHits hits, Progress progress) {
        WorkCounter work = new WorkCounter(progress);
        for (int first = 0; first < rays.size(); first += RayPacket.CAPACITY) {
            int count = Math.min(RayPacket.CAPACITY, rays.size() - first);
            long launched = -1L >>> (RayPacket.CAPACITY - count);
            rays.copyTo(first, count, lanes, RayPacket.FORWARD, RayPacket.RIGHT, RayPacket.UP);
            launcher.run(lanes, launched);
            long live = controller.begin(launched, first, hits);
            for (int steps = 1; live != 0; steps++) {
                work.add(SECONDS_PER_PACKET_STEP + secondsPerStep * Long.bitCount(live));
                step.run(lanes, live);
                live = controller.afterStep(live, steps, hits);
            }
        }
        work.flush();
    }
}
