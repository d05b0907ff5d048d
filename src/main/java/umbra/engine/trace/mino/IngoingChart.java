package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

import umbra.engine.spacetime.IngoingCoordinates;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/**
 * For an observer near the event horizon or inside it. The equations of x and of the unit vector hold across the
 * horizon, and only the radial rates of ψ and t have a pole there. In ingoing coordinates they are χaκx²/(χN − x′) and
 * χκ(1 + a²x²)/(χN − x′), which are regular while the photon falls. Where it climbs they are 0/0, so from there on its
 * lane goes back to Boyer and Lindquist's.
 */
final class IngoingChart extends Chart {

    /** On the horizon, the ray along it has no E, κ or x′ but rounding error, which would be scaled up this much. */
    private static final double STANDSTILL_FREQUENCY = 1e14;

    private final IngoingCoordinates coordinates;
    private boolean integratesTime;

    // The lanes that are in ingoing coordinates, and those that did not come from our side of the horizon.
    private long ingoing;
    private long foreign;

    IngoingChart(double[] lanes, RayEquations equations, IngoingCoordinates coordinates) {
        super(lanes, equations);
        this.coordinates = coordinates;
    }

    @Override
    Leapfrog leapfrog(Passes passes, int runs, boolean integratesTime) {
        return passes.ingoingLeapfrog(equations, runs, integratesTime);
    }

    @Override
    long begin(long live, int first, RayHits hits) {
        integratesTime = false;
        foreign = 0;
        long moving = live;
        for (long rest = live; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            double x = lanes[X + lane];
            if (!(lanes[FREQUENCY + lane] < STANDSTILL_FREQUENCY)) {
                hits.setFate(first + lane, Fate.HORIZON, 0, 0);
                hits.setPlace(
                        first + lane,
                        equations.radius(equations.centreX),
                        lanes[P + lane],
                        0,
                        lanes[U + lane],
                        Double.NaN);
                moving &= ~(1L << lane);
            } else if (lanes[VX + lane] < 0 && chiN(lane, Math.min(x, equations.centreX)) <= 0) {
                foreign |= 1L << lane;
                dropRadialRate(lane);
            } else if (meetsNothing(lane, x, lanes[VX + lane])) {
                dropRadialRate(lane);
            } else {
                beginLane(lane);
            }
        }
        return moving;
    }

    @Override
    void beginTime(int lane) {
        integratesTime = true;
        super.beginTime(lane);
        beginLane(lane);
    }

    /** The ingoing rates, unless the photon climbs. */
    void beginLane(int lane) {
        if (lanes[VX + lane] > 0) {
            leaveIngoing(lane);
            return;
        }
        double frequency = lanes[FREQUENCY + lane];
        double scale = equations.chi * lanes[KAPPA + lane] * frequency * frequency;
        double a = equations.a;
        set(N0, lane, integratesTime ? scale : 0, 0, integratesTime ? scale * a * a : -scale * a, 0, 0);
        set(D0, lane, chiN(lane, 0), 0, equations.chi * w(lane), 0, 0);
        lanes[D_PER_VX + lane] = -1;
        ingoing |= 1L << lane;
    }

    private void leaveIngoing(int lane) {
        double radius = equations.radius(lanes[X + lane]);
        double e = lanes[ENERGY + lane] * lanes[FREQUENCY + lane];
        double a = equations.a;
        double chi2 = equations.chi2;
        if (integratesTime) {
            equations.setRadialRate(lanes, lane, chi2 * e, chi2 * (w(lane) + a * a * e), chi2 * a * a * w(lane));
            lanes[INTEGRAL + lane] += coordinates.timeOffset(radius);
        } else {
            equations.setRadialRate(lanes, lane, 0, -chi2 * a * e, -chi2 * a * w(lane));
            lanes[INTEGRAL + lane] -= coordinates.azimuthOffset(radius);
        }
        set(D0, lane, equations.d0, equations.d1, equations.d2, equations.d3, equations.d4);
        lanes[D_PER_VX + lane] = 0;
        ingoing &= ~(1L << lane);
    }

    @Override
    void dropRadialRate(int lane) {
        set(N0, lane, 0, 0, 0, 0, 0);
        set(D0, lane, 1, 0, 0, 0, 0);
        lanes[D_PER_VX + lane] = 0;
        ingoing &= ~(1L << lane);
    }

