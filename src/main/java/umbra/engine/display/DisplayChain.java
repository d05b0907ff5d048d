package umbra.engine.display;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.color.ToneCurve;
import umbra.engine.light.SampleLight;
import umbra.engine.sky.Background;

/**
 * Turns a tile's linear light into pixels: tone mapping, the mean of each pixel's samples, bloom, labels and encoding.
 * Tones are mapped before the mean is taken, or the edge of what is far brighter than white would be jagged. It serves
 * one thread.
 */
public final class DisplayChain {
    /**
     * What is fixed for the whole picture before any tile is shaded, so that each tile can be finished on its own.
     *
     * @param toneCurve of what shines before the sky
     */
    public record Settings(
            ToneCurve toneCurve,
            Background background,
            @Nullable Bloom bloom,
            @Nullable Overlay overlay) {}

    private final Settings settings;

    public DisplayChain(Settings settings) {
        this.settings = settings;
    }

    /** Writes the tile into whole rows of a picture, the first of which is its own first. It uses the light up. */
    public void develop(SampleLight light, Tile tile, PixelFormat format, byte[] rows, int width) {
        float[][] color = colors(light, SampleLight.EMITTED, settings.toneCurve());
        float[][] sky = colors(light, SampleLight.SKY, settings.background().toneCurve());
        for (int channel = 0; channel < 3; channel++) {
            add(sky[channel], color[channel], light.size());
            light.averagePixels(color[channel]);
        }
        if (settings.bloom() != null) {
            float[] lit = light.channel(SampleLight.OPACITY);
            add(light.channel(SampleLight.SKY_COVERAGE), lit, light.size());
            light.averagePixels(lit);
            settings.bloom().addTo(color, lit, tile);
        }
        if (settings.overlay() != null) {
            settings.overlay().drawOn(color, tile);
        }
        for (int row = 0; row < tile.rows(); row++) {
            format.encode(
                    color,
                    tile.ray(0, row),
                    tile.columns(),
                    rows,
                    format.bytesPerPixel() * (row * width + tile.left()));
        }
    }

    private static float[][] colors(SampleLight light, int first, ToneCurve toneCurve) {
        float[][] color = {light.channel(first), light.channel(first + 1), light.channel(first + 2)};
        toneCurve.apply(color[0], color[1], color[2], light.size());
        return color;
    }

    private static void add(float[] from, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] += from[i];
        }
    }
}
