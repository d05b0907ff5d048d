package umbra.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Step;
import umbra.engine.spacetime.Position;

/** Just enough points of a run to draw it smoothly, whatever its rows are. A long run is drawn only in part. */
public final class Sketch implements Consumer<Step> {

    /** The distance between points, as a share of their distance from the centre. */
    private static final double SPACING = 0.025;

    private static final int MAX_PER_STEP = 400;

    /** The endless winding on a horizon would use up the points, and show nothing. */
    private static final double ON_HORIZON = 1.01;

    private final double spin;
    private final double horizon;
    private final int maxPoints;
    private final List<double[]> points = new ArrayList<>();
    private Position kept;
    private Position latest;
    private boolean heldOutward;
    private boolean full;

    public Sketch(Geodesic geodesic, int maxPoints) {
        this.maxPoints = maxPoints;
        spin = geodesic.spacetime().spin();
        horizon = geodesic.spacetime().exterior().min();
        kept = geodesic.start().position();
        latest = kept;
        points.add(kept.cartesian(spin));
    }

    @Override
    public void accept(Step step) {
        if (full) {
            return;
        }
        int pieces = (int) Math.min(
                MAX_PER_STEP, Math.ceil(2 * separation(latest, step.end().position()) / SPACING));
        for (int i = 1; i < pieces; i++) {
            offer(step.at((double) i / pieces).position());
        }
        offer(step.end().position());
    }

    private void offer(Position next) {
        if (full) {
            return;
        }
        // The tip of a thin orbit is sharper than any spacing.
        boolean outward = next.r() > latest.r();
        if (outward != heldOutward && Math.abs(latest.r() - kept.r()) > 1e-3 * kept.r()) {
            keep(latest);
        }
        heldOutward = outward;
        latest = next;
        if (separation(kept, next) >= SPACING && Math.max(next.r(), kept.r()) > ON_HORIZON * horizon) {
            keep(next);
        }
    }

    private void keep(Position position) {
        kept = position;
        points.add(position.cartesian(spin));
        full = points.size() >= maxPoints;
    }

    private static double separation(Position from, Position to) {
        double radial = 2 * (to.r() - from.r()) / (to.r() + from.r());
        double sin = to.sinTheta() - from.sinTheta();
        double cos = to.cosTheta() - from.cosTheta();
        double round = (to.phi() - from.phi()) * Math.max(from.sinTheta(), to.sinTheta());
        return Math.sqrt(radial * radial + sin * sin + cos * cos + round * round);
    }

    /** Each point is (x, y, z). */
    public List<double[]> points() {
        List<double[]> all = new ArrayList<>(points);
        if (latest.r() > ON_HORIZON * horizon || kept.r() > ON_HORIZON * horizon) {
            all.add(latest.cartesian(spin));
        }
        return all;
    }

    /** Whether the run went on beyond these points. */
    public boolean isPartial() {
        return full;
    }
}
