package umbra.engine.orbit;

import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.spacetime.Position;

/**
 * A length along a run by which to space its rows. It grows mostly with the angle through which the path turns, and a
 * little with the distance as a share of r, so that straight stretches get rows too.
 */
public final class PathMeasure {

    /** Takes the pieces of a step, between two shares of it, with the measure at both ends. */
    interface PieceHandler {
        void accept(double fromShare, double toShare, double from, double to);
    }

    private static final double DISTANCE_WEIGHT = 0.2;

    /** For the whole duration. It spaces the rows of a particle that does not move. */
    private static final double TIME_WEIGHT = 1e-3;

    private static final double PIECE = 0.02;
    private static final int MAX_PIECES = 200;
    private static final int PIECES_AT_A_TURNING_POINT = 32;

    /** A shorter chord, as a share of r, points wherever rounding has it. */
    private static final double SHORTEST_CHORD = 1e-9;

    /** A fall winds without end on a spinning horizon. This much of that counts for each row. */
    private static final double WINDING_PER_ROW = 0.1;

    private final double spin;
    private final double duration;
    private final double windingRadius;
    private final double maxWinding;
    private State last;
    private Vector corner;
    private @Nullable Vector chord;
    private double value;
    private double wound;
    private double valueAtMaxWinding;
    private double valuePerWinding;

    public PathMeasure(Geodesic geodesic, double duration, int rows) {
        this.duration = duration;
        spin = geodesic.spacetime().spin();
        windingRadius = PlotPoints.windingRadius(geodesic);
        maxWinding = Math.max(4 * Math.PI, WINDING_PER_ROW * rows);
        last = geodesic.start();
        corner = Vector.of(last.position(), spin);
    }

    public void add(IntegrationStep step) {
        add(step, (fromShare, toShare, from, to) -> {});
    }

    void add(IntegrationStep step, PieceHandler handler) {
        // The tip of a thin orbit turns through nearly π in no distance at all.
        int least = step.start().pR() * step.end().pR() < 0 ? PIECES_AT_A_TURNING_POINT : 1;
        double separation =
                PlotPoints.separation(step.start().position(), step.end().position());
        int pieces = (int) Math.max(least, Math.min(MAX_PIECES, Math.ceil(separation / PIECE)));
        for (int i = 0; i < pieces; i++) {
            double from = value;
            moveTo(step.at((i + 1.0) / pieces));
            handler.accept((double) i / pieces, (i + 1.0) / pieces, from, value);
        }
    }

    private void moveTo(State next) {
        double growth = turnTowards(next.position())
                + DISTANCE_WEIGHT * PlotPoints.separation(last.position(), next.position())
                + TIME_WEIGHT * (next.affine() - last.affine()) / duration;
        double winding = Math.abs(next.position().phi() - last.position().phi());
        if (next.r() < Math.min(last.r(), windingRadius) && winding > 0) {
            if (wound <= maxWinding) {
                valuePerWinding = growth / winding;
                valueAtMaxWinding = value + valuePerWinding * (maxWinding - wound);
            }
            wound += winding;
        }
        value += growth;
        last = next;
    }

    private double turnTowards(Position next) {
        Vector place = Vector.of(next, spin);
        Vector nextChord = place.minus(corner);
        if (nextChord.length() < SHORTEST_CHORD * next.r()) {
            return 0;
        }
        double turn = chord == null ? 0 : chord.angleTo(nextChord);
        corner = place;
        chord = nextChord;
        return turn;
    }

    /**
     * The measure over which to spread the rows. Of too long a winding it leaves out whole turns, so that a line to the
     * last row does not cut across the hole.
     */
    public double total() {
        if (wound <= maxWinding) {
            return value;
        }
        double leftOut = 2 * Math.PI * Math.ceil((wound - maxWinding) / (2 * Math.PI));
        return valueAtMaxWinding - valuePerWinding * (maxWinding - (wound - leftOut));
    }
}
