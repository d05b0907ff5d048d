package umbra.engine.display;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import umbra.engine.Workers;
import umbra.engine.camera.BloomShape;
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
    /**
     * A sum of Gaussians.
     *
     * @param maxCells the small render's longer side
     * @param pixelsPerCell how much smaller than the picture it is at least
     * @param samples the most rays that a cell gets
     * @param widths each Gaussian's σ, as a share of the picture's longer side
     * @param shares of the light that each takes at bloom 1
     */
    private record Spread(int maxCells, int pixelsPerCell, int samples, List<Double> widths, List<Double> shares) {}

    private static final Spread HALO = new Spread(176, 3, 1, List.of(0.008, 0.022, 0.06), List.of(0.07, 0.035, 0.012));

    /** Its cells are antialiased, or the glare of a thin ring would flicker in a film. */
    private static final Spread GLARE =
            new Spread(208, 2, 8, List.of(0.006, 0.016, 0.04, 0.1), List.of(0.12, 0.075, 0.035, 0.016));

    /** Brighter light than this would make the bloom hang on single rays. */
    private static final double BRIGHTEST = 16;

    /** Makes the small render. */
    public interface Thumbnail {
        /** Hands each tile of so many pixels to the consumer, with the light of all but the sky, on any thread. */
        void render(int columns, int rows, int samples, BiConsumer<Tile, SampleLight> consumer);
    }

    private final int columns;
    private final int rows;
    private final double cellsPerColumn;
    private final double cellsPerRow;

    /** Whether the picture is the whole sphere, so that its left edge meets its right. */
    private final boolean wraps;

    private final boolean overShadow;

    /** Three floats a cell. */
    private final float[] cells;

    public Bloom(ImageSettings image, Projection projection, Thumbnail thumbnail, Workers workers) {
        overShadow = image.bloomShape() == BloomShape.GLARE;
        Spread spread = overShadow ? GLARE : HALO;
        int side = Math.max(image.width(), image.height());
        int wantedCells = Math.max(24, Math.min(side / spread.pixelsPerCell(), spread.maxCells()));
        columns = Math.max(1, Math.round((float) wantedCells * image.width() / side));
        rows = Math.max(1, Math.round((float) wantedCells * image.height() / side));
        cellsPerColumn = (double) columns / image.width();
        cellsPerRow = (double) rows / image.height();
        wraps = projection instanceof Projection.Equirectangular;

        float[] sharp = new float[3 * columns * rows];
        thumbnail.render(columns, rows, spread.samples(), (tile, light) -> collect(tile, light, sharp));
        double blur = Math.min(image.blur() * wantedCells / side, spread.maxCells());
        cells = new float[sharp.length];
        workers.inOrder(
                spread.widths().size(),
                halo -> () -> blurred(
                        sharp,
                        StrictMath.hypot(spread.widths().get(halo) * Math.max(columns, rows), blur),
                        spread.shares().get(halo) * image.bloom()),
                blurred -> {
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] += blurred[i];
                    }
                });
    }

    private void collect(Tile tile, SampleLight light, float[] sharp) {
        for (int channel = 0; channel < 3; channel++) {
            light.averagePixels(light.channel(SampleLight.EMITTED + channel));
        }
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
     * Adds the bloom to a tile's red, green and blue.
     *
     * @param lit the share of each pixel that is not shadow
     * @param linear if not, it is screened on, so that it brings nothing to white that was not
     */
    void addTo(float[][] color, float[] lit, Tile tile, boolean linear) {
        if (overShadow) {
            Arrays.fill(lit, 0, tile.rayCount(), 1);
        }
        float screen = linear ? 0 : 1;
        int firstRow = (int) cellRow(tile.top());
        int lastRow = Math.min((int) cellRow(tile.top() + tile.rows() - 1) + 1, rows - 1);
        float[] line = new float[tile.columns()];
        // It is laid out as the light is, because the JIT vectorises a loop only if all its arrays have the same index.
        float[] bloom = new float[tile.rayCount()];
        for (int channel = 0; channel < 3; channel++) {
            float[][] stretched = stretch(tile, firstRow, lastRow, channel);
            for (int row = 0; row < tile.rows(); row++) {
                double y = cellRow(tile.top() + row);
                float[] upper = stretched[(int) y - firstRow];
                float[] lower = stretched[Math.min((int) y + 1, lastRow) - firstRow];
                float down = (float) (y - (int) y);
                for (int i = 0; i < line.length; i++) {
                    line[i] = upper[i] + down * (lower[i] - upper[i]);
                }
                System.arraycopy(line, 0, bloom, tile.ray(0, row), line.length);
            }
            add(bloom, lit, screen, color[channel]);
        }
    }

    private static void add(float[] bloom, float[] lit, float screen, float[] light) {
        for (int i = 0; i < bloom.length; i++) {
            float added = lit[i] * bloom[i];
            light[i] = (light[i] + added) / (1 + screen * added);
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
