package umbra.engine.display;

import java.util.function.BiConsumer;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.camera.Tile;
import umbra.engine.color.Rgb;
import umbra.engine.light.SampleLight;

/**
 * The light that a lens scatters round what shines. It is blurred from a small render of its own, so it is known before
 * the first tile, and looks the same at every picture size.
 */
public final class Bloom {
    /** The small render's longer side, in pixels. */
    private static final int MAX_CELLS = 176;

    /** Each halo's σ as a share of the picture's longer side, and the share of the light that it takes at bloom 1. */
    private static final double[] HALO_WIDTHS = {0.008, 0.022, 0.06};

    private static final double[] HALO_SHARES = {0.07, 0.035, 0.012};

    /** Brighter light than this would make the bloom hang on single rays. */
    private static final double BRIGHTEST = 16;

    /** Makes the small render. */
    public interface Thumbnail {
        /** Hands each tile of so many pixels to the consumer, with the light of all but the sky, on any thread. */
        void render(int columns, int rows, BiConsumer<Tile, SampleLight> consumer);
    }

    private final int columns;
    private final int rows;
    private final double cellsPerColumn;
    private final double cellsPerRow;

    /** Whether the picture is the whole sphere, so that its left edge meets its right. */
    private final boolean wraps;

    /** Three floats a cell. */
    private final float[] cells;

    public Bloom(ImageSettings image, Projection projection, Thumbnail thumbnail, Workers workers) {
        int side = Math.max(image.width(), image.height());
        int wantedCells = Math.max(24, Math.min(side / 3, MAX_CELLS));
        columns = Math.max(1, Math.round((float) wantedCells * image.width() / side));
        rows = Math.max(1, Math.round((float) wantedCells * image.height() / side));
        cellsPerColumn = (double) columns / image.width();
        cellsPerRow = (double) rows / image.height();
        wraps = projection instanceof Projection.Equirectangular;

        float[] sharp = new float[3 * columns * rows];
        thumbnail.render(columns, rows, (tile, light) -> collect(tile, light, sharp));
        double blur = Math.min(image.blur() * wantedCells / side, MAX_CELLS);
        cells = new float[sharp.length];
        workers.inOrder(
                HALO_WIDTHS.length,
                halo -> () -> blurred(
                        sharp,
                        StrictMath.hypot(HALO_WIDTHS[halo] * Math.max(columns, rows), blur),
                        HALO_SHARES[halo] * image.bloom()),
                blurred -> {
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] += blurred[i];
                    }
                });
    }

    private void collect(Tile tile, SampleLight light, float[] sharp) {
        Rgb color = new Rgb();
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0, ray = tile.ray(0, row); column < tile.columns(); column++, ray++) {
                color.set(
                        light.channel(SampleLight.EMITTED)[ray],
                        light.channel(SampleLight.EMITTED + 1)[ray],
                        light.channel(SampleLight.EMITTED + 2)[ray]);
                color.scale(1 / (1 + color.luminance() / BRIGHTEST));
                color.storeIn(sharp, (tile.top() + row) * columns + tile.left() + column);
            }
        }
    }

    private float[] blurred(float[] sharp, double sigma, double gain) {
        return wraps
                ? SphericalBlur.of(sharp, columns, rows, sigma, gain)
                : GaussianBlur.of(sharp, columns, rows, sigma, gain);
    }

    /**
     * Screens the bloom onto a tile's red, green and blue, so that it brings nothing to white that was not.
     *
     * @param lit the share of each pixel that is not shadow, which stays black
     */
    void addTo(float[][] color, float[] lit, Tile tile) {
        int firstRow = (int) cellRow(tile.top());
        int lastRow = Math.min((int) cellRow(tile.top() + tile.rows() - 1) + 1, rows - 1);
        float[] bloom = new float[tile.columns()];
        for (int channel = 0; channel < 3; channel++) {
            float[][] stretched = stretch(tile, firstRow, lastRow, channel);
            float[] light = color[channel];
            for (int row = 0; row < tile.rows(); row++) {
                double y = cellRow(tile.top() + row);
                float[] upper = stretched[(int) y - firstRow];
                float[] lower = stretched[Math.min((int) y + 1, lastRow) - firstRow];
                float down = (float) (y - (int) y);
                for (int i = 0; i < bloom.length; i++) {
                    bloom[i] = upper[i] + down * (lower[i] - upper[i]);
                }
                for (int i = 0, ray = tile.ray(0, row); i < bloom.length; i++, ray++) {
                    float added = lit[ray] * bloom[i];
                    light[ray] = (light[ray] + added) / (1 + added);
                }
            }
        }
    }

    private double cellRow(int row) {
        return Math.max(0, Math.min((row + 0.5) * cellsPerRow - 0.5, rows - 1));
    }

    /** Some rows of cells, interpolated to the tile's columns. */
    private float[][] stretch(Tile tile, int firstRow, int lastRow, int channel) {
        float[][] stretched = new float[lastRow - firstRow + 1][tile.columns()];
        for (int column = 0; column < tile.columns(); column++) {
            double x = (tile.left() + column + 0.5) * cellsPerColumn - 0.5;
            if (x < 0) {
                x = wraps ? Math.min(x + columns, Math.nextDown((double) columns)) : 0;
            }
            int left = (int) x;
            int right = left < columns - 1 ? left + 1 : wraps ? 0 : left;
            float across = (float) (x - left);
            for (int row = firstRow; row <= lastRow; row++) {
                float value = cells[3 * (row * columns + left) + channel];
                stretched[row - firstRow][column] =
                        value + across * (cells[3 * (row * columns + right) + channel] - value);
            }
        }
        return stretched;
    }
}
