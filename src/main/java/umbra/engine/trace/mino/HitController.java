package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.TraceGeometry;

/**
 * Takes each ray from hit to hit. A step is aimed at the next surface that matters, and what is
 * left of the way is covered by one short hop, so hardly any step is taken twice.
 */
final class HitController implements RayController {

    private final Chart chart;
    private final double[] lanes;
    private final RayEquations equations;
    private final StepControl control;
    private final SurfacePredictor predictor;
    private final StepPlanner planner;
    private final @Nullable DiskSurface disk;
    private final boolean naked;
    private final double skyRadius;
    private final double centreRadius;

    /** Beyond this x a ray is watched for signs that it will never come out. */
    private final double captureCheckX;

    // By lane: where its next hit goes; whether nothing can save the ray any more; and counts of equator crossings, of
    // those inside the disk and before it, and of turning points in r.
    private final int[] nextHits = new int[CAPACITY];
    private final boolean[] captured = new boolean[CAPACITY];
    private final int[] orders = new int[CAPACITY];
    private final int[] gapCrossings = new int[CAPACITY];
    private final int[] inboundCrossings = new int[CAPACITY];
    private final int[] turningPoints = new int[CAPACITY];

    HitController(Chart chart, StepControl control, Passes passes) {
        this.chart = chart;
        lanes = chart.lanes;
        equations = chart.equations;
        this.control = control;
        TraceGeometry geometry = equations.geometry;
        predictor = passes.predictor(equations);
        planner = passes.planner(equations, control.poleOfPsi());
        disk = geometry.disk();
        naked = geometry.spacetime().eventHorizon().isEmpty();
        skyRadius = geometry.skyRadius();
        centreRadius = geometry.spacetime().exterior().min();
        captureCheckX = naked ? Double.NEGATIVE_INFINITY : disk == null ? equations.centreX / 4 : equations.innerRimX;
    }

    @Override
    public long begin(long launched, int first, RayHits hits) {
        int count = Long.bitCount(launched);
        hits.setPhotons(first, count, lanes, ENERGY, ANGULAR_MOMENTUM, KAPPA);
        control.start(lanes, count);
        Arrays.fill(captured, false);
        Arrays.fill(orders, 0);
        Arrays.fill(gapCrossings, 0);
        Arrays.fill(inboundCrossings, 0);
        Arrays.fill(turningPoints, 0);
        long live = launched;
        for (int lane = 0; lane < count; lane++) {
            nextHits[lane] = first + lane;
            if (Double.isNaN(lanes[FORWARD + lane])) {
                hits.setOutside(first + lane);
                live &= ~(1L << lane);
            }
        }
        live = chart.begin(live, first, hits);
        predictor.run(lanes, live);
        chart.afterPredicted(live);
        planner.run(lanes, live);
        return live;
    }

    @Override
    public long afterStep(long live, int steps, RayHits hits) {
        long accepted = control.accept(lanes, live, steps);
        chart.afterAccepted(accepted);
        predictor.run(lanes, accepted);
        chart.afterPredicted(accepted);
        planner.run(lanes, accepted);
        long stillLive = live;
        for (long rest = live; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            if (steps >= StepControl.MAX_STEPS) {
                endWithoutPlace(lane, Fate.UNRESOLVED, hits);
                stillLive &= ~(1L << lane);
            } else if ((accepted >>> lane & 1) == 0) {
                retry(lane, lanes[NATURAL_STEP + lane]);
            } else if (isNearSurface(lane) && arrived(lane, hits)) {
                stillLive &= ~(1L << lane);
            }
        }
        control.limitWeightsToRounding(lanes, stillLive & accepted, steps);
        chart.beforeStep(stillLive);
        return stillLive;
    }

    private boolean isNearSurface(int lane) {
        double hop = control.hop() * lanes[STRIDE + lane];
        return lanes[TO_EQUATOR + lane] < hop
                || lanes[TO_END + lane] < hop
                || lanes[X + lane] > captureCheckX
                || captured[lane];
    }

