package umbra.engine.trace;

import static umbra.engine.trace.Lanes.*;

/**
 * Follows the rays that met the disk once more, for the same Mino time, and integrates t in place of ψ. As a pass of
 * its own it costs nothing when no delay is wanted, and changes no other value when one is.
 */
final class DelayPilot implements Pilot {

    /** The integrand of t has its steepest part at the very start, where the error estimate sees least. */
    private static final double CAUTION = 10 * StepControl.CAUTION;

    private final double[] lanes;
    private final RayEquations equations;
    private final StepControl control;
    private final FarPole pole;

    DelayPilot(double[] lanes, Stage stage, RayEquations equations, StepControl control) {
        this.lanes = lanes;
        this.equations = equations;
        this.control = control;
        pole = FarPole.of(stage, equations);
    }

    @Override
    public boolean launch(int lane, int ray, Rays rays, RayEnds ends) {
        if (ends.fate(ray) != Fate.DISK) {
            return false;
        }
        equations.launch(lanes, lane, rays, ray, true);
        control.start(lanes, lane);
        plan(lane, ends.minoTime(ray));
        return true;
    }

    @Override
    public boolean arrived(int lane, RayEnds ends) {
        int ray = (int) lanes[RAY + lane];
        double duration = ends.minoTime(ray);
        if (control.judge(lanes, lane)) {
            boolean last = lanes[STEP + lane] == duration - lanes[ELAPSED + lane];
            Lanes.accept(lanes, lane);
            if (last) {
                ends.setDelay(ray, lanes[INTEGRAL + lane]);
                return true;
            }
        }
        plan(lane, duration);
        return lanes[STEPS + lane] >= StepControl.MAX_STEPS;
    }

    private void plan(int lane, double duration) {
        double x = lanes[X + lane];
        double u = lanes[U + lane];
        double step = pole.limit(lanes[NATURAL_STEP + lane], x, lanes[VX + lane], RayEquations.force(lanes, lane, x));
        step = Math.min(step, duration - lanes[ELAPSED + lane]);
        lanes[STEP + lane] = step;
        // The delay is wanted to a relative accuracy.
        double gain = step * ScalarStepper.rate(lanes, lane, x, u * u, equations.shared());
        double size = Math.abs(lanes[INTEGRAL + lane]) + Math.abs(gain) + Double.MIN_NORMAL;
        control.weighGain(lanes, lane, CAUTION / size, equations.shared());
    }
}
