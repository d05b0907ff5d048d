package umbra.engine.render;

import java.util.Arrays;
import umbra.engine.camera.Tile;
import umbra.engine.light.SampleLight;
import umbra.engine.scene.Scene;

/** Finds the light of a blurred picture's tiles, as Gaussian means of the cells round each pixel. It serves one thread. */
final class TileBlur {
    private static final int CHANNELS = SampleLight.CHANNELS;
    private static final int LINE = CHANNELS * Tile.WIDTH;

    private final BlurLattice lattice;

    private final float[] shares = new float[BlurLattice.MAX_TAPS];

    /** Each row of cells, blurred across into the tile's columns. */
    private final float[] across = new float[LINE * (Tile.HEIGHT + BlurLattice.MAX_TAPS)];

    private final float[] line = new float[LINE];
    private final SampleLight light = new SampleLight();

    TileBlur(Scene scene) {
        lattice = new BlurLattice(scene.image());
    }

    /** One sample a pixel, which is good until the next call. */
    SampleLight blur(BlurCells cells, Tile tile) {
        light.reset(tile, SampleLight.noExtras());
        blurAcross(cells, tile);
        for (int row = 0; row < tile.rows(); row++) {
            blurDown(tile, row);
            for (int column = 0; column < tile.columns(); column++) {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    light.channel(channel)[tile.ray(column, row)] = line[CHANNELS * column + channel];
                }
            }
        }
        return light;
    }

    private void blurAcross(BlurCells cells, Tile tile) {
        float[] values = cells.values();
        int top = lattice.first(tile.top());
        int rows = lattice.count(tile.top(), tile.rows());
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
        int taps = lattice.weigh(tile.top() + row, shares);
        Arrays.fill(line, 0);
        for (int tap = 0; tap < taps; tap++) {
            int from = LINE * (lattice.first(tile.top() + row) - lattice.first(tile.top()) + tap);
            for (int i = 0; i < CHANNELS * tile.columns(); i++) {
                line[i] += shares[tap] * across[from + i];
            }
        }
    }
}
