package umbra.engine.interpolation;

import static umbra.engine.numerics.Arithmetic.fma;

import java.util.EnumSet;
import java.util.Set;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.RayHits.Column;

/** The 4 × 4 nodes round one cell of a lattice, through which its pixels are interpolated by cubics. */
final class Stencil {

    static final int SIDE = 4;
    static final int NODES = SIDE * SIDE;

    /**
     * The largest third difference of a hit's place, in pixels. The cubic's error is about a hundredth of it, which
     * moves a star's dot by less than a level.
     */
    private static final double TOLERANCE = 0.25;

    /** Where a lens squeezes a pixel's footprint to a line, it counts as at least this wide, for its length. */
    private static final double NARROWEST = 1.0 / 12;

    /** κ vanishes towards the hole. Where it changes by more than this factor, a small hole may lie between the nodes. */
    private static final double KAPPA_RANGE = 9;

    private static final int MAX_SIZE = 8;
    private static final Column[] ON_DISK =
            EnumSet.complementOf(EnumSet.of(Column.COS_THETA)).toArray(Column[]::new);
    private static final Column[] NO_COLUMNS = {};

    private final LatticeNodes nodes;
    private final RayHits known;
    private final int[] corners = new int[NODES];

    /** The hit of each corner that is being looked at. */
    private final int[] current = new int[NODES];

    private final double[][] places = new double[3][NODES];
    private final int[] targets = new int[MAX_SIZE * MAX_SIZE];

    private final Column[] onSky;

    /** Most of a block's cells have the route of its first, and it is quicker to give that to the whole block. */
    private long commonRoute;

    private boolean blockIsEmpty;

    Stencil(LatticeNodes nodes, Set<Column> onSky) {
        this.onSky = onSky.toArray(Column[]::new);
        this.nodes = nodes;
        known = nodes.hits();
    }

    /** Begins a new block of pixels. */
    void clear() {
        blockIsEmpty = true;
    }

    /** Corners are numbered row after row. The cell lies between the middle four. */
    void set(int corner, int node) {
        corners[corner] = node;
    }

