package umbra.engine.camera;

import java.util.ArrayList;
import java.util.List;

/**
 * A block of pixels that one task renders. The rays through their centres are numbered row after row, apron included.
 *
 * @param apron 1 if a ring of neighbouring pixels is traced with it, to find edges and footprints; else 0
 */
public record Tile(int left, int top, int columns, int rows, int apron) {
    public static final int WIDTH = 96;
    public static final int HEIGHT = 64;
    public static final int MAX_RAYS = (WIDTH + 2) * (HEIGHT + 2);

    /** Covers a block of pixels with tiles of at most this width, in reading order. */
    public static List<Tile> covering(int left, int top, int columns, int rows, int width, int apron) {
        List<Tile> tiles = new ArrayList<>();
        for (int y = 0; y < rows; y += HEIGHT) {
            for (int x = 0; x < columns; x += width) {
                tiles.add(new Tile(left + x, top + y, Math.min(width, columns - x), Math.min(HEIGHT, rows - y), apron));
            }
        }
        return tiles;
    }

    /** The tile that is as far from the picture's right edge as this one is from the left. */
    public Tile mirrored(int pictureWidth) {
        return new Tile(pictureWidth - left - columns, top, columns, rows, apron);
    }

    /** The distance from a ray's number to that of the one below it. */
    public int stride() {
        return columns + 2 * apron;
    }

    public int rayCount() {
        return stride() * (rows + 2 * apron);
    }

    /** The number of the ray through the tile's own pixel (column, row). */
    public int ray(int column, int row) {
        return (row + apron) * stride() + column + apron;
    }

    /** The picture's column that a ray passes through. */
    public int columnOf(int ray) {
        return left + ray % stride() - apron;
    }

    /** The picture's row that a ray passes through. */
    public int rowOf(int ray) {
        return top + ray / stride() - apron;
    }
}