    private boolean arrived(int lane, RayHits hits) {
        double x = lanes[X + lane];
        double hop = control.hop() * lanes[STRIDE + lane];
        double toEquator = lanes[TO_EQUATOR + lane];
        double toEnd = lanes[TO_END + lane];
        if (toEnd < -hop) {
            return retry(lane, shortenedBy(lane, -toEnd));
        }
        boolean passedEquator = toEquator < -hop;
        if (passedEquator && !stepWasClearOfDisk(lane)) {
            return retry(lane, shortenedBy(lane, -toEquator));
        }
        if (toEquator < hop && toEquator <= toEnd) {
            double crossingX = passedEquator ? x : xAfter(lane, toEquator);
            if (crossingX >= equations.outerRimX
                    && crossingX <= equations.innerRimX
                    && endsOnDisk(lane, crossingX, toEquator, hits)) {
                return true;
            }
            orders[lane]++;
            gapCrossings[lane] += crossingX > equations.innerRimX ? 1 : 0;
            boolean inbound = lanes[REACHES_DISK + lane] != 0 && lanes[VX + lane] > 0;
            inboundCrossings[lane] += inbound && crossingX < equations.outerRimX ? 1 : 0;
            lanes[SIDE + lane] = -lanes[SIDE + lane];
            lanes[TO_EQUATOR + lane] = SurfacePredictor.NEVER;
            planner.aim(lanes, lane);
        }
        if (toEnd < hop) {
            return x - equations.skyX < equations.centreX - x
                    ? record(lane, Fate.SKY, skyRadius, toEnd, hits)
                    : record(lane, naked ? Fate.SINGULARITY : Fate.HORIZON, centreRadius, toEnd, hits);
        }
        return naked ? endsRoundSingularity(lane, hits) : endsNearHorizon(lane, hits);
    }

    /** Records a crossing within the disk's radii, if the disk shows it. */
    private boolean endsOnDisk(int lane, double x, double hop, RayHits hits) {
        if (disk == null || !disk.shows(orders[lane])) {
            return false;
        }
        double radius = equations.radius(x);
        record(lane, Fate.DISK, radius, hop, hits);
        // The photon moves against the ray, so its r grows where the ray's x does.
        double vx = fma(RayEquations.force(lanes, lane, 0.5 * (x + lanes[X + lane])), hop, lanes[VX + lane]);
        hits.setHeading(nextHits[lane], vx / (x * x * lanes[FREQUENCY + lane]), (int) -lanes[SIDE + lane]);
        if (disk.isOpaqueAt(radius)) {
            return true;
        }
        nextHits[lane] = hits.append(nextHits[lane]);
        return false;
    }

    private boolean endsNearHorizon(int lane, RayHits hits) {
        double x = lanes[X + lane];
        double vx = lanes[VX + lane];
        if (captured[lane]) {
            // One that turns grazes the shadow's edge so closely that the error of a step decides.
            return hasTurned(lane) && record(lane, Fate.HORIZON, centreRadius, 0, hits);
        }
        if (x > captureCheckX && vx > 0 && isCaptured(lane, x, vx)) {
            // From here ψ only grows without bound, and would keep the steps from ever reaching the horizon.
            captured[lane] = true;
            chart.dropRadialRate(lane);
            lanes[REACHES_DISK + lane] = 0;
            planner.aim(lanes, lane);
        }
        return false;
    }

    private boolean endsRoundSingularity(int lane, RayHits hits) {
        if (hasTurned(lane)) {
            if (lanes[VX + lane] < 0 && lanes[X + lane] > equations.noReturnX(lanes, lane)) {
                // It only touches r = 0, as a radial ray or one in the equator does, and rounding let it off.
                return record(lane, Fate.SINGULARITY, 0, 0, hits);
            }
            turningPoints[lane]++;
        }
        if (turningPoints[lane] < 2) {
            return false;
        }
        int crossingsLeft = lanes[SIDE + lane] == 0 ? 0 : Math.max(0, Fate.TRAPPED_AFTER_CROSSINGS - orders[lane]);
        if (crossingsLeft > 0 && mayMeetAnything(lane)) {
            return false;
        }
        // Its r repeats from here on, so the crossings that are left need not be integrated.
        orders[lane] += crossingsLeft;
        gapCrossings[lane] += lanes[X + lane] > equations.innerRimX ? crossingsLeft : 0;
        return endWithoutPlace(lane, Fate.TRAPPED, hits);
    }

