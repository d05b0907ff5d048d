package umbra.engine.trace.reference;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.Progress;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Position;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;

/** The way of one ray from the camera, as points close enough to be joined by straight lines. */
public final class RayPath {
    /** Neighbouring points are about this share of their radius apart. */
    private static final double SPACING = 0.04;

    private static final int MAX_POINTS = 20_000;
    /** A path to the horizon stops at this many of its radii, since φ winds without end beyond. */
    private static final double CUTOFF_HORIZONS = 1.001;

    private final double spin;
    private final List<Position> points = new ArrayList<>();

    private RayPath(double spin) {
        this.spin = spin;
    }

    /**
     * The path of a batch's first ray. One to a sky at infinity is cut off at twice the radius of the camera or the
     * disk.
     */
    public static List<Position> of(TraceGeometry geometry, Integration integration, Rays rays, Progress progress) {
        double far = Double.isFinite(geometry.skyRadius()) && !integration.hasFixedStep()
                ? geometry.skyRadius()
                : 2 * MethodTracer.radiiFollowed(geometry).max();
        Interval within =
                new Interval(CUTOFF_HORIZONS * geometry.spacetime().exterior().min(), far);
        RayPropagator propagator = new RayPropagator(geometry, rays, 0, within, progress);
        RayPath path = new RayPath(geometry.spacetime().spin());
        path.points.add(propagator.end().position());
        propagator.follow(integration, MethodTracer.passage(geometry), path::add);
        if (!propagator.end().position().equals(path.last())) {
            path.points.add(propagator.end().position());
        }
        return path.points;
    }

    private void add(IntegrationStep step, State end) {
        double pieces = Math.min(
                100, Math.ceil(4 * spacings(step.start().position(), step.end().position())));
        for (int piece = 1; piece <= pieces && points.size() < MAX_POINTS; piece++) {
            State state = step.at(piece / pieces);
            if (state.affine() >= end.affine() && spacings(last(), state.position()) >= 1) {
                points.add(state.position());
            }
        }
    }

    private double spacings(Position from, Position to) {
        double[] a = from.cartesian(spin);
        double[] b = to.cartesian(spin);
        double distance = Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
        return distance / (SPACING * Math.max(1, Math.min(from.r(), to.r())));
    }

    private Position last() {
        return points.get(points.size() - 1);
    }
}
