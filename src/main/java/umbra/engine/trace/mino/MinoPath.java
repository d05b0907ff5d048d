package umbra.engine.trace.mino;

import static umbra.engine.trace.mino.RayPacket.*;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.spacetime.Position;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;

/**
 * The way of one ray in short steps, from any observer. From near the horizon, where φ winds without end, a photon that
 * falls is drawn with the ingoing φ̃, turned so that the path's far end has its own φ.
 */
public final class MinoPath {

    /** Neighbouring points are about this share of their radius apart. */
    private static final double SPACING = 0.04;

    private static final int MAX_POINTS = 5000;
    private static final int RUNS = 4;

    /** A path that ends on the horizon stops this share of its radius short of it. */
    private static final double CLEARANCE = 1e-3;

    private MinoPath() {}

    /** The path of a batch's first ray, up to its first hit by a {@link MinoTracer}, or to the radius far. */
    public static List<Position> of(TraceGeometry geometry, Rays rays, RayHits hits, double far) {
        double[] lanes = new double[SIZE];
        RayEquations equations = new RayEquations(geometry);
        Passes passes = new Passes();
        Chart chart = Chart.of(lanes, equations);
        Leapfrog leapfrog = chart.leapfrog(passes, RUNS, false);
        rays.copyTo(0, 1, lanes, FORWARD, RIGHT, UP);
        passes.launcher(equations).run(lanes, 1);
        if (chart instanceof IngoingChart ingoing) {
            ingoing.beginLane(0);
        }
        double duration = Double.isNaN(hits.radius(0)) ? Double.POSITIVE_INFINITY : hits.minoTime(0);
        boolean captured = hits.fate(0) == Fate.HORIZON;
        List<Position> points = new ArrayList<>(List.of(position(lanes, equations)));
        while (lanes[ELAPSED] < duration && points.size() < MAX_POINTS && lanes[X] > equations.x(far)) {
            double speed = Math.abs(lanes[VX]);
            double toHorizon = Math.abs(equations.centreX - lanes[X]);
            boolean ending = captured && duration - lanes[ELAPSED] < 4 * toHorizon / speed;
            if (ending && toHorizon < CLEARANCE * equations.centreX) {
                break;
            }
            double turning = Math.sqrt(lanes[VP] * lanes[VP] + lanes[VQ] * lanes[VQ] + lanes[VU] * lanes[VU]);
            double rate = speed / lanes[X]
                    + Math.sqrt(Math.abs(RayEquations.force(lanes, 0, lanes[X])) / lanes[X])
                    + turning
                    + Math.abs(chart.rate(0, 0, lanes[X], lanes[U] * lanes[U]));
            lanes[STEP] = Math.min(SPACING / rate, (ending ? 0.5 : 1) * (duration - lanes[ELAPSED]));
            leapfrog.run(lanes, 1);
            if (!Double.isFinite(lanes[INTEGRAL])) {
                break;
            }
            points.add(position(lanes, equations));
        }
        // One that ends on the horizon has no φ there, and is turned as it would be at twice that radius.
        double turn = chart.psi(0, captured ? 2 / equations.centreX : equations.radius(lanes[X]), 0);
        return points.stream()
                .map(at -> new Position(at.r(), at.sinTheta(), at.cosTheta(), at.phi() + turn))
                .toList();
    }

    private static Position position(double[] lanes, RayEquations equations) {
        return new Position(
                equations.radius(lanes[X]),
                StrictMath.hypot(lanes[P], lanes[Q]),
                lanes[U],
                StrictMath.atan2(lanes[Q], lanes[P]) + lanes[INTEGRAL]);
    }
}
