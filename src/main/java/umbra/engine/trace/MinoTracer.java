package umbra.engine.trace;

import umbra.engine.Progress;

/** The fast tracer. It keeps a few dozen rays in flight, and gives a lane to the next ray as soon as it is free. */
public final class MinoTracer implements Tracer {

    /** About a millisecond's work. */
    private static final int ROUNDS_PER_CHECK = 256;

    private final double[] lanes = new double[Lanes.SIZE];
    private final Stepper stepper;
    private final Stepper.Shared shared;
    private final EndPilot endPilot;
    private final DelayPilot delayPilot;
    private final boolean fromInfinity;

    public MinoTracer(Stage stage, Accuracy accuracy, Kernel kernel) {
        StepControl control = new StepControl(stage, accuracy);
        RayEquations equations = new RayEquations(stage, control.extrapolation());
        stepper = kernel.stepper();
        shared = equations.shared();
        endPilot = new EndPilot(lanes, stage, equations, control);
        delayPilot = new DelayPilot(lanes, stage, equations, control);
        fromInfinity = stage.observer().isAtInfinity();
    }

    @Override
    public void trace(Rays rays, RayEnds ends, Progress progress) {
        fly(endPilot, rays, ends, progress);
    }

    @Override
    public void addDelays(Rays rays, RayEnds ends, Progress progress) {
        if (!fromInfinity) {
            fly(delayPilot, rays, ends, progress);
        }
    }

    private static boolean launch(Pilot pilot, int lane, int ray, Rays rays, RayEnds ends) {
        if (rays.isBlank(ray)) {
            ends.setOutside(ray);
            return false;
        }
        return pilot.launch(lane, ray, rays, ends);
    }

    private void fly(Pilot pilot, Rays rays, RayEnds ends, Progress progress) {
        int live = 0;
        int next = 0;
        for (int round = 0; ; round++) {
            if (round % ROUNDS_PER_CHECK == 0) {
                progress.checkCancelled();
            }
            while (live < Lanes.CAPACITY && next < rays.size()) {
                if (launch(pilot, live, next++, rays, ends)) {
                    live++;
                }
            }
            if (live == 0) {
                return;
            }
            stepper.step(lanes, live, shared);
            for (int lane = live - 1; lane >= 0; lane--) {
                if (pilot.arrived(lane, ends) && !(next < rays.size() && launch(pilot, lane, next++, rays, ends))) {
                    Lanes.move(lanes, --live, lane);
                }
            }
        }
    }
}
