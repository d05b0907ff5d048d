package umbra.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.spacetime.Position;

/** Just enough points of a run to draw it smoothly, whatever its rows are. A long run is drawn only in part. */
public final class PlotPoints implements Consumer<IntegrationStep> {

    /** The distance between points, as a share of their distance from the centre. */
    private static final double SPACING = 0.025;

    private static final int MAX_PER_STEP = 400;

    /** A fall winds without end on a spinning horizon. Within this many of its radii, two turns of that are drawn. */
    private static final double ON_HORIZON = 1.25;

    private static final double LAST_TURNS = 4 * Math.PI;

    private final double spin;
    private final double windingRadius;
    private final int maxPoints;
    private final List<Vector> points = new ArrayList<>();
    private Position kept;
    private Position latest;
    private boolean heldOutward;
    private boolean full;
    private double wound;

    public PlotPoints(Geodesic geodesic, int maxPoints) {
        this.maxPoints = maxPoints;
        spin = geodesic.spacetime().spin();
        windingRadius = windingRadius(geodesic);
        kept = geodesic.start().position();
        latest = kept;
        points.add(Vector.of(kept, spin));
    }

    /** The radius within which a path counts as winding on the horizon; 0 if it does not fall in. */
    static double windingRadius(Geodesic geodesic) {
        return geodesic.radialTurningPoints().turnsAtMin()
                ? 0
                : ON_HORIZON * geodesic.spacetime().exterior().min();
    }

    @Override
    public void accept(IntegrationStep step) {
        if (isDone()) {
            return;
        }
        int pieces = (int) Math.min(
                MAX_PER_STEP, Math.ceil(2 * separation(latest, step.end().position()) / SPACING));
        for (int i = 1; i < pieces; i++) {
            offer(step.at((double) i / pieces).position());
        }
        offer(step.end().position());
    }

    private boolean isDone() {
        return full || wound > LAST_TURNS;
    }

    private void offer(Position next) {
        if (isDone()) {
            return;
        }
        // The tip of a thin orbit is sharper than any spacing.
        boolean outward = next.r() > latest.r();
        if (outward != heldOutward && Math.abs(latest.r() - kept.r()) > 1e-3 * kept.r()) {
            keep(latest);
        }
        if (!outward && next.r() < windingRadius) {
            wound += Math.abs(next.phi() - latest.phi());
        }
        heldOutward = outward;
        latest = next;
        if (separation(kept, next) >= SPACING) {
            keep(next);
        }
    }

    private void keep(Position position) {
        kept = position;
        points.add(Vector.of(position, spin));
        full = points.size() >= maxPoints;
    }

    /** The distance between two places, as a share of their distance from the centre. */
    static double separation(Position from, Position to) {
        double radial = 2 * (to.r() - from.r()) / (to.r() + from.r());
        double sin = to.sinTheta() - from.sinTheta();
        double cos = to.cosTheta() - from.cosTheta();
        double round = (to.phi() - from.phi()) * Math.max(from.sinTheta(), to.sinTheta());
        return Math.sqrt(radial * radial + sin * sin + cos * cos + round * round);
    }

    public List<Vector> points() {
        List<Vector> all = new ArrayList<>(points);
        all.add(Vector.of(latest, spin));
        return all;
    }

    /** Whether the run went on beyond these points. */
    public boolean isPartial() {
        return full;
    }
}
