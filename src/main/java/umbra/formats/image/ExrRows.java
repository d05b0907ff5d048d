package umbra.formats.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.Executor;
import java.util.zip.Deflater;
import umbra.engine.display.PixelFormat;

/**
 * Writes some rows of a picture as the chunks of an OpenEXR file with ZIP compression ("OpenEXR File Layout"). Each chunk
 * stands alone, so they can be made on several threads or machines, and then be joined by an {@link ExrWriter}.
 */
public final class ExrRows implements PictureWriter {

    /** Every batch but the picture's last must hold a multiple of this. */
    static final int ROWS_PER_CHUNK = 16;

    /** The first row's number, and the length of the data. */
    static final int CHUNK_HEADER_BYTES = 2 * Integer.BYTES;

    private static final PixelFormat FORMAT = PixelFormat.RGBA_HALF;

    private final int rowBytes;
    private final CompressionQueue<byte[]> queue;
    private int nextRow;

    /** @param top the first row's place in the picture */
    public ExrRows(OutputStream out, int width, int top, Executor executor) {
        this(new CompressionQueue<>(executor, out::write), width, top);
    }

    ExrRows(CompressionQueue<byte[]> queue, int width, int top) {
        this.queue = queue;
        rowBytes = FORMAT.bytesPerPixel() * width;
        nextRow = top;
    }

    @Override
    public PixelFormat format() {
        return FORMAT;
    }

    @Override
    public void write(byte[] pixels) throws IOException {
        if (nextRow % ROWS_PER_CHUNK != 0) {
            throw new IllegalStateException("The rows of one chunk came in separate batches");
        }
        int top = nextRow;
        int rows = pixels.length / rowBytes;
        nextRow += rows;
        for (int row = 0; row < rows; row += ROWS_PER_CHUNK) {
            int first = row;
            queue.add(() -> chunk(top + first, planar(pixels, first, Math.min(ROWS_PER_CHUNK, rows - first))));
        }
    }

    @Override
    public void finish() throws IOException {
        queue.drain();
    }

    /** In each row the channels follow one another in the order of their names: A, B, G, R. */
    private byte[] planar(byte[] pixels, int firstRow, int rows) {
        byte[] planar = new byte[rows * rowBytes];
        int to = 0;
        for (int row = firstRow; row < firstRow + rows; row++) {
            for (int channel = 3; channel >= 0; channel--) {
                for (int at = row * rowBytes + 2 * channel; at < (row + 1) * rowBytes; at += 8) {
                    planar[to++] = pixels[at];
                    planar[to++] = pixels[at + 1];
                }
            }
        }
        return planar;
    }

    private static byte[] chunk(int top, byte[] planar) {
        byte[] deflated = new byte[planar.length];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        int length;
        try {
            deflater.setInput(predicted(planar));
            deflater.finish();
            length = deflater.deflate(deflated);
        } finally {
            deflater.end();
        }
        // Data that would not shrink is stored as it is, which a reader knows by its length.
        return ByteBuffer.allocate(CHUNK_HEADER_BYTES + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(top)
                .putInt(length)
                .put(length < planar.length ? deflated : planar, 0, length)
                .array();
    }

    /** All the low bytes and then all the high ones, each as its difference from the one before. */
    private static byte[] predicted(byte[] planar) {
        byte[] predicted = new byte[planar.length];
        int to = 0;
        int previous = 128;
        for (int half = 0; half < 2; half++) {
            for (int at = half; at < planar.length; at += 2) {
                predicted[to++] = (byte) (planar[at] - previous + 128);
                previous = planar[at];
            }
        }
        return predicted;
    }
}
