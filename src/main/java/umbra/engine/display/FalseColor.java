package umbra.engine.display;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Labels;
import umbra.engine.camera.Tile;
import umbra.engine.color.ColorKey;
import umbra.engine.color.Rgb;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;

/** Turns an observation into pixels: its brightness temperature in a colour map, ticks and labels. Any thread may ask. */
public final class FalseColor {
    private final StokesImage image;
    private final Observation.Style style;
    private final double kelvinPerJansky;
    private final double hottest;
    private final @Nullable Overlay overlay;
    private final ObjectPool<float[][]> buffers = new ObjectPool<>(() -> new float[4][Tile.MAX_RAYS]);

    /** @param white the brightness temperature that is exposed for, or null for that of the brightest pixel */
    public FalseColor(
            StokesImage image, Observation observation, Camera camera, ImageSettings settings, @Nullable Double white) {
        this.image = image;
        style = observation.style();
        kelvinPerJansky = observation.kelvinPerJansky(camera, settings);
        hottest = (white != null ? white : kelvinPerJansky * image.peak()) * StrictMath.pow(2, -settings.exposure());
        Labels labels = settings.labels();
        overlay = labels == null
                ? null
                : Overlay.observed(
                        settings,
                        labels,
                        hottest > 1e-300 ? ColorKey.brightness(hottest, style.colorMap(), style.stretch()) : null,
                        observation.pixelAngle(camera, settings),
                        style.ticks() ? PolarizationTicks.of(image, style.stretch()) : List.of());
    }

    /** Writes the tile into whole rows of a picture, the first of which is its own first. */
    public void develop(Tile tile, Map<PixelFormat, byte[]> pictures) {
        buffers.borrow(rgba -> {
            paint(tile, rgba);
            if (overlay != null) {
                overlay.drawOn(rgba, tile);
            }
            pictures.forEach((format, pixels) -> format.encode(rgba, tile, pixels, image.width()));
        });
    }

    private void paint(Tile tile, float[][] rgba) {
        double[] fluxes = image.plane(StokesSamples.I);
        double sharePerJansky = kelvinPerJansky / hottest;
        Rgb color = new Rgb();
        for (int row = 0; row < tile.rows(); row++) {
            int pixel = (tile.top() + row) * image.width() + tile.left();
            for (int at = tile.ray(0, row); at < tile.ray(tile.columns(), row); at++, pixel++) {
                style.colorMap().color(style.stretch().place(sharePerJansky * fluxes[pixel]), color);
                rgba[0][at] = (float) color.red;
                rgba[1][at] = (float) color.green;
                rgba[2][at] = (float) color.blue;
                rgba[3][at] = 1;
            }
        }
    }
}
