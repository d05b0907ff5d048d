package umbra.formats;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes an 8-bit sRGB PNG while its rows are still being made. PNG libraries want the whole picture first. Here each
 * batch of rows is compressed on its own, in parallel with the rest of the work, and is then forgotten.
 */
public final class PngWriter implements PictureWriter {

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final byte[] LAST_DEFLATE_BLOCK = {0x03, 0x00};
    private static final byte TRUECOLOR = 2;
    private static final byte FILTER_SUB = 1;
    private static final byte FILTER_UP = 2;
    private static final int MOST_PENDING = 8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Batch(byte[] filtered, byte[] deflated) {}

    private final DataOutputStream out;
    private final int rowBytes;
    private final Executor executor;
    private final Deque<CompletableFuture<Batch>> pending = new ArrayDeque<>();
    private final Adler32 checksum = new Adler32();

    public PngWriter(OutputStream out, int width, int height, Executor executor) throws IOException {
        this(out, width, height, List.of(), executor);
    }

    /** @param texts stand before the pixels, where every reader finds them */
    public PngWriter(OutputStream out, int width, int height, List<PngText> texts, Executor executor)
            throws IOException {
        this.out = new DataOutputStream(out);
        this.executor = executor;
        rowBytes = 3 * width;
        out.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(TRUECOLOR)
                        .array());
        chunk("sRGB", new byte[1]);
        for (PngText text : texts) {
            chunk(PngText.TYPE, text.data());
        }
        chunk("IDAT", ZLIB_HEADER);
    }

    @Override
    public void write(byte[] rgb) throws IOException {
        pending.add(CompletableFuture.supplyAsync(() -> compress(rgb), executor));
        while (!pending.isEmpty()
                && (pending.size() > MOST_PENDING || pending.element().isDone())) {
            writeOldest();
        }
    }

    @Override
    public void finish() throws IOException {
        while (!pending.isEmpty()) {
            writeOldest();
        }
        chunk(
                "IDAT",
                ByteBuffer.allocate(6)
                        .put(LAST_DEFLATE_BLOCK)
                        .putInt((int) checksum.getValue())
                        .array());
        chunk("IEND", new byte[0]);
    }

    private void writeOldest() throws IOException {
        Batch batch = pending.remove().join();
        checksum.update(batch.filtered());
        chunk("IDAT", batch.deflated());
    }

    private Batch compress(byte[] rgb) {
        byte[] filtered = filter(rgb);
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
            return new Batch(filtered, deflated.toByteArray());
        } finally {
            deflater.end();
        }
    }

    /** Each row as its difference from the one above. A batch's first row is taken against its own left pixels. */
    private byte[] filter(byte[] rgb) {
        int rows = rgb.length / rowBytes;
        byte[] filtered = new byte[rgb.length + rows];
        filtered[0] = FILTER_SUB;
        for (int i = 0; i < rowBytes; i++) {
            filtered[1 + i] = (byte) (rgb[i] - (i < 3 ? 0 : rgb[i - 3]));
        }
        for (int row = 1; row < rows; row++) {
            int start = row * rowBytes;
            filtered[start + row] = FILTER_UP;
            for (int i = start; i < start + rowBytes; i++) {
                filtered[i + row + 1] = (byte) (rgb[i] - rgb[i - rowBytes]);
            }
        }
        return filtered;
    }

    private void chunk(String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
