package umbra.engine.camera;

import umbra.engine.render.Band;
import umbra.engine.scene.Scene;

/**
 * The block of a band that one task renders.
 *
 * @param apron 1 if a ring of neighbouring pixels is traced with it, to find edges and footprints; else 0
 */
public record Tile(Band band, int left, int columns, int apron) {

    public static final int WIDTH = 96;
    /** For the paper's methods, so that even a small picture keeps every thread busy. */
    public static final int SLOW_WIDTH = 24;

    public static final int HEIGHT = 64;
    public static final int MAX_RAYS = (WIDTH + 2) * (HEIGHT + 2);

    /** The apron that the scene's picture needs. */
    public static int apronFor(Scene scene) {
        return scene.image().samples() > 1 || scene.sky().needsFootprint() ? 1 : 0;
    }

    /** The tile that is as far from the right edge as this one is from the left. */
    public Tile mirrored() {
        return new Tile(band, band.width() - left - columns, columns, apron);
    }

    public int rows() {
        return band.rows();
    }

    /** The distance in the traced block from a ray to the one below it. */
    public int stride() {
        return columns + 2 * apron;
    }

    public int rayCount() {
        return stride() * (rows() + 2 * apron);
    }

    /** The place in the traced block of the tile's own pixel (column, row). */
    public int ray(int column, int row) {
        return (row + apron) * stride() + column + apron;
    }

    /** The place in the band of the tile's own pixel (column, row). */
    public int pixel(int column, int row) {
        return row * band.width() + left + column;
    }
}
