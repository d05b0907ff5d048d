package umbra.engine.render;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.display.PixelFormat;

/** Some whole rows of a render. A render is handed over band by band, so that it never has to fit in memory. */
public final class Band {

    private final int width;
    private final Map<PixelFormat, byte[]> pictures = new EnumMap<>(PixelFormat.class);
    private final Map<Layer, ByteBuffer> layers = new EnumMap<>(Layer.class);

    private Band(int rows, int width, Outputs outputs) {
        this.width = width;
        outputs.pictures().forEach(format -> pictures.put(format, new byte[format.bytesPerPixel() * rows * width]));
        for (Layer layer : outputs.layers()) {
            int bytes = rows * width * (layer.holdsBytes() ? 1 : Double.BYTES);
            layers.put(layer, ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN));
        }
    }

    /** How many bands a picture of this height has. */
    public static int count(int height) {
        return (height + Tile.HEIGHT - 1) / Tile.HEIGHT;
    }

    /** A picture's band of this index, with its arrays still to be filled. */
    public static Band blank(ImageSettings image, Outputs outputs, int index) {
        return new Band(Math.min(Tile.HEIGHT, image.height() - index * Tile.HEIGHT), image.width(), outputs);
    }

    public int width() {
        return width;
    }

    /** The sRGB pixels, three bytes each, row after row. */
    public byte[] rgb() {
        return pixels(PixelFormat.RGB8);
    }

    Map<PixelFormat, byte[]> pictures() {
        return pictures;
    }

    /** The pixels, row after row. */
    public byte[] pixels(PixelFormat format) {
        return Objects.requireNonNull(pictures.get(format), "the format was not asked for");
    }

    /** The layer's values, row after row: unsigned bytes, or little-endian doubles. */
    public byte[] layer(Layer layer) {
        return buffer(layer).array();
    }

    ByteBuffer buffer(Layer layer) {
        return Objects.requireNonNull(layers.get(layer), "the layer was not asked for");
    }
}
