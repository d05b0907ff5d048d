package umbra.engine.trace.mino;

import umbra.engine.Progress;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;

/**
 * The fast tracer. It flies a few dozen rays at a time, in step. Neighbours take much the same steps, so few lanes of
 * a vector stand idle, and the processor foresees the pilot's choices.
 */
public final class MinoTracer implements Tracer {

    /** About a millisecond's work. */
    private static final int ROUNDS_PER_CHECK = 256;

    private final double[] lanes = new double[RayPacket.SIZE];
    private final RayLauncher launcher;
    private final Leapfrog leapfrog;
    private final Leapfrog timedLeapfrog;
    private final HitController endPilot;
    private final DelayController delayPilot;
    private final boolean fromInfinity;
    private int rounds;

    public MinoTracer(TraceGeometry geometry, Accuracy accuracy, Kernel kernel) {
        RayEquations equations = new RayEquations(geometry);
        StepControl control = new StepControl(equations, accuracy);
        Passes passes = kernel.passes();
        launcher = passes.launch(equations);
        leapfrog = passes.leapfrog(equations, control.runs(), false);
        timedLeapfrog = passes.leapfrog(equations, control.runs(), true);
        endPilot = new HitController(lanes, equations, control, passes);
        delayPilot = new DelayController(lanes, equations, control);
        fromInfinity = geometry.observer().isAtInfinity();
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        hits.reset(rays.size());
        fly(endPilot, leapfrog, rays, hits, progress);
    }

    @Override
    public void addDelays(Rays rays, RayHits hits, Progress progress) {
        if (!fromInfinity) {
            fly(delayPilot, timedLeapfrog, rays, hits, progress);
        }
    }

    private void fly(RayController controller, Leapfrog step, Rays rays, RayHits hits, Progress progress) {
        for (int first = 0; first < rays.size(); first += RayPacket.CAPACITY) {
            int count = Math.min(RayPacket.CAPACITY, rays.size() - first);
            long launched = -1L >>> (RayPacket.CAPACITY - count);
            rays.board(first, count, lanes);
            launcher.run(lanes, launched);
            long live = controller.begin(launched, first, hits);
            for (int steps = 1; live != 0; steps++) {
                if (++rounds % ROUNDS_PER_CHECK == 0) {
                    progress.checkCancelled();
                }
                step.run(lanes, live);
                live = controller.steer(live, steps, hits);
            }
        }
    }
}
