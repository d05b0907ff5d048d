package umbra.engine.sky;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.numerics.Noise;

/**
 * Where the stars of a {@link StarSky} are, and which of them can reach into a cell of the finest level that a pixel
 * shows. Some hundred pixels share such a cell, so its list is cached. It serves one thread.
 */
final class NearbyStars {

    /** The share of its cell, on each side, that a star keeps clear of, so that its dot ends within the cell. */
    static final double MARGIN = 0.15;

    static final int LEVELS_SHOWN = 7;

    /** Cells narrower than this many pixels are not drawn, and those up to twice as wide fade in. */
    static final double NARROWEST_CELL = 7;

    /** Beyond this level the tracer's error would make the stars jitter. */
    private static final int FINEST_LEVEL = 18;

    /** How far a dot reaches at most, in cells of the finest level that its pixel shows. */
    private static final double REACH = 0.86;

    private static final int SLOTS = 256;
    private static final Star[] NONE = {};

    /**
     * @param bits from which its brightness and colour come
     * @param cellsPerUnit of s and t, on its level
     * @param weight how much larger the face is there than the sphere, to keep the flux even
     */
    record Star(long bits, double s, double t, double cellsPerUnit, double weight) {}

    private final long[] keys = new long[SLOTS];
    private final Star[][] lists = new Star[SLOTS][];

    // The last cell and its list, with the squared sizes of footprint that it is for.
    private int face = -1;
    private double centreS;
    private double centreT;
    private double halfCell;
    private double leastSize2;
    private Star[] stars = NONE;

    /**
     * From the coarsest level to the finest.
     *
     * @param size2 the squared size of the pixel's footprint on the face
     */
    Star[] around(int face, double s, double t, double size2) {
        double scaled = size2 * (NARROWEST_CELL * NARROWEST_CELL / 4);
        if (face == this.face
                && Math.abs(s - centreS) < halfCell
                && Math.abs(t - centreT) < halfCell
                && scaled >= leastSize2
                && scaled < 4 * leastSize2) {
            return stars;
        }
        return moveTo(face, s, t, (Math.getExponent(scaled) + 1) / -2);
    }

    private Star[] moveTo(int newFace, double s, double t, int finest) {
        if (finest < 1 || finest >= FINEST_LEVEL + LEVELS_SHOWN) {
            return NONE;
        }
        int last = Math.min(finest, FINEST_LEVEL);
        int column = (int) ((s + 1) * (1 << (last - 1)));
        int row = (int) ((t + 1) * (1 << (last - 1)));
        long key = (long) column << 32 | (long) row << 8 | finest << 3 | newFace;
        int slot = (column + 19 * row + 101 * finest) & (SLOTS - 1);
        if (keys[slot] != key) {
            keys[slot] = key;
            lists[slot] = find(newFace, column, row, finest, last);
        }
        face = newFace;
        halfCell = 1.0 / (1 << last);
        centreS = (2 * column + 1) * halfCell - 1;
        centreT = (2 * row + 1) * halfCell - 1;
        leastSize2 = 0.25 / (1L << (2 * finest));
        stars = lists[slot];
        return stars;
    }

    private static Star[] find(int face, int column, int row, int finest, int last) {
        List<Star> stars = new ArrayList<>();
        double halfCell = Math.scalb(1.0, -last);
        for (int level = Math.max(1, finest - LEVELS_SHOWN + 1); level <= last; level++) {
            double cellsPerUnit = 1 << (level - 1);
            int i = column >> (last - level);
            int j = row >> (last - level);
            long bits = Noise.hash(i, j, 6 * level + face);
            double s = (i + MARGIN + (1 - 2 * MARGIN) * Noise.fraction(bits, 0)) / cellsPerUnit - 1;
            double t = (j + MARGIN + (1 - 2 * MARGIN) * Noise.fraction(bits, 1)) / cellsPerUnit - 1;
            double reach = halfCell + Math.min(MARGIN / cellsPerUnit, 2 * REACH * halfCell);
            if (Math.abs(s + 1 - (2 * column + 1) * halfCell) < reach
                    && Math.abs(t + 1 - (2 * row + 1) * halfCell) < reach) {
                double weight = weight(bits, face, s, t);
                if (weight > 0) {
                    stars.add(new Star(bits, s, t, cellsPerUnit, weight));
                }
            }
        }
        return stars.toArray(NONE);
    }

    /** 0 if the cell has no star. */
    private static double weight(long bits, int face, double s, double t) {
        double[] d = new double[3];
        MilkyWay.toDirection(face, s, t, d);
        double major = Math.abs(d[face / 2]);
        double solidAngle = major * major * major;
        double crowding = 0.4 + 0.6 * Noise.ease(1 - Math.abs(MilkyWay.height(d[0], d[1], d[2])) / 0.35);
        return Noise.fraction(bits, 2) < solidAngle * crowding ? 1 / solidAngle : 0;
    }
}
