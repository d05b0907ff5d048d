package umbra.engine.render;

import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;

/**
 * The cells that a blurred picture is made from. They grow with σ, so a pixel always takes about 25 × 25 of them, and
 * they go on beyond the frame, so the picture's edges do not darken. Cell 0 begins at pixel 0.
 */
public final class BlurLattice {
    private static final double CELLS_PER_SIGMA = 3;
    private static final double REACH_IN_SIGMAS = 4;
    /** A lattice up to this size is made once for the whole picture, in 7 MB. Of a larger one, each tile makes its part. */
    private static final int MAX_SHARED = 1 << 18;

    static final int MAX_TAPS = (int) (2 * CELLS_PER_SIGMA * REACH_IN_SIGMAS) + 3;

    private final ImageSettings image;
    private final double pixelsPerCell;
    private final double sigma;
    private final double reach;

    public BlurLattice(ImageSettings image) {
        this.image = image;
        pixelsPerCell = Math.max(1, image.blur() / CELLS_PER_SIGMA);
        // A cell's own width is some of the blur already.
        double rest = image.blur() * image.blur() - (pixelsPerCell * pixelsPerCell - 1) / 12;
        sigma = Math.max(Math.sqrt(rest) / pixelsPerCell, 0.01);
        reach = Math.max(REACH_IN_SIGMAS * sigma, 1);
    }

    /** About how many rays the cells take, before any are spent on edges. */
    public double rays() {
        if (isShared()) {
            return cells() * split() * split();
        }
        return (Tile.WIDTH / pixelsPerCell + 2 * reach)
                * (Tile.HEIGHT / pixelsPerCell + 2 * reach)
                * image.width()
                * image.height()
                / (Tile.WIDTH * Tile.HEIGHT);
    }

    /** How many rows of pixels beyond its own a part of the picture traces, for all of its tiles together. */
    public double sharedRows() {
        return isShared() ? 2 * reach * pixelsPerCell : 0;
    }

    boolean isShared() {
        return cells() <= MAX_SHARED;
    }

    /** A cell is the mean of this many points across and down, lest a thin disk slip between the centres of big cells. */
    int split() {
        return (int) Math.max(1, Math.min(pixelsPerCell, Math.sqrt(MAX_SHARED / cells())));
    }

    /** The viewport whose pixels are those points. */
    Viewport viewport(Camera camera) {
        double scale = split() / pixelsPerCell;
        return new Viewport(camera, image.width() * scale, image.height() * scale).unmasked();
    }

    /** The first cell that a pixel takes light from, along either axis. */
    int first(int pixel) {
        return (int) Math.ceil(centre(pixel) - reach);
    }

    /** How many cells a run of pixels takes light from. */
    int count(int firstPixel, int pixels) {
        return (int) Math.floor(centre(firstPixel + pixels - 1) + reach) - first(firstPixel) + 1;
    }

    /** Writes the shares of a pixel's cells, which add up to 1, and returns their number. */
    int weigh(int pixel, float[] shares) {
        int taps = count(pixel, 1);
        double sum = 0;
        for (int tap = 0; tap < taps; tap++) {
            double offset = (first(pixel) + tap - centre(pixel)) / sigma;
            shares[tap] = (float) StrictMath.exp(-offset * offset / 2);
            sum += shares[tap];
        }
        for (int tap = 0; tap < taps; tap++) {
            shares[tap] /= (float) sum;
        }
        return taps;
    }

    private double centre(int pixel) {
        return (pixel + 0.5) / pixelsPerCell - 0.5;
    }

    private double cells() {
        return (double) count(0, image.width()) * count(0, image.height());
    }
}
