package umbra.formats.image;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Executor;

/** Writes an 8-bit sRGB PNG while its rows are still being made. PNG libraries want the whole picture first. */
public final class PngWriter implements PictureWriter {

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final byte[] LAST_DEFLATE_BLOCK = {0x03, 0x00};
    private static final byte TRUECOLOR = 2;

    private final OutputStream out;
    private final PngRows rows;

    public PngWriter(OutputStream out, int width, int height, Executor executor) throws IOException {
        this(out, width, height, List.of(), executor);
    }

    /** @param texts stand before the pixels, where every reader finds them */
    public PngWriter(OutputStream out, int width, int height, List<TextTag> texts, Executor executor)
            throws IOException {
        this.out = out;
        rows = new PngRows(out, width, executor);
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
        for (TextTag text : texts) {
            chunk(TextTag.TYPE, text.data());
        }
        chunk(PngChunks.PIXELS, ZLIB_HEADER);
    }

    @Override
    public void write(byte[] rgb) throws IOException {
        rows.write(rgb);
    }

    /** Takes the next rows as a {@link PngRows} has written them. */
    public void append(InputStream chunks, PngRows.Checksum checksum) throws IOException {
        rows.append(chunks, checksum);
    }

    @Override
    public void finish() throws IOException {
        rows.finish();
        chunk(
                PngChunks.PIXELS,
                ByteBuffer.allocate(6)
                        .put(LAST_DEFLATE_BLOCK)
                        .putInt(rows.checksum().value())
                        .array());
        chunk("IEND", new byte[0]);
    }

    private void chunk(String type, byte[] data) throws IOException {
        PngChunks.write(out, type, data);
    }
}
