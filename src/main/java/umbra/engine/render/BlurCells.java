package umbra.engine.render;

import umbra.engine.camera.Tile;
import umbra.engine.light.SampleLight;
import umbra.engine.sampling.PixelGrid;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.TileShader;
import umbra.engine.scene.Scene;

/**
 * The sharp light in a block of a {@link BlurLattice}, with the channels of {@link SampleLight}. Its tones are not yet
 * mapped, so that what is brighter than white spreads with all its strength.
 */
final class BlurCells {
    private final BlurLattice lattice;
    private final PixelGrid grid;
    private final int left;
    private final int top;
    private final int columns;
    private final int rows;
    private final float[] values;

    /** The cells that a block of pixels takes light from, all dark. */
    BlurCells(Scene scene, Tile pixels) {
        lattice = new BlurLattice(scene.image());
        grid = new PixelGrid(
                PixelGrid.Purpose.BLUR,
                lattice.viewport(scene.camera()),
                scene.image().samples());
        left = lattice.first(pixels.left());
        top = lattice.first(pixels.top());
        columns = lattice.count(pixels.left(), pixels.columns());
        rows = lattice.count(pixels.top(), pixels.rows());
        values = new float[SampleLight.CHANNELS * columns * rows];
    }

    /** How many strips of rows it is filled in. Each may be filled by another thread. */
    int strips() {
        return (rows + rowsPerStrip() - 1) / rowsPerStrip();
    }

    /** Returns the number of rays that the strip took. */
    int fill(int strip, TileShader shader, RayBatch batch) {
        int split = lattice.split();
        int first = strip * rowsPerStrip();
        int count = Math.min(rowsPerStrip(), rows - first);
        int rays = 0;
        for (Tile tile :
                Tile.covering(left * split, (top + first) * split, columns * split, count * split, Tile.WIDTH, 1)) {
            collect(tile, shader.shade(grid, tile, batch), split);
            rays += shader.raysTraced();
        }
        return rays;
    }

    private int rowsPerStrip() {
        return Math.max(1, Tile.HEIGHT / lattice.split());
    }

    private void collect(Tile tile, SampleLight light, int split) {
        for (int channel = 0; channel < SampleLight.CHANNELS; channel++) {
            float[] samples = light.channel(channel);
            light.averagePixels(samples);
            for (int row = 0; row < tile.rows(); row++) {
                int cellRow = Math.floorDiv(tile.top() + row, split);
                for (int column = 0; column < tile.columns(); column++) {
                    int cell = index(Math.floorDiv(tile.left() + column, split), cellRow);
                    values[cell + channel] += samples[tile.ray(column, row)] / (split * split);
                }
            }
        }
    }

    float[] values() {
        return values;
    }

    /** Where in the values a cell of the lattice begins. */
    int index(int column, int row) {
        return SampleLight.CHANNELS * ((row - top) * columns + column - left);
    }
}
