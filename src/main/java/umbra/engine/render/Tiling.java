package umbra.engine.render;

import org.jspecify.annotations.Nullable;

/** Cuts a picture into tiles in reading order. It makes each band only when its first tile is asked for. */
final class Tiling {

    private final Film film;
    private final Outputs outputs;
    private final int apron;
    private final int tileWidth;
    private @Nullable Band band;
    private int left;
    private int top;

    Tiling(Film film, Outputs outputs, int apron, int tileWidth) {
        this.tileWidth = tileWidth;
        this.film = film;
        this.outputs = outputs;
        this.apron = apron;
    }

    int count() {
        return ((film.width() + tileWidth - 1) / tileWidth) * ((film.height() + Tile.HEIGHT - 1) / Tile.HEIGHT);
    }

    Tile next() {
        if (band == null || left == film.width()) {
            band = new Band(top, Math.min(Tile.HEIGHT, film.height() - top), film.width(), outputs);
            top += band.rows();
            left = 0;
        }
        Tile tile = new Tile(band, left, Math.min(tileWidth, film.width() - left), apron);
        left += tile.columns();
        return tile;
    }
}
