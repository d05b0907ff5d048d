package umbra.sweeps;

/** Where each point lies on the sheet, in pixels. A cell is a picture with its label below. */
record SheetLayout(Grid grid, int pictureWidth, int pictureHeight) {

    private static final int GAP = 6;

    /** A cell is at least this wide, so that its label can be read under a tiny picture. */
    private static final int MIN_CELL_WIDTH = 150;

    /** A grid of one name stays in one row up to this length. */
    private static final int SHORT_ROW = 5;

    /** A row has the values of the last name that varies. If that is the only one, they wrap into a square. */
    int columns() {
        int last = grid.axes().stream()
                .mapToInt(axis -> axis.values().size())
                .filter(size -> size > 1)
                .reduce(1, (a, b) -> b);
        return last < grid.size() || last <= SHORT_ROW ? last : (int) Math.ceil(Math.sqrt(last));
    }

    int cellWidth() {
        return Math.max(pictureWidth, MIN_CELL_WIDTH);
    }

    int lineHeight() {
        return Math.min(72, Math.max(16, cellWidth() / 16));
    }

    int labelHeight() {
        return lineHeight() * grid.axes().size() + GAP;
    }

    long width() {
        return GAP + (long) columns() * (cellWidth() + GAP);
    }

    long height() {
        return topOfRow((grid.size() + columns() - 1) / columns());
    }

    int left(int point) {
        return GAP + point % columns() * (cellWidth() + GAP);
    }

    int top(int point) {
        return (int) topOfRow(point / columns());
    }

    private long topOfRow(long row) {
        return GAP + row * (pictureHeight + labelHeight() + GAP);
    }
}
