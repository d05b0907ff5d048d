package umbra.engine.render;

import static umbra.engine.render.BlurCells.CHANNELS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.Rgb;
import umbra.engine.color.Srgb;
import umbra.engine.disk.DiskLight;
import umbra.engine.display.Bloom;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;

/** Paints the tiles of a blurred picture, as Gaussian means of the cells round each pixel. It serves one thread. */
public final class TileBlur implements Painter {
    private static final int LINE = CHANNELS * Tile.WIDTH;

    private final Lighting lighting;
    private final BlurLattice lattice;
    private final BlurCells cells;
    private final Viewport viewport;
    /** Null if the cells are shared, and so painted already. */
    private final @Nullable TilePainter cellPainter;

    private final float[] shares = new float[BlurLattice.MAX_TAPS];
    /** Each row of cells, blurred across into the tile's columns. */
    private final float[] across = new float[LINE * (Tile.HEIGHT + BlurLattice.MAX_TAPS)];

    private final float[] line = new float[LINE];
    private final float[] light = new float[3 * Tile.WIDTH];
    private final float[] lit = new float[Tile.WIDTH];
    private final Rgb color = new Rgb();

    public TileBlur(Scene scene, Lighting lighting, @Nullable BlurCells shared) {
        this.lighting = lighting;
        lattice = new BlurLattice(scene.image());
        viewport = new Viewport(
                scene.camera(), scene.image().width(), scene.image().height());
        cells = shared != null ? shared : new BlurCells(scene);
        cellPainter = shared != null ? null : cells.painter(scene, lighting);
    }

    @Override
    public int paint(Tile tile, RayHits centres, RayBatch batch) {
        return paint(tile, batch);
    }

    /** It takes rays of its own, and not the pixels' centres. */
    public int paint(Tile tile, RayBatch batch) {
        int rays = 0;
        if (cellPainter != null) {
            cells.cover(tile.left(), tile.band().top(), tile.columns(), tile.rows());
            rays = cells.paint(cellPainter, batch);
        }
        blurAcross(tile);
        for (int row = 0; row < tile.rows(); row++) {
            blurDown(tile, row);
            develop(tile, row);
        }
        return rays;
    }

    private void blurAcross(Tile tile) {
        float[] values = cells.values();
        int top = lattice.first(tile.band().top());
        int rows = lattice.count(tile.band().top(), tile.rows());
        for (int column = 0; column < tile.columns(); column++) {
            int taps = lattice.weigh(tile.left() + column, shares);
            int left = lattice.first(tile.left() + column);
            for (int row = 0; row < rows; row++) {
                int from = cells.index(left, top + row);
                for (int channel = 0; channel < CHANNELS; channel++) {
                    float sum = 0;
                    for (int tap = 0; tap < taps; tap++) {
                        sum += shares[tap] * values[from + CHANNELS * tap + channel];
                    }
                    across[LINE * row + CHANNELS * column + channel] = sum;
                }
            }
        }
    }

    private void blurDown(Tile tile, int row) {
        int top = tile.band().top();
        int taps = lattice.weigh(top + row, shares);
        Arrays.fill(line, 0);
        for (int tap = 0; tap < taps; tap++) {
            int from = LINE * (lattice.first(top + row) - lattice.first(top) + tap);
            for (int i = 0; i < CHANNELS * tile.columns(); i++) {
                line[i] += shares[tap] * across[from + i];
            }
        }
    }

    private void develop(Tile tile, int row) {
        DiskLight shader = lighting.diskShader();
        for (int column = 0; column < tile.columns(); column++) {
            if (!viewport.shows(tile.left() + column, tile.band().top() + row)) {
                Arrays.fill(line, CHANNELS * column, CHANNELS * (column + 1), 0);
            }
            int disk = CHANNELS * column + BlurCells.DISK;
            int sky = CHANNELS * column + BlurCells.SKY;
            color.set(line[disk], line[disk + 1], line[disk + 2]);
            if (shader != null) {
                shader.fitToScreen(color);
            }
            color.set(color.red + line[sky], color.green + line[sky + 1], color.blue + line[sky + 2]);
            color.storeIn(light, column);
            lit[column] = line[CHANNELS * column + BlurCells.LIT];
        }
        Bloom bloom = lighting.bloom();
        if (bloom != null) {
            bloom.addTo(light, lit, 0, tile.left(), tile.band().top() + row, tile.columns());
        }
        byte[] rgb = tile.band().rgb();
        for (int i = 0; i < 3 * tile.columns(); i++) {
            rgb[3 * tile.pixel(0, row) + i] = Srgb.encode(light[i]);
        }
    }
}
