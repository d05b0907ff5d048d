package umbra.engine.trace;

import umbra.engine.Progress;

/**
 * The fast tracer. It flies a few dozen rays at a time, in step. Neighbours take much the same steps, so few lanes of
 * a vector stand idle, and the processor foresees the pilot's choices.
 */
public final class MinoTracer implements Tracer {

    /** About a millisecond's work. */
    private static final int ROUNDS_PER_CHECK = 256;

    private final double[] lanes = new double[Lanes.SIZE];
    private final Launch launch;
    private final Leapfrog leapfrog;
    private final Leapfrog timedLeapfrog;
    private final EndPilot endPilot;
    private final DelayPilot delayPilot;
    private final boolean fromInfinity;
    private int rounds;

    public MinoTracer(Stage stage, Accuracy accuracy, Kernel kernel) {
        RayEquations equations = new RayEquations(stage);
        StepControl control = new StepControl(equations, accuracy);
        Passes passes = kernel.passes();
        launch = passes.launch(equations);
        leapfrog = passes.leapfrog(equations, control.runs(), false);
        timedLeapfrog = passes.leapfrog(equations, control.runs(), true);
        endPilot = new EndPilot(lanes, equations, control, passes);
        delayPilot = new DelayPilot(lanes, equations, control);
        fromInfinity = stage.observer().isAtInfinity();
    }

    @Override
    public void trace(Rays rays, RayEnds ends, Progress progress) {
        fly(endPilot, leapfrog, rays, ends, progress);
    }

    @Override
    public void addDelays(Rays rays, RayEnds ends, Progress progress) {
        if (!fromInfinity) {
            fly(delayPilot, timedLeapfrog, rays, ends, progress);
        }
    }

    private void fly(Pilot pilot, Leapfrog step, Rays rays, RayEnds ends, Progress progress) {
        for (int first = 0; first < rays.size(); first += Lanes.CAPACITY) {
            int count = Math.min(Lanes.CAPACITY, rays.size() - first);
            long launched = -1L >>> (Lanes.CAPACITY - count);
            rays.board(first, count, lanes);
            launch.run(lanes, launched);
            long live = pilot.begin(launched, first, ends);
            for (int steps = 1; live != 0; steps++) {
                if (++rounds % ROUNDS_PER_CHECK == 0) {
                    progress.checkCancelled();
                }
                step.run(lanes, live);
                live = pilot.steer(live, first, steps, ends);
            }
        }
    }
}
