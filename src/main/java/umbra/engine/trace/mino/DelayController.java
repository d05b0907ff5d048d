package umbra.engine.trace.mino;

import static umbra.engine.trace.mino.RayPacket.*;

import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/**
 * Follows the rays that met the disk once more, for the Mino time of each hit, and integrates t in place of ψ. As a pass of
 * its own it costs nothing when no delay is wanted, and changes no other value when one is.
 */
final class DelayController implements RayController {

    /** The integrand of t has its steepest part at the very start, where the error estimate sees least. */
    static final double EXACT = 10 * StepControl.INTEGRAL_ERROR_WEIGHT;

    /** The weight that keeps a delay of 3,000 M within 0.03 M, in less than half the steps. */
    static final double ROUGH = 0.1;

    private final Chart chart;
    private final double[] lanes;
    private final StepControl control;
    private final FarPole pole;
    private final double errorWeight;

    // By lane: the hit that it is on its way to, and that hit's Mino time.
    private final int[] targets = new int[CAPACITY];
    private final double[] durations = new double[CAPACITY];

    /** @param errorWeight how much the relative error of t counts: {@link #EXACT} or {@link #ROUGH} */
    DelayController(Chart chart, StepControl control, double errorWeight) {
        this.errorWeight = errorWeight;
        this.chart = chart;
        lanes = chart.lanes;
        this.control = control;
        pole = FarPole.passedWidely(chart.equations);
    }

    @Override
    public long begin(long launched, int first, RayHits hits) {
        int count = Long.bitCount(launched);
        control.start(lanes, count);
        long live = 0;
        for (int lane = 0; lane < count; lane++) {
            if (headsFor(lane, first + lane, hits)) {
                chart.beginTime(lane);
                plan(lane, 0);
                live |= 1L << lane;
            }
        }
        return live;
    }

    @Override
    public long afterStep(long live, int steps, RayHits hits) {
        long accepted = control.accept(lanes, live, steps);
        chart.afterAccepted(accepted);
        long stillLive = 0;
        for (long rest = live; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            if ((accepted >>> lane & 1) == 0) {
                RayPacket.undo(lanes, lane);
            } else if (lanes[STEP + lane] == durations[lane] - lanes[LAST_ELAPSED + lane]) {
                int hit = targets[lane];
                hits.setDelay(hit, chart.delay(lane, hits.radius(hit), lanes[INTEGRAL + lane]));
                if (!headsFor(lane, hits.next(hit), hits)) {
                    continue;
                }
            }
            plan(lane, steps);
            stillLive |= 1L << lane;
        }
        chart.beforeStep(stillLive);
        return steps < StepControl.MAX_STEPS ? stillLive : 0;
    }

    private boolean headsFor(int lane, int hit, RayHits hits) {
        if (hit == RayHits.NONE || hits.fate(hit) != Fate.DISK) {
            return false;
        }
        targets[lane] = hit;
        durations[lane] = hits.minoTime(hit);
        return true;
    }

    private void plan(int lane, int steps) {
        double x = lanes[X + lane];
        double u = lanes[U + lane];
        double step = pole.limit(lanes[NATURAL_STEP + lane], x, lanes[VX + lane], RayEquations.force(lanes, lane, x));
        step = Math.min(step, durations[lane] - lanes[ELAPSED + lane]);
        lanes[STEP + lane] = step;
        // The delay is wanted to a relative accuracy.
        double gain = step * chart.rate(lane, 0, x, u * u);
        double size = Math.abs(lanes[INTEGRAL + lane]) + Math.abs(gain) + Double.MIN_NORMAL;
        control.weighGain(lanes, lane, errorWeight / size, steps);
    }
}
