package umbra.engine.display;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import umbra.engine.camera.Tile;
import umbra.engine.color.Srgb;

/**
 * How a picture's pixels are laid out in bytes, with their channels side by side. Those without alpha show the picture
 * over black.
 */
public enum PixelFormat {
    RGB8(3, 1),
    RGBA8(4, 1),
    /** Big-endian, as PNG has it. */
    RGB16(3, 2),
    RGBA16(4, 2),
    /** Little-endian half floats of linear, premultiplied light. The others are sRGB, with straight alpha. */
    RGBA_HALF(4, 2);

    private static final float MAX_HALF = 65_504;

    private final int channels;
    private final int bytesPerChannel;

    PixelFormat(int channels, int bytesPerChannel) {
        this.channels = channels;
        this.bytesPerChannel = bytesPerChannel;
    }

    /** The sRGB format of 8 or 16 bits. */
    public static PixelFormat srgb(int bitDepth, boolean alpha) {
        return bitDepth == 8 ? (alpha ? RGBA8 : RGB8) : (alpha ? RGBA16 : RGB16);
    }

    public int channels() {
        return channels;
    }

    public int bitDepth() {
        return Byte.SIZE * bytesPerChannel;
    }

    public int bytesPerPixel() {
        return channels * bytesPerChannel;
    }

    /** Whether it holds light of any brightness, whose tones are not mapped. */
    public boolean isLinear() {
        return this == RGBA_HALF;
    }

    /** Writes a tile into whole rows of a picture of this width, the first of which is its own first. */
    void encode(float[][] rgba, Tile tile, byte[] picture, int width) {
        for (int row = 0; row < tile.rows(); row++) {
            encode(rgba, tile.ray(0, row), tile.columns(), picture, bytesPerPixel() * (row * width + tile.left()));
        }
    }

    /** Writes a run of pixels from their premultiplied red, green, blue and alpha, beginning at one index of those. */
    void encode(float[][] rgba, int first, int count, byte[] into, int at) {
        if (this == RGB8) {
            float[] red = rgba[0];
            float[] green = rgba[1];
            float[] blue = rgba[2];
            for (int i = 0; i < count; i++) {
                into[at + 3 * i] = Srgb.encode(red[first + i]);
                into[at + 3 * i + 1] = Srgb.encode(green[first + i]);
                into[at + 3 * i + 2] = Srgb.encode(blue[first + i]);
            }
            return;
        }
        ByteBuffer out = ByteBuffer.wrap(into, at, count * bytesPerPixel())
                .order(isLinear() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (int i = first; i < first + count; i++) {
            // Straight alpha cannot hold light that is brighter than its cover, so that is dimmed and keeps its hue.
            float largest = Math.min(1, Math.max(rgba[0][i], Math.max(rgba[1][i], rgba[2][i])));
            float scale = channels == 3 ? 1 : rgba[3][i] > 0 ? 1 / Math.max(rgba[3][i], largest) : 0;
            for (int channel = 0; channel < channels; channel++) {
                float value = rgba[channel][i];
                if (isLinear()) {
                    out.putShort(half(value));
                } else if (bytesPerChannel == 2) {
                    out.putShort((short) Math.round(65_535 * (channel == 3 ? value : Srgb.level(scale * value))));
                } else {
                    out.put(channel == 3 ? (byte) Math.round(255 * value) : Srgb.encode(scale * value));
                }
            }
        }
    }

    /** The nearest half float to a value that is not negative. Java 17 has no such method. */
    private static short half(float value) {
        // The scaling moves the exponent to a half's bias, and makes its subnormals the float's.
        return value < 0x1p-14f
                ? (short) Math.round(Math.max(value, 0) * 0x1p24f)
                : (short) ((Float.floatToRawIntBits(Math.min(value, MAX_HALF) * 0x1p-112f) + 0x1000) >> 13);
    }
}
