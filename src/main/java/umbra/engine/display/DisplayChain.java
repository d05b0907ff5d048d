package umbra.engine.display;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.ToneCurve;
import umbra.engine.light.SampleLight;
import umbra.engine.sky.Background;

/**
 * Turns a tile's linear light into pixels: tone mapping, the mean of each pixel's samples, bloom, labels and encoding.
 * Tones are mapped before the mean is taken, or the edge of what is far brighter than white would be jagged. Its parts
 * are fixed for the whole picture before any tile is shaded, so any thread can finish a tile on its own.
 *
 * @param toneCurve of what shines before the sky
 */
public record DisplayChain(
        Viewport viewport,
        ToneCurve toneCurve,
        Background background,
        @Nullable Bloom bloom,
        @Nullable Overlay overlay) {

    /** Writes the tile into whole rows of a picture, the first of which is its own first. It uses the light up. */
    public void develop(SampleLight light, Tile tile, Map<PixelFormat, byte[]> pictures, int width) {
        SampleLight unmapped = pictures.keySet().stream().anyMatch(PixelFormat::isLinear) ? light.copy() : light;
        float[][] mapped = null;
        for (Map.Entry<PixelFormat, byte[]> picture : pictures.entrySet()) {
            PixelFormat format = picture.getKey();
            if (!format.isLinear() && mapped == null) {
                mapped = pixels(light, tile, false);
            }
            float[][] rgba = format.isLinear() || mapped == null ? pixels(unmapped, tile, true) : mapped;
            format.encode(rgba, tile, picture.getValue(), width);
        }
    }

    /** Premultiplied red, green, blue and alpha, in the light's own arrays. */
    private float[][] pixels(SampleLight light, Tile tile, boolean linear) {
        float[][] color = colors(light, SampleLight.EMITTED, linear ? ToneCurve.LINEAR : toneCurve);
        float[][] sky = colors(light, SampleLight.SKY, linear ? ToneCurve.LINEAR : background.toneCurve());
        for (int channel = 0; channel < 3; channel++) {
            add(sky[channel], color[channel], light.size());
            light.averagePixels(color[channel]);
        }
        float[] skyCoverage = light.channel(SampleLight.SKY_COVERAGE);
        light.averagePixels(skyCoverage);
        if (bloom != null) {
            float[] lit = light.channel(SampleLight.OPACITY);
            light.averagePixels(lit);
            add(skyCoverage, lit, tile.rayCount());
            bloom.addTo(color, lit, tile, linear);
        }
        float[][] rgba = {color[0], color[1], color[2], toAlpha(skyCoverage, tile.rayCount())};
        if (viewport.hasMask()) {
            mask(rgba, tile);
        }
        if (overlay != null) {
            overlay.drawOn(rgba, tile);
        }
        return rgba;
    }

    private float[] toAlpha(float[] skyCoverage, int count) {
        float transparency = background.transparent() ? 1 : 0;
        for (int i = 0; i < count; i++) {
            skyCoverage[i] = Math.max(0, 1 - transparency * skyCoverage[i]);
        }
        return skyCoverage;
    }

    /** Blur and glare must not spill beyond a dome's circle. */
    private void mask(float[][] rgba, Tile tile) {
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0, ray = tile.ray(0, row); column < tile.columns(); column++, ray++) {
                if (!viewport.shows(tile.left() + column, tile.top() + row)) {
                    rgba[0][ray] = rgba[1][ray] = rgba[2][ray] = 0;
                    rgba[3][ray] = background.transparent() ? 0 : 1;
                }
            }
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
