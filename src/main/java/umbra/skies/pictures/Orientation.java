package umbra.skies.pictures;

import java.util.Set;

/** How a stored picture is set upright: it is mirrored, and then its rows may become columns. */
record Orientation(boolean reversesColumns, boolean reversesRows, boolean transposes) {
    static final Orientation UPRIGHT = new Orientation(false, false, false);

    /** From the EXIF tag, whose values run from 1 to 8. */
    static Orientation ofExif(int value) {
        return new Orientation(
                Set.of(2, 3, 7, 8).contains(value), Set.of(3, 4, 6, 7).contains(value), value >= 5 && value <= 8);
    }

    /** Puts the stored row of this index in its place. */
    void place(int[] row, int index, int[][] upright) {
        int rows = transposes ? upright[0].length : upright.length;
        int y = reversesRows ? rows - 1 - index : index;
        for (int column = 0; column < row.length; column++) {
            int x = reversesColumns ? row.length - 1 - column : column;
            if (transposes) {
                upright[x][y] = row[column];
            } else {
                upright[y][x] = row[column];
            }
        }
    }
}
