package umbra.formats.video;

import java.io.IOException;
import java.util.Arrays;
import umbra.formats.image.PictureWriter;

/**
 * A frame as a video holds it: luma, and two planes of chroma at half the size, by the matrix and the limited range of
 * ITU-R BT.709. What lies beyond the picture is black.
 */
final class YuvFrame {

    interface Encoder {
        void encode(YuvFrame frame) throws IOException;
    }

    private static final byte BLACK = 16;
    private static final byte NO_COLOR = (byte) 128;

    // In 65,536ths. Luma has 219 levels, and chroma 224.
    private static final int Y_RED = 11_966;
    private static final int Y_GREEN = 40_254;
    private static final int Y_BLUE = 4064;
    private static final int CHROMA_SCALE = 28_784;
    private static final int CB_RED = 6596;
    private static final int CR_BLUE = 2639;

    final int width;
    final byte[] luma;
    final byte[] blue;
    final byte[] red;

    /** Both sides are even. */
    YuvFrame(int width, int height) {
        this.width = width;
        luma = new byte[width * height];
        blue = new byte[luma.length / 4];
        red = new byte[luma.length / 4];
        Arrays.fill(luma, BLACK);
        Arrays.fill(blue, NO_COLOR);
        Arrays.fill(red, NO_COLOR);
    }

    /** Fills this frame from its top left with a picture, in batches of an even number of rows but for the last. */
    PictureWriter filler(int pictureWidth, Encoder encoder) {
        return new PictureWriter() {
            private int top;

            @Override
            public void write(byte[] rgb) {
                if (top % 2 != 0) {
                    throw new IllegalStateException("Two rows that share their chroma came in separate batches");
                }
                int rows = rgb.length / (3 * pictureWidth);
                for (int row = 0; row < rows; row++) {
                    putLuma(rgb, 3 * pictureWidth * row, pictureWidth, top + row);
                }
                for (int row = 0; row < rows; row += 2) {
                    int below = row + 1 < rows ? 3 * pictureWidth : 0;
                    putChroma(rgb, 3 * pictureWidth * row, below, pictureWidth, (top + row) / 2);
                }
                top += rows;
            }

            @Override
            public void finish() throws IOException {
                encoder.encode(YuvFrame.this);
            }
        };
    }

    private void putLuma(byte[] rgb, int from, int pixels, int row) {
        for (int at = from, to = row * width; to < row * width + pixels; at += 3, to++) {
            int sum = Y_RED * (rgb[at] & 255) + Y_GREEN * (rgb[at + 1] & 255) + Y_BLUE * (rgb[at + 2] & 255);
            luma[to] = (byte) (BLACK + ((sum + (1 << 15)) >> 16));
        }
    }

    private void putChroma(byte[] rgb, int from, int below, int pixels, int row) {
        for (int column = 0; column < pixels; column += 2) {
            int at = from + 3 * column;
            int right = column + 1 < pixels ? 3 : 0;
            int r = sumOfFour(rgb, at, right, below);
            int g = sumOfFour(rgb, at + 1, right, below);
            int b = sumOfFour(rgb, at + 2, right, below);
            int to = row * (width / 2) + column / 2;
            blue[to] = (byte) (128 + ((CHROMA_SCALE * (b - g) - CB_RED * (r - g) + (1 << 17)) >> 18));
            red[to] = (byte) (128 + ((CHROMA_SCALE * (r - g) - CR_BLUE * (b - g) + (1 << 17)) >> 18));
        }
    }

    private static int sumOfFour(byte[] rgb, int at, int right, int below) {
        return (rgb[at] & 255) + (rgb[at + right] & 255) + (rgb[at + below] & 255) + (rgb[at + below + right] & 255);
    }
}
