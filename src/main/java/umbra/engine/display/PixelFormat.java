package umbra.engine.display;

import umbra.engine.color.Srgb;

/** How a picture's pixels are laid out in bytes, with their channels side by side. */
public enum PixelFormat {
    /** sRGB, over black. */
    RGB8(3);

    private final int bytesPerPixel;

    PixelFormat(int bytesPerPixel) {
        this.bytesPerPixel = bytesPerPixel;
    }

    public int bytesPerPixel() {
        return bytesPerPixel;
    }

    /** Writes a run of pixels from their red, green and blue light, beginning at one index of those. */
    void encode(float[][] light, int first, int count, byte[] into, int at) {
        float[] red = light[0];
        float[] green = light[1];
        float[] blue = light[2];
        for (int i = 0; i < count; i++) {
            into[at + 3 * i] = Srgb.encode(red[first + i]);
            into[at + 3 * i + 1] = Srgb.encode(green[first + i]);
            into[at + 3 * i + 2] = Srgb.encode(blue[first + i]);
        }
    }
}
