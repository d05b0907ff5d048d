package umbra.engine.trace;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.Lanes.*;

import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;

/**
 * Steers each ray to the first thing that it meets. A step is aimed at the next surface that matters, and what is
 * left of the way is covered by one short hop, so hardly any step is taken twice.
 */
final class EndPilot implements Pilot {

    private static final int TRAPPED_AFTER_CROSSINGS = 32;

    /** A ray whose u′² is below this lies in the equator, for all that a double can tell. */
    private static final double IN_THE_PLANE = 1e-100;

    private final double[] lanes;
    private final RayEquations equations;
    private final StepControl control;
    private final @Nullable FarPole pole;
    private final boolean naked;
    private final double skyRadius;
    private final double centreRadius;

    // The surfaces as values of x, which grows inwards. The centre is the horizon, or r = 0 without one.
    private final double skyX;
    private final double outerRimX;
    private final double innerRimX;
    private final double centreX;
    private final double captureX;

    EndPilot(double[] lanes, Stage stage, RayEquations equations, StepControl control) {
        this.lanes = lanes;
        this.equations = equations;
        this.control = control;
        double poleStrength = Math.abs(stage.spacetime().spin())
                * Math.sqrt(Math.abs(stage.spacetime().lambda()));
        pole = poleStrength > 0.01 * control.tolerance() ? FarPole.of(stage, equations) : null;
        naked = stage.spacetime().eventHorizon().isEmpty();
        skyRadius = stage.skyRadius();
        centreRadius = stage.spacetime().exterior().min();
        skyX = equations.x(skyRadius);
        centreX = equations.x(centreRadius);
        Interval disk = stage.disk();
        outerRimX = disk == null ? Double.POSITIVE_INFINITY : equations.x(disk.max());
        innerRimX = disk == null ? Double.POSITIVE_INFINITY : equations.x(disk.min());
        captureX = naked ? Double.POSITIVE_INFINITY : disk == null ? centreX / 4 : innerRimX;
    }

    @Override
    public boolean launch(int lane, int ray, Rays rays, RayEnds ends) {
        double angularMomentum = equations.angularMomentum(rays, ray);
        ends.setPhoton(ray, equations.energy(angularMomentum), angularMomentum, equations.kappa(rays, ray));
        equations.launch(lanes, lane, rays, ray, false);
        control.start(lanes, lane);

        double x = lanes[X + lane];
        double vx = lanes[VX + lane];
        double u = lanes[U + lane];
        double vu = lanes[VU + lane];
        double crossingSpeed2 = fma(u * u, fma(lanes[B + lane], fma(u, u, -1), lanes[K + lane]), vu * vu);
        boolean crosses = crossingSpeed2 > IN_THE_PLANE;
        // Starting in the plane is no crossing: the ray is on the side that it leaves for.
        lanes[SIDE + lane] = crosses ? Math.copySign(1, u != 0 ? u : vu) : 0;
        lanes[CROSSING_SPEED + lane] = crosses ? Math.sqrt(crossingSpeed2) : 0;
        boolean reachesDisk = x >= outerRimX
                || (outerRimX < centreX && RayEquations.speedSquaredAt(lanes, lane, outerRimX, x, vx) >= 0);
        lanes[REACHES_DISK + lane] = reachesDisk ? 1 : 0;
        lanes[ORDER + lane] = 0;
        lanes[GAP_CROSSINGS + lane] = 0;
        lanes[TURNS + lane] = 0;
        lanes[CAPTURED + lane] = 0;

        double stride = stride(lane, x, vx);
        plan(lane, stride, Forecast.toEquator(lanes, lane, u, vu), toEnd(lane, x, vx, stride));
        return true;
    }

