package umbra.engine.display;

import static java.util.Objects.requireNonNull;

import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.camera.Viewport;
import umbra.engine.color.Rgb;
import umbra.engine.disk.Disk;
import umbra.engine.disk.DiskLight;
import umbra.engine.disk.GasLight;
import umbra.engine.disk.GasSamples;
import umbra.engine.render.animation.TracedBlock;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.RayCache.Place;
import umbra.engine.sampling.RayCache.Sheet;
import umbra.engine.scene.Scene;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/**
 * The light that a lens scatters round the disk. It is blurred from a small render of its own, so it is known before
 * the first tile, and looks the same at every picture size.
 */
public final class Bloom {

    /** The small render's longer side, in pixels. */
    private static final int MAX_CELLS = 176;

    private static final int ROWS_PER_TASK = 16;

    /** Each halo's σ as a share of the picture's longer side, and the share of the light that it takes at bloom 1. */
    private static final double[] HALO_WIDTHS = {0.008, 0.022, 0.06};

    private static final double[] HALO_SHARES = {0.07, 0.035, 0.012};

    /** Brighter light than this would make the glow hang on single rays. */
    private static final double BRIGHTEST = 16;

    private final int columns;
    private final int rows;
    private final double cellsPerColumn;
    private final double cellsPerRow;

    /** Whether the picture is the whole sphere, so that its left edge meets its right. */
    private final boolean wraps;

    private final float[] cells;

    public Bloom(Scene scene, DiskLight shader, RayCache kept, ObjectPool<RayBatch> probes, Workers workers) {
        ImageSettings image = scene.image();
        int side = Math.max(image.width(), image.height());
        int wantedCells = Math.max(24, Math.min(side / 3, MAX_CELLS));
        columns = Math.max(1, Math.round((float) wantedCells * image.width() / side));
        rows = Math.max(1, Math.round((float) wantedCells * image.height() / side));
        cellsPerColumn = (double) columns / image.width();
        cellsPerRow = (double) rows / image.height();
        wraps = scene.camera().projection() instanceof Projection.Equirectangular;

        Viewport viewport = new Viewport(scene.camera(), image.width(), image.height()).resized(columns, rows);
        float[] sharp = sharpLight(viewport, requireNonNull(scene.disk()), shader, kept, probes, workers);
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

    private float[] blurred(float[] sharp, double sigma, double gain) {
        return wraps
                ? SphericalBlur.of(sharp, columns, rows, sigma, gain)
                : GaussianBlur.of(sharp, columns, rows, sigma, gain);
    }

    private float[] sharpLight(
            Viewport viewport,
            Disk disk,
            DiskLight shader,
            RayCache kept,
            ObjectPool<RayBatch> probes,
            Workers workers) {
        float[] light = new float[3 * columns * rows];
        workers.inOrder(
                (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
                task -> () -> {
                    int top = task * ROWS_PER_TASK;
                    Place strip = new Place(Sheet.GLOW, 0, top, columns, Math.min(ROWS_PER_TASK, rows - top));
                    TracedBlock block =
                            kept.at(strip, disk, () -> probes.use(batch -> trace(strip, viewport, disk, batch)));
                    shade(requireNonNull(block.gas), shader, light);
                    return task;
                },
                done -> {});
        return light;
    }

    private TracedBlock trace(Place strip, Viewport viewport, Disk disk, RayBatch batch) {
        RayHits hits = batch.traceBlock(viewport, 0, strip.top(), columns, strip.rows());
        batch.timeFeatures();
        GasSamples gas = new GasSamples(disk, columns * strip.rows());
        for (int ray = 0; ray < columns * strip.rows(); ray++) {
            if (hits.fate(ray) == Fate.DISK) {
                gas.add(hits, ray, batch.featureDelay(ray), strip.top() * columns + ray);
            }
        }
        return new TracedBlock(0, gas);
    }

    private static void shade(GasSamples gas, DiskLight shader, float[] light) {
        GasLight gasLight = new GasLight();
        shader.light(gas, false, gasLight);
        float[] colors = gasLight.colors();
        Rgb color = new Rgb();
        for (int i = 0; i < gas.size(); i++) {
            color.set(colors[3 * i], colors[3 * i + 1], colors[3 * i + 2]);
            color.scale(1 / (1 + color.luminance() / BRIGHTEST));
            color.storeIn(light, gas.pixel(i));
        }
    }

    /**
     * Adds the glow to a run of pixels in one row of the picture, from index {@code first} of the arrays.
     *
     * @param lit the share of each pixel that sees the disk or the sky. The shadow stays black.
     */
    public void addTo(float[] pixels, float[] lit, int first, int column, int row, int count) {
        double y = Math.max(0, Math.min((row + 0.5) * cellsPerRow - 0.5, rows - 1));
        int upper = 3 * columns * (int) y;
        int lower = 3 * columns * Math.min((int) y + 1, rows - 1);
        float down = (float) (y - (int) y);
        int cell = -1;
        float red = 0, green = 0, blue = 0, redSlope = 0, greenSlope = 0, blueSlope = 0;
        for (int i = 0; i < count; i++) {
            double x = (column + i + 0.5) * cellsPerColumn - 0.5;
            if (x < 0) {
                x = wraps ? Math.min(x + columns, Math.nextDown((double) columns)) : 0;
            }
            if ((int) x != cell) {
                cell = (int) x;
                int left = 3 * cell;
                int right = cell < columns - 1 ? left + 3 : wraps ? 0 : left;
                red = between(upper, lower, down, left);
                green = between(upper, lower, down, left + 1);
                blue = between(upper, lower, down, left + 2);
                redSlope = between(upper, lower, down, right) - red;
                greenSlope = between(upper, lower, down, right + 1) - green;
                blueSlope = between(upper, lower, down, right + 2) - blue;
            }
            float across = (float) (x - cell);
            int pixel = first + i;
            screen(pixels, 3 * pixel, lit[pixel] * (red + across * redSlope));
            screen(pixels, 3 * pixel + 1, lit[pixel] * (green + across * greenSlope));
            screen(pixels, 3 * pixel + 2, lit[pixel] * (blue + across * blueSlope));
        }
    }

    private float between(int upperRow, int lowerRow, float down, int at) {
        return cells[upperRow + at] + down * (cells[lowerRow + at] - cells[upperRow + at]);
    }

    /** Lays the glow on so that it brings nothing to white that was not. */
    private static void screen(float[] pixels, int at, float glow) {
        pixels[at] = (pixels[at] + glow) / (1 + glow);
    }
}
