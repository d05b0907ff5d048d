package umbra.engine.render;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;

/**
 * The sharp light in a block of a {@link BlurLattice}. The disk's is kept apart from the sky's, and as it is before it
 * is fitted to the screen, so that what is brighter than white spreads with all its strength.
 */
public final class BlurCells {
    // Where a cell's floats are: the disk's light, the sky's, and the share that sees either.
    public static final int DISK = 0;
    public static final int SKY = 3;
    public static final int LIT = 6;
    static final int CHANNELS = 7;

    private static final Outputs NOTHING = new Outputs(false, Set.of(), Units.GEOMETRIC);

    private final BlurLattice lattice;
    private final Viewport viewport;
    private float[] values = new float[0];
    private int left;
    private int top;
    private int columns;
    private int rows;

    BlurCells(Scene scene) {
        lattice = new BlurLattice(scene.image());
        viewport = lattice.viewport(scene.camera());
    }

    /** The cells of the whole picture, or null if they are too many, so that each tile makes its own. */
    public static @Nullable BlurCells shared(
            Scene scene, Lighting lighting, ObjectPool<RayBatch> probes, Workers workers) {
        BlurCells cells = new BlurCells(scene);
        if (!cells.lattice.isShared()) {
            return null;
        }
        cells.cover(0, 0, scene.image().width(), scene.image().height());
        ObjectPool<TilePainter> painters = new ObjectPool<>(() -> cells.painter(scene, lighting));
        int strip = Math.max(1, Tile.HEIGHT / cells.lattice.split());
        workers.inOrder(
                (cells.rows + strip - 1) / strip,
                task -> () -> probes.use(batch -> painters.use(painter ->
                        cells.paint(task * strip, Math.min(strip, cells.rows - task * strip), painter, batch))),
                rays -> {});
        return cells;
    }

    TilePainter painter(Scene scene, Lighting lighting) {
        return new TilePainter(scene, viewport, lighting);
    }

    /** Becomes the cells that a block of pixels takes light from, all dark. */
    void cover(int leftPixel, int topPixel, int width, int height) {
        left = lattice.first(leftPixel);
        top = lattice.first(topPixel);
        columns = lattice.count(leftPixel, width);
        rows = lattice.count(topPixel, height);
        if (values.length < CHANNELS * columns * rows) {
            values = new float[CHANNELS * columns * rows];
        }
        Arrays.fill(values, 0);
    }

    /** Paints all cells, and returns the number of rays. */
    int paint(TilePainter painter, RayBatch batch) {
        return paint(0, rows, painter, batch);
    }

    private int paint(int firstRow, int rowCount, TilePainter painter, RayBatch batch) {
        int split = lattice.split();
        int bottom = (top + firstRow + rowCount) * split;
        int right = (left + columns) * split;
        int rays = 0;
        for (int y = (top + firstRow) * split; y < bottom; y += Tile.HEIGHT) {
            Band band = new Band(y, Math.min(Tile.HEIGHT, bottom - y), 0, NOTHING);
            for (int x = left * split; x < right; x += Tile.WIDTH) {
                Tile tile = new Tile(band, x, Math.min(Tile.WIDTH, right - x), 1);
                rays += painter.traceAndExpose(tile, batch);
                collect(tile, painter, split);
            }
        }
        return rays;
    }

    private void collect(Tile tile, TilePainter painter, int split) {
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                int at = index(
                        Math.floorDiv(tile.left() + column, split),
                        Math.floorDiv(tile.band().top() + row, split));
                painter.addToCell(tile.ray(column, row), 1f / (split * split), values, at);
            }
        }
    }

    float[] values() {
        return values;
    }

    /** Where in the values a cell of the lattice begins. */
    int index(int column, int row) {
        return CHANNELS * ((row - top) * columns + column - left);
    }
}