    /** Whether the ray stays between the horizon and the disk's inner rim, or the sky. */
    private boolean meetsNothing(int lane, double x, double vx) {
        double goal = equations.geometry.disk() == null ? equations.skyX : equations.innerRimX;
        if (x <= goal) {
            return false;
        }
        double barrier = RayEquations.barrierX(lanes, lane);
        return vx > 0
                ? !(barrier > x && barrier < equations.centreX && speedSquared(lane, barrier) <= 0)
                : speedSquared(lane, goal) < 0 || (barrier > goal && barrier < x && speedSquared(lane, barrier) < 0);
    }

    /** Deep inside, x′² is millions of times what it will be outside, and so would its error be. */
    @Override
    void afterAccepted(long accepted) {
        for (long rest = accepted; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            if (lanes[X + lane] > 1.05 * equations.centreX && lanes[VX + lane] < 0) {
                double squared = speedSquared(lane, lanes[X + lane]);
                lanes[VX + lane] = squared > 0 ? -Math.sqrt(squared) : lanes[VX + lane];
            }
        }
    }

    /** The predictor takes a ray inside the horizon for one that has passed its end. */
    @Override
    void afterPredicted(long live) {
        for (long rest = live; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            double x = lanes[X + lane];
            double vx = lanes[VX + lane];
            if ((foreign >>> lane & 1) != 0) {
                double speeds = Math.abs(chiN(lane, equations.centreX)) - vx;
                lanes[TO_END + lane] = vx < 0
                        ? SurfacePredictor.radialTime(lanes, lane, x - equations.centreX, x + equations.centreX, speeds)
                        : 0;
            } else if (x >= equations.centreX && vx < 0) {
                lanes[TO_END + lane] = SurfacePredictor.NEVER;
            }
        }
    }

    @Override
    void beforeStep(long live) {
        for (long rest = live & ingoing; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            if (lanes[VX + lane] > 0) {
                leaveIngoing(lane);
            }
        }
    }

    @Override
    double rate(int lane, double time, double x, double u2) {
        double vx = fma(RayEquations.force(lanes, lane, x), time, lanes[VX + lane]);
        double denominator = fma(vx, lanes[D_PER_VX + lane], quartic(lanes, D0 + lane, x));
        return quartic(lanes, N0 + lane, x) / denominator
                + fma(u2, lanes[G2 + lane], lanes[G0 + lane]) / fma(u2, equations.oblateness, 1);
    }

    @Override
    double psi(int lane, double radius, double integral) {
        return (ingoing >>> lane & 1) == 0 ? integral : integral - coordinates.azimuthOffset(radius);
    }

    @Override
    double delay(int lane, double radius, double integral) {
        return super.delay(
                lane, radius, (ingoing >>> lane & 1) == 0 ? integral : integral + coordinates.timeOffset(radius));
    }

    /** The polynomial whose five coefficients lie in the fields from this place on. */
    static double quartic(double[] lanes, int at, double x) {
        double value = fma(x, fma(x, lanes[at + 4 * FIELD], lanes[at + 3 * FIELD]), lanes[at + 2 * FIELD]);
        return fma(x, fma(x, value, lanes[at + FIELD]), lanes[at]);
    }

    private void set(int field, int lane, double c0, double c1, double c2, double c3, double c4) {
        lanes[field + lane] = c0;
        lanes[field + FIELD + lane] = c1;
        lanes[field + 2 * FIELD + lane] = c2;
        lanes[field + 3 * FIELD + lane] = c3;
        lanes[field + 4 * FIELD + lane] = c4;
    }

    private double w(int lane) {
        return equations.a
                * (equations.a * lanes[ENERGY + lane] - lanes[ANGULAR_MOMENTUM + lane])
                * lanes[FREQUENCY + lane];
    }

    /** χN = x²W. */
    private double chiN(int lane, double x) {
        return equations.chi * (lanes[ENERGY + lane] * lanes[FREQUENCY + lane] + w(lane) * x * x);
    }

    /** x′², from the constants of motion. */
    private double speedSquared(int lane, double x) {
        double frequency = lanes[FREQUENCY + lane];
        return chiN(lane, x) * chiN(lane, x) - lanes[KAPPA + lane] * frequency * frequency * equations.d(x);
    }
}
