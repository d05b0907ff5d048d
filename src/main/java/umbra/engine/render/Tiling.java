package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;

/** Cuts a range of bands into tiles in reading order. It makes each band only when its first tile is asked for. */
public final class Tiling {

    private final ImageSettings image;
    private final Outputs outputs;
    private final int apron;
    private final int tileWidth;
    private final int width;
    private final int bands;
    private @Nullable Band band;
    private int left;
    private int nextBand;

    /** @param width how many columns to cover, from the left */
    public Tiling(
            ImageSettings image, Outputs outputs, int apron, int tileWidth, int width, int firstBand, int endBand) {
        this.image = image;
        this.outputs = outputs;
        this.apron = apron;
        this.tileWidth = tileWidth;
        this.width = width;
        bands = endBand - firstBand;
        nextBand = firstBand;
    }

    public int count() {
        return ((width + tileWidth - 1) / tileWidth) * bands;
    }

    public boolean endsItsBand(Tile tile) {
        return tile.left() + tile.columns() == width;
    }

    public Tile next() {
        if (band == null || left == width) {
            band = Band.blank(image, outputs, nextBand++);
            left = 0;
        }
        Tile tile = new Tile(band, left, Math.min(tileWidth, width - left), apron);
        left += tile.columns();
        return tile;
    }
}
