package umbra.formats.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import umbra.engine.display.PixelFormat;

/**
 * Writes an OpenEXR file of linear Rec. 709 half floats while its rows are still being made. Libraries want the whole
 * picture in memory. The chunks wait in the scratch folder, because a table of their offsets stands before them.
 */
public final class ExrWriter implements PictureWriter {

    private static final int MAGIC = 20_000_630;
    private static final int VERSION = 2;
    private static final int HALF = 1;
    private static final byte ZIP_COMPRESSION = 3;
    private static final byte INCREASING_Y = 0;

    /** ffmpeg 5 cannot read a file that has a longer attribute. */
    private static final int MAX_TEXT_BYTES = 255;

    /** The x and y of red, green, blue and white. */
    private static final float[] REC_709 = {0.64f, 0.33f, 0.3f, 0.6f, 0.15f, 0.06f, 0.3127f, 0.329f};

    private final OutputStream out;
    private final int height;
    private final Path chunks;
    private final ExrRows rows;
    private long headerBytes;

    public ExrWriter(OutputStream out, int width, int height, List<TextTag> texts, Path scratch, Executor executor)
            throws IOException {
        this.out = out;
        this.height = height;
        Path spool = Files.createTempFile(scratch, "exr", null);
        chunks = spool;
        rows = new ExrRows(
                new CompressionQueue<>(executor, chunk -> Files.write(spool, chunk, StandardOpenOption.APPEND)),
                width,
                0);
        header(ints(MAGIC, VERSION));
        attribute("channels", "chlist", channels());
        attribute("chromaticities", "chromaticities", floats(REC_709));
        attribute("compression", "compression", new byte[] {ZIP_COMPRESSION});
        attribute("dataWindow", "box2i", ints(0, 0, width - 1, height - 1));
        attribute("displayWindow", "box2i", ints(0, 0, width - 1, height - 1));
        attribute("lineOrder", "lineOrder", new byte[] {INCREASING_Y});
        attribute("pixelAspectRatio", "float", floats(1));
        attribute("screenWindowCenter", "v2f", floats(0, 0));
        attribute("screenWindowWidth", "float", floats(1));
        for (TextTag text : texts) {
            if (!text.keyword().equals(Xmp.KEYWORD)) {
                text(text);
            }
        }
        header(new byte[1]);
    }

    @Override
    public PixelFormat format() {
        return rows.format();
    }

    @Override
    public void write(byte[] pixels) throws IOException {
        rows.write(pixels);
    }

    /** Takes the next rows as an {@link ExrRows} has written them. All rows must then come in this way. */
    public void append(InputStream theirs) throws IOException {
        try (OutputStream spool = Files.newOutputStream(chunks, StandardOpenOption.APPEND)) {
            theirs.transferTo(spool);
        }
    }

    @Override
    public void finish() throws IOException {
        rows.finish();
        ByteBuffer offsets = ByteBuffer.allocate(Long.BYTES * ((height - 1) / ExrRows.ROWS_PER_CHUNK + 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        try (RandomAccessFile spool = new RandomAccessFile(chunks.toFile(), "r")) {
            for (long at = 0; offsets.hasRemaining(); ) {
                offsets.putLong(headerBytes + offsets.capacity() + at);
                spool.seek(at + Integer.BYTES);
                at += ExrRows.CHUNK_HEADER_BYTES + Integer.reverseBytes(spool.readInt());
            }
        }
        out.write(offsets.array());
        Files.copy(chunks, out);
        Files.delete(chunks);
    }

    /** After its name, each has its type, a flag that is not set, and one sample for each column and row. */
    private static byte[] channels() {
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        for (String name : List.of("A", "B", "G", "R")) {
            list.writeBytes(terminated(name));
            list.writeBytes(ints(HALF, 0, 1, 1));
        }
        list.write(0);
        return list.toByteArray();
    }

    /** In pieces, which are numbered so that their names sort in order. */
    private void text(TextTag tag) throws IOException {
        CharBuffer rest = CharBuffer.wrap(tag.text());
        for (int number = 0; rest.hasRemaining(); number++) {
            ByteBuffer piece = ByteBuffer.allocate(MAX_TEXT_BYTES);
            StandardCharsets.UTF_8
                    .newEncoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .encode(rest, piece, true);
            attribute(
                    String.format(Locale.ROOT, "%s.%03d", tag.keyword(), number),
                    "string",
                    Arrays.copyOf(piece.array(), piece.position()));
        }
    }

    private void attribute(String name, String type, byte[] value) throws IOException {
        header(terminated(name), terminated(type), ints(value.length), value);
    }

    private void header(byte[]... blocks) throws IOException {
        for (byte[] block : blocks) {
            out.write(block);
            headerBytes += block.length;
        }
    }

    private static byte[] terminated(String name) {
        return (name + "\0").getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static byte[] floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }
}
