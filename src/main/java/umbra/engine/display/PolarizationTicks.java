package umbra.engine.display;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.color.Stretch;
import umbra.engine.stokes.Stokes;
import umbra.engine.stokes.StokesImage;

/** Lays out a tick along the electric vector for each cell of a grid. Its length follows the polarised intensity. */
final class PolarizationTicks {
    /** Along the picture's shorter side. */
    private static final int CELLS = 28;

    /** In pixels. */
    private static final int SMALLEST_CELL = 8;

    /** Of a cell's side. */
    private static final double LONGEST = 0.85;

    /** A tick below this share of the longest is left out. */
    private static final double SHORTEST = 0.1;

    private record Cell(double x, double y, double flux, double evpa) {}

    private PolarizationTicks() {}

    static List<Line2D> of(StokesImage image, Stretch stretch) {
        int shorter = Math.min(image.width(), image.rows());
        int side = Math.max(SMALLEST_CELL, shorter / CELLS);
        List<Cell> cells = new ArrayList<>();
        for (int top = image.rows() % side / 2; top + side <= image.rows(); top += side) {
            for (int left = image.width() % side / 2; left + side <= image.width(); left += side) {
                Stokes sum = image.sum(left, top, side, side);
                cells.add(
                        new Cell(left + side / 2.0, top + side / 2.0, sum.i() * sum.linearPolarization(), sum.evpa()));
            }
        }
        double strongest = cells.stream().mapToDouble(Cell::flux).max().orElse(0);
        List<Line2D> ticks = new ArrayList<>();
        for (Cell cell : cells) {
            double share = stretch.place(cell.flux / strongest);
            if (share >= SHORTEST) {
                // North is up, and east is left.
                double across = -share * LONGEST * side / 2 * StrictMath.sin(cell.evpa);
                double down = -share * LONGEST * side / 2 * StrictMath.cos(cell.evpa);
                ticks.add(new Line2D.Double(cell.x - across, cell.y - down, cell.x + across, cell.y + down));
            }
        }
        return ticks;
    }
}
