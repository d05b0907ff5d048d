package umbra.formats.image;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Executor;
import umbra.engine.display.PixelFormat;

/** Writes an sRGB PNG while its rows are still being made. PNG libraries want the whole picture first. */
public final class PngWriter implements PictureWriter {

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final byte[] LAST_DEFLATE_BLOCK = {0x03, 0x00};
    private static final byte TRUECOLOR = 2;
    private static final byte TRUECOLOR_WITH_ALPHA = 6;

    private final OutputStream out;
    private final PngRows rows;

    /** For 8 bits without alpha. */
    public PngWriter(OutputStream out, int width, int height, Executor executor) throws IOException {
        this(out, width, height, PixelFormat.RGB8, List.of(), executor);
    }

    /** @param texts stand before the pixels, where every reader finds them */
    public PngWriter(
            OutputStream out, int width, int height, PixelFormat format, List<TextTag> texts, Executor executor)
            throws IOException {
        this.out = out;
        rows = new PngRows(out, width, format, executor);
        out.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) format.bitDepth())
                        .put(format.channels() == 4 ? TRUECOLOR_WITH_ALPHA : TRUECOLOR)
                        .array());
        chunk("sRGB", new byte[1]);
        for (TextTag text : texts) {
            // The zeros end the keyword, and say that there is no compression, no language and no translated keyword.
            chunk("iTXt", (text.keyword() + "\0\0\0\0\0" + text.text()).getBytes(StandardCharsets.UTF_8));
        }
        chunk(PngChunks.PIXELS, ZLIB_HEADER);
    }

    @Override
    public PixelFormat format() {
        return rows.format();
    }

    @Override
    public void write(byte[] pixels) throws IOException {
        rows.write(pixels);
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
