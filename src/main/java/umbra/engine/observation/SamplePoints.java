package umbra.engine.observation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.stokes.StokesSamples;

/** Places in a picture, each with the light of its ray and its weight in the mean of its pixel. They serve one thread. */
final class SamplePoints {
    int size;

    /** The tile whose centres they are, if they are. */
    @Nullable
    Tile centresOf;

    /** In pixels from the picture's left edge. */
    double[] columns = {};

    /** In pixels from its top. */
    double[] rows = {};

    /** The number in its tile of the pixel that each counts for. */
    int[] pixels = {};

    double[] weights = {};
    int[] routes = {};

    /** Those of {@link StokesSamples}. Light is times the solid angle of a pixel at the point, as the camera sees it. */
    final double[][] channels = new double[StokesSamples.CHANNELS][0];

    void clear() {
        size = 0;
        centresOf = null;
    }

    /** Becomes the centres of a tile's pixels, and of its apron, which has no weight. */
    void setCentres(Tile tile) {
        clear();
        centresOf = tile;
        for (int row = -tile.apron(); row < tile.rows() + tile.apron(); row++) {
            for (int column = -tile.apron(); column < tile.columns() + tile.apron(); column++) {
                boolean own = row >= 0 && row < tile.rows() && column >= 0 && column < tile.columns();
                add(tile.left() + column + 0.5, tile.top() + row + 0.5, size, own ? 1 : 0);
            }
        }
    }

    /** Adds a point, and returns its index. Its light is still to be found. */
    int add(double column, double row, int pixel, double weight) {
        if (size == columns.length) {
            int capacity = Math.max(Tile.MAX_RAYS, 2 * size);
            columns = Arrays.copyOf(columns, capacity);
            rows = Arrays.copyOf(rows, capacity);
            pixels = Arrays.copyOf(pixels, capacity);
            weights = Arrays.copyOf(weights, capacity);
            routes = Arrays.copyOf(routes, capacity);
            Arrays.setAll(channels, channel -> Arrays.copyOf(channels[channel], capacity));
        }
        columns[size] = column;
        rows[size] = row;
        pixels[size] = pixel;
        weights[size] = weight;
        return size++;
    }

    double intensity(int point) {
        return channels[StokesSamples.I][point];
    }
}