    /** Whether the disk or r = 0 may lie between the turning points of a trapped ray. */
    private boolean mayMeetAnything(int lane) {
        double x = lanes[X + lane];
        double rimX = Math.max(equations.outerRimX, Math.min(x, equations.innerRimX));
        return (disk != null && RayEquations.speedSquaredAt(lanes, lane, rimX, x, lanes[VX + lane]) >= 0)
                || Double.isFinite(equations.noReturnX(lanes, lane));
    }

    private boolean hasTurned(int lane) {
        return lanes[VX + lane] * lanes[LAST_VX + lane] < 0;
    }

    private boolean stepWasClearOfDisk(int lane) {
        double from = lanes[LAST_X + lane];
        double to = lanes[X + lane];
        boolean turnedOutwards = lanes[LAST_VX + lane] > 0 && lanes[VX + lane] < 0;
        boolean turnedInwards = lanes[LAST_VX + lane] < 0 && lanes[VX + lane] > 0;
        return (from < equations.outerRimX
                        && to < equations.outerRimX
                        && (!turnedOutwards || lanes[REACHES_DISK + lane] == 0))
                || (from > equations.innerRimX && to > equations.innerRimX && !turnedInwards);
    }

    private double shortenedBy(int lane, double overshoot) {
        return Math.max(lanes[LAST_STEP + lane] - overshoot, 0.1 * lanes[LAST_STEP + lane]);
    }

    private boolean retry(int lane, double step) {
        RayPacket.undo(lanes, lane);
        lanes[STEP + lane] = step;
        return false;
    }

    /** Whether x′² stays positive up to the horizon. */
    private boolean isCaptured(int lane, double x, double vx) {
        double barrier = RayEquations.barrierX(lanes, lane);
        return !(barrier > x && barrier < equations.centreX)
                || RayEquations.speedSquaredAt(lanes, lane, barrier, x, vx) > 0;
    }

    private double xAfter(int lane, double hop) {
        double vx = lanes[VX + lane];
        double force = RayEquations.force(lanes, lane, fma(vx, hop * (1.0 / 3), lanes[X + lane]));
        return fma(hop, fma(0.5 * hop, force, vx), lanes[X + lane]);
    }

    /** Covers the last short stretch by a Taylor series, and records the hit. */
    private boolean record(int lane, Fate fate, double radius, double hop, RayHits hits) {
        double half = 0.5 * hop;
        double midX = fma(lanes[VX + lane], half, lanes[X + lane]);
        double midU = fma(lanes[VU + lane], half, lanes[U + lane]);
        double rate =
                fate == Fate.HORIZON ? Double.NaN : chart.rate(lane, half, midX == 0 ? 1e-100 : midX, midU * midU);
        double pull = -half * hop * fma(2 * lanes[B + lane], midU * midU, lanes[K + lane]);
        double p = fma(lanes[P + lane], 1 + pull, hop * lanes[VP + lane]);
        double q = fma(lanes[Q + lane], 1 + pull, hop * lanes[VQ + lane]);
        double u = fma(lanes[U + lane], 1 + fma(half * hop, lanes[B + lane], pull), hop * lanes[VU + lane]);
        int hit = nextHits[lane];
        hits.setFate(hit, fate, orders[lane], gapCrossings[lane]);
        hits.setPlace(
                hit,
                radius,
                p,
                q,
                fate == Fate.DISK ? 0 : u,
                chart.psi(lane, radius, fma(rate, hop, lanes[INTEGRAL + lane])));
        hits.setInboundCrossings(hit, inboundCrossings[lane]);
        hits.setMinoTime(hit, lanes[ELAPSED + lane] + hop);
        return true;
    }

    private boolean endWithoutPlace(int lane, Fate fate, RayHits hits) {
        int hit = nextHits[lane];
        hits.setFate(hit, fate, orders[lane], gapCrossings[lane]);
        hits.clearPlace(hit);
        return true;
    }
}