    @Override
    public boolean arrived(int lane, RayEnds ends) {
        if (lanes[STEPS + lane] >= StepControl.MAX_STEPS) {
            return endNowhere(lane, Fate.UNRESOLVED, ends);
        }
        if (!control.judge(lanes, lane)) {
            lanes[STEP + lane] = lanes[NATURAL_STEP + lane];
            return false;
        }
        double x = lanes[NEXT_X + lane];
        double vx = lanes[NEXT_VX + lane];
        double stride = stride(lane, x, vx);
        double hop = control.hop() * stride;
        double toEquator = Forecast.toEquator(lanes, lane, lanes[NEXT_U + lane], lanes[NEXT_VU + lane]);
        double toEnd = toEnd(lane, x, vx, stride);
        if (toEnd < -hop) {
            return retry(lane, toEnd);
        }
        boolean passedEquator = toEquator < -hop;
        if (passedEquator && !stepWasClearOfDisk(lane)) {
            return retry(lane, toEquator);
        }
        boolean turned = vx * lanes[VX + lane] < 0;
        Lanes.accept(lanes, lane);

        if (toEquator < hop && toEquator <= toEnd) {
            double crossingX = passedEquator ? x : xAfter(lane, toEquator);
            if (crossingX >= outerRimX && crossingX <= innerRimX) {
                return end(lane, Fate.DISK, equations.radius(crossingX), toEquator, ends);
            }
            lanes[ORDER + lane]++;
            lanes[GAP_CROSSINGS + lane] += crossingX > innerRimX ? 1 : 0;
            lanes[SIDE + lane] = -lanes[SIDE + lane];
            toEquator = Forecast.NEVER;
        }
        if (toEnd < hop) {
            return x - skyX < centreX - x
                    ? end(lane, Fate.SKY, skyRadius, toEnd, ends)
                    : end(lane, naked ? Fate.SINGULARITY : Fate.HORIZON, centreRadius, toEnd, ends);
        }
        if (turned && lanes[CAPTURED + lane] != 0) {
            // It grazes the shadow's edge so closely that the error of a step decides.
            return end(lane, Fate.HORIZON, centreRadius, 0, ends);
        }
        if (naked && turned && vx < 0 && x > lanes[NO_RETURN_X + lane]) {
            // It only touches r = 0, as a radial ray or one in the equator does, and rounding let it off.
            return end(lane, Fate.SINGULARITY, 0, 0, ends);
        }
        if (naked && isTrapped(lane, turned)) {
            return endNowhere(lane, Fate.TRAPPED, ends);
        }
        if (x > captureX && vx > 0 && lanes[CAPTURED + lane] == 0 && mustFallIn(lane, x, vx)) {
            // From here ψ only grows without bound, and would keep the steps from ever reaching the horizon.
            lanes[CAPTURED + lane] = 1;
            equations.setRadialRate(lanes, lane, 0, 0, 0);
        }
        control.weighGain(lanes, lane, StepControl.CAUTION, equations.shared());
        plan(lane, stride, toEquator, toEnd);
        return false;
    }

    /** The longest step that accuracy allows. */
    private double stride(int lane, double x, double vx) {
        double natural = lanes[NATURAL_STEP + lane];
        return pole == null ? natural : pole.limit(natural, x, vx, RayEquations.force(lanes, lane, x));
    }

    private double toEnd(int lane, double x, double vx, double stride) {
        if (x >= centreX || (vx > 0 && x > skyX)) {
            boolean near = centreX - x <= 2 * stride * Math.abs(vx);
            return near ? Forecast.toRadius(lanes, lane, centreX, 1, x, vx) : Forecast.NEVER;
        }
        return Forecast.toRadius(lanes, lane, skyX, -1, x, vx);
    }

    private void plan(int lane, double stride, double toEquator, double toEnd) {
        double target = toEquator < toEnd && mayMeetDisk(lane) ? toEquator : toEnd;
        // Two equal steps are more exact than a long one and a short one.
        lanes[STEP + lane] = target <= stride ? target : target < 2 * stride ? 0.5 * target : stride;
    }

