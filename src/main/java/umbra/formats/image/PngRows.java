package umbra.formats.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Executor;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import umbra.engine.display.PixelFormat;

/**
 * Writes some rows of a picture as the pixel chunks of a PNG. Each batch is compressed on its own, so batches can be
 * made on several threads, or on several machines, and then be joined by a {@link PngWriter}.
 */
public final class PngRows implements PictureWriter {

    private static final byte FILTER_SUB = 1;
    private static final byte FILTER_UP = 2;

    /** The Adler-32 sum of so many bytes (RFC 1950). */
    public record Checksum(int value, long bytes) {
        static final Checksum EMPTY = new Checksum(1, 0);

        private static final int MODULUS = 65_521;

        static Checksum of(byte[] data) {
            Adler32 sum = new Adler32();
            sum.update(data);
            return new Checksum((int) sum.getValue(), data.length);
        }

        /** The low half is 1 plus the bytes, and the high half adds up the low half after each byte. */
        Checksum followedBy(Checksum next) {
            long carried = (value & 0xFFFF) - 1L;
            int low = Math.floorMod(carried + (next.value & 0xFFFF), MODULUS);
            int high = Math.floorMod((value >>> 16) + (next.value >>> 16) + carried * next.bytes, MODULUS);
            return new Checksum(high << 16 | low, bytes + next.bytes);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Batch(byte[] deflated, Checksum checksum) {}

    private final OutputStream out;
    private final PixelFormat format;
    private final int rowBytes;
    private final CompressionQueue<Batch> queue;
    private Checksum checksum = Checksum.EMPTY;

    public PngRows(OutputStream out, int width, PixelFormat format, Executor executor) {
        this.out = out;
        this.format = format;
        rowBytes = format.bytesPerPixel() * width;
        queue = new CompressionQueue<>(executor, this::writeBatch);
    }

    @Override
    public PixelFormat format() {
        return format;
    }

    @Override
    public void write(byte[] pixels) throws IOException {
        queue.add(() -> compress(pixels));
    }

    @Override
    public void finish() throws IOException {
        queue.drain();
    }

    /** Of all the rows, once they are finished. */
    public Checksum checksum() {
        return checksum;
    }

    /** Adds the chunks that another of its kind wrote. */
    void append(InputStream chunks, Checksum theirs) throws IOException {
        finish();
        chunks.transferTo(out);
        checksum = checksum.followedBy(theirs);
    }

    private void writeBatch(Batch batch) throws IOException {
        checksum = checksum.followedBy(batch.checksum());
        PngChunks.write(out, PngChunks.PIXELS, batch.deflated());
    }

    private Batch compress(byte[] pixels) {
        byte[] filtered = filter(pixels);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(filtered);
            ByteArrayOutputStream deflated = new ByteArrayOutputStream(filtered.length / 4);
            byte[] buffer = new byte[1 << 16];
            int length;
            do {
                // A sync flush ends on a whole byte, so the batches can be joined into one stream.
                length = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                deflated.write(buffer, 0, length);
            } while (length == buffer.length);
            return new Batch(deflated.toByteArray(), Checksum.of(filtered));
        } finally {
            deflater.end();
        }
    }

    /** Each row as its difference from the one above. A batch's first row is taken against its own left pixels. */
    private byte[] filter(byte[] pixels) {
        int rows = pixels.length / rowBytes;
        byte[] filtered = new byte[pixels.length + rows];
        int left = format.bytesPerPixel();
        filtered[0] = FILTER_SUB;
        for (int i = 0; i < rowBytes; i++) {
            filtered[1 + i] = (byte) (pixels[i] - (i < left ? 0 : pixels[i - left]));
        }
        // The JIT vectorises a loop only if all its arrays have the same index.
        byte[] above = new byte[rowBytes];
        byte[] row = new byte[rowBytes];
        for (int y = 1; y < rows; y++) {
            System.arraycopy(pixels, (y - 1) * rowBytes, above, 0, rowBytes);
            System.arraycopy(pixels, y * rowBytes, row, 0, rowBytes);
            for (int i = 0; i < row.length; i++) {
                row[i] -= above[i];
            }
            filtered[y * (rowBytes + 1)] = FILTER_UP;
            System.arraycopy(row, 0, filtered, y * (rowBytes + 1) + 1, rowBytes);
        }
        return filtered;
    }
}