    /** @param size the distance between nodes, in pixels */
    boolean isSmooth(int size) {
        long route = nodes.route(corners[0]);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int node : corners) {
            if (nodes.route(node) != route) {
                return false;
            }
            double kappa = known.kappa(node);
            least = kappa < least ? kappa : least;
            most = kappa > most ? kappa : most;
        }
        if (route == LatticeNodes.IRREGULAR || most > KAPPA_RANGE * least) {
            return false;
        }
        System.arraycopy(corners, 0, current, 0, NODES);
        do {
            if (known.fate(current[0]) != Fate.HORIZON && !isPlaceSmooth(size)) {
                return false;
            }
        } while (advance());
        return true;
    }

    private boolean advance() {
        for (int corner = 0; corner < NODES; corner++) {
            current[corner] = known.next(current[corner]);
        }
        return current[0] != RayHits.NONE;
    }

    private boolean isPlaceSmooth(int size) {
        boolean onDisk = known.fate(current[0]) == Fate.DISK;
        double[] ps = known.column(Column.P);
        double[] qs = known.column(Column.Q);
        double[] thirds = known.column(onDisk ? Column.RADIUS : Column.COS_THETA);
        for (int corner = 0; corner < NODES; corner++) {
            int hit = current[corner];
            double scale = onDisk ? thirds[hit] : 1;
            places[0][corner] = scale * ps[hit];
            places[1][corner] = scale * qs[hit];
            places[2][corner] = thirds[hit];
        }
        // Squared lengths throughout. The footprint's area over its length is its width.
        double across = 0;
        double down = 0;
        double skew = 0;
        double roughness = 0;
        for (double[] axis : places) {
            double alongRow = axis[SIDE + 2] - axis[SIDE + 1];
            double alongColumn = axis[2 * SIDE + 1] - axis[SIDE + 1];
            across += alongRow * alongRow;
            down += alongColumn * alongColumn;
            skew += alongRow * alongColumn;
            for (int line = 0; line < SIDE; line++) {
                roughness += squaredThirdDifference(axis, SIDE * line, 1) + squaredThirdDifference(axis, line, SIDE);
            }
        }
        double length = across + down;
        double width = Math.max((across * down - skew * skew) / length, NARROWEST * NARROWEST * length);
        return roughness / SIDE < TOLERANCE * TOLERANCE * width / (size * size);
    }

    private static double squaredThirdDifference(double[] line, int first, int step) {
        double difference = line[first + 3 * step] - line[first] - 3 * (line[first + 2 * step] - line[first + step]);
        return difference * difference;
    }

    /** Writes the cell's pixels, from (left, top) on, as far as they lie in a block of so many columns and rows. */
    void fill(int size, int left, int top, int columns, int rows, RayHits into) {
        int fromX = Math.max(0, -left);
        int toX = Math.min(size, columns - left);
        int fromY = Math.max(0, -top);
        int toY = Math.min(size, rows - top);
        int count = 0;
        for (int y = fromY; y < toY; y++) {
            for (int x = fromX; x < toX; x++) {
                targets[count++] = (top + y) * columns + left + x;
            }
        }
        System.arraycopy(corners, 0, current, 0, NODES);
        if (blockIsEmpty) {
            into.fillRoutes(known, corners[0], columns * rows);
            commonRoute = known.next(corners[0]) == RayHits.NONE ? nodes.route(corners[0]) : LatticeNodes.IRREGULAR;
            blockIsEmpty = false;
        }
        while (true) {
            for (int i = nodes.route(corners[0]) == commonRoute ? count : 0; i < count; i++) {
                into.copyRoute(known, current[0], targets[i]);
            }
            Fate fate = known.fate(current[0]);
            for (Column column : fate == Fate.DISK ? ON_DISK : fate == Fate.SKY ? onSky : NO_COLUMNS) {
                interpolate(known.column(column), 1.0 / size, fromX, toX, fromY, toY, into.column(column));
            }
            if (!advance()) {
                return;
            }
            for (int i = 0; i < count; i++) {
                targets[i] = into.append(targets[i]);
            }
        }
    }

    private void interpolate(double[] from, double step, int fromX, int toX, int fromY, int toY, double[] into) {
        // Each row of nodes gives a cubic in x, whose coefficients are then cubics in y.
        Cubic above = cubicAlong(0, from);
        Cubic upper = cubicAlong(1, from);
        Cubic lower = cubicAlong(2, from);
        Cubic below = cubicAlong(3, from);
        Cubic c0 = Cubic.through(above.c0, upper.c0, lower.c0, below.c0);
        Cubic c1 = Cubic.through(above.c1, upper.c1, lower.c1, below.c1);
        Cubic c2 = Cubic.through(above.c2, upper.c2, lower.c2, below.c2);
        Cubic c3 = Cubic.through(above.c3, upper.c3, lower.c3, below.c3);
        int width = toX - fromX;
        double y = fromY * step;
        for (int target = 0; target < width * (toY - fromY); target += width, y += step) {
            Cubic row = new Cubic(c0.at(y), c1.at(y), c2.at(y), c3.at(y));
            // A row's hits are consecutive, whether they are first hits or were appended.
            int first = targets[target];
            if (width == MAX_SIZE) {
                // Most pixels are in such rows, and with a constant count the JIT unrolls the loop.
                for (int x = 0; x < MAX_SIZE; x++) {
                    into[first + x] = row.at(x * (1.0 / MAX_SIZE));
                }
            } else {
                double x = fromX * step;
                for (int hit = first; hit < first + width; hit++, x += step) {
                    into[hit] = row.at(x);
                }
            }
        }
    }

    private Cubic cubicAlong(int row, double[] values) {
        int first = SIDE * row;
        return Cubic.through(
                values[current[first]],
                values[current[first + 1]],
                values[current[first + 2]],
                values[current[first + 3]]);
    }

    private record Cubic(double c0, double c1, double c2, double c3) {
        /** Through four values at t = −1, 0, 1 and 2. */
        static Cubic through(double a, double b, double c, double d) {
            double square = (a + c) * 0.5 - b;
            double cube = (d - a) * (1.0 / 6) + (b - c) * 0.5;
            return new Cubic(b, c - b - square - cube, square, cube);
        }

        double at(double t) {
            return fma(fma(fma(c3, t, c2), t, c1), t, c0);
        }
    }
}