    /** A guess: {@link #stepWasClearOfDisk} checks it afterwards. */
    private boolean mayMeetDisk(int lane) {
        double x = lanes[X + lane];
        double vx = lanes[VX + lane];
        boolean staysOutside = x < outerRimX && fma(vx, lanes[NATURAL_STEP + lane], x) < outerRimX;
        return lanes[REACHES_DISK + lane] != 0 && lanes[CAPTURED + lane] == 0 && !staysOutside;
    }

    private boolean stepWasClearOfDisk(int lane) {
        double from = lanes[X + lane];
        double to = lanes[NEXT_X + lane];
        boolean turnedOutwards = lanes[VX + lane] > 0 && lanes[NEXT_VX + lane] < 0;
        boolean turnedInwards = lanes[VX + lane] < 0 && lanes[NEXT_VX + lane] > 0;
        return (from < outerRimX && to < outerRimX && (!turnedOutwards || lanes[REACHES_DISK + lane] == 0))
                || (from > innerRimX && to > innerRimX && !turnedInwards);
    }

    /** Drops a step that went too far, and aims it again. */
    private boolean retry(int lane, double overshoot) {
        double step = lanes[STEP + lane];
        lanes[STEP + lane] = Math.max(step + overshoot, 0.1 * step);
        return false;
    }

    private boolean isTrapped(int lane, boolean turned) {
        lanes[TURNS + lane] += turned ? 1 : 0;
        return lanes[TURNS + lane] >= 2 && (lanes[ORDER + lane] >= TRAPPED_AFTER_CROSSINGS || lanes[SIDE + lane] == 0);
    }

    /** Whether x′² stays positive up to the horizon. It has at most one minimum, where x″/x rises through zero. */
    private boolean mustFallIn(int lane, double x, double vx) {
        double f1 = lanes[F1 + lane];
        double f2 = lanes[F2 + lane];
        double barrier = -2 * f1 / (f2 + Math.sqrt(f2 * f2 - 4 * f1 * lanes[F3 + lane]));
        return !(barrier > x && barrier < centreX) || RayEquations.speedSquaredAt(lanes, lane, barrier, x, vx) > 0;
    }

    private double xAfter(int lane, double hop) {
        double vx = lanes[VX + lane];
        double force = RayEquations.force(lanes, lane, fma(vx, hop * (1.0 / 3), lanes[X + lane]));
        return fma(hop, fma(0.5 * hop, force, vx), lanes[X + lane]);
    }

    /** Covers the last short stretch by a Taylor series, and records the end. */
    private boolean end(int lane, Fate fate, double radius, double hop, RayEnds ends) {
        double half = 0.5 * hop;
        double midX = fma(lanes[VX + lane], half, lanes[X + lane]);
        double midU = fma(lanes[VU + lane], half, lanes[U + lane]);
        double rate = fate == Fate.HORIZON
                ? Double.NaN
                : ScalarStepper.rate(lanes, lane, midX == 0 ? 1e-100 : midX, midU * midU, equations.shared());
        double pull = -half * hop * fma(2 * lanes[B + lane], midU * midU, lanes[K + lane]);
        double p = fma(lanes[P + lane], 1 + pull, hop * lanes[VP + lane]);
        double q = fma(lanes[Q + lane], 1 + pull, hop * lanes[VQ + lane]);
        double u = fma(lanes[U + lane], 1 + fma(half * hop, lanes[B + lane], pull), hop * lanes[VU + lane]);
        int ray = record(lane, fate, ends);
        ends.setPlace(ray, radius, p, q, fate == Fate.DISK ? 0 : u, fma(rate, hop, lanes[INTEGRAL + lane]));
        ends.setMinoTime(ray, lanes[ELAPSED + lane] + hop);
        return true;
    }

    private boolean endNowhere(int lane, Fate fate, RayEnds ends) {
        ends.setPlace(record(lane, fate, ends), Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        return true;
    }

    private int record(int lane, Fate fate, RayEnds ends) {
        int ray = (int) lanes[RAY + lane];
        ends.setFate(ray, fate, (int) lanes[ORDER + lane], (int) lanes[GAP_CROSSINGS + lane]);
        return ray;
    }
}
