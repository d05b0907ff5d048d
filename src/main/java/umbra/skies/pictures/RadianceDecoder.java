package umbra.skies.pictures;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import umbra.engine.color.Texels;

/**
 * Reads Radiance HDR (Ward, "Radiance File Formats"). Its pixels are texels as they stand, so it needs a third of the
 * memory that ImageIO's floats would.
 */
final class RadianceDecoder implements Decoder {
    private static final int MAX_HEADER_BYTES = 1 << 16;
    private static final Pattern HEADER =
            Pattern.compile("\\n\\r?\\n([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9}) *\\r?\\n");

    private final DataInputStream in;
    private final int width;
    private final int height;
    private final Tags tags = new Tags();

    RadianceDecoder(Path file) throws IOException {
        String start;
        try (InputStream head = Files.newInputStream(file)) {
            start = new String(head.readNBytes(MAX_HEADER_BYTES), StandardCharsets.ISO_8859_1);
        }
        Matcher header = HEADER.matcher(start);
        if (!header.find()) {
            throw new IOException("The header gives no size");
        }
        if (start.substring(0, header.end()).contains("rle_xyze")) {
            tags.unsupported = "XYZ in place of RGB colours";
        }
        // The first axis counts the stored rows. X points right, and Y up.
        Set<String> backwards = Set.of("-X", "+Y");
        tags.orientation = new Orientation(
                backwards.contains(header.group(3)),
                backwards.contains(header.group(1)),
                header.group(1).endsWith("X"));
        height = Integer.parseInt(header.group(2));
        width = Integer.parseInt(header.group(4));
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
        in.skipNBytes(header.end());
    }

    @Override
    public Header header() {
        return new Header(width, height, Texels.RGBE, Integer.BYTES, tags);
    }

    @Override
    public void decode(ObjIntConsumer<int[]> rows) throws IOException {
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            int first = in.readInt();
            if (width < 0x8000 && first == (0x0202_0000 | width)) {
                Arrays.fill(row, 0);
                for (int channel = 0; channel < 4; channel++) {
                    readRuns(row);
                }
            } else {
                row[0] = first;
                for (int x = 1; x < width; x++) {
                    row[x] = in.readInt();
                }
            }
            rows.accept(row, y);
        }
    }

    /** Shifts one channel into the row. A count above 128 repeats the next byte; any other precedes so many bytes. */
    private void readRuns(int[] row) throws IOException {
        byte[] run = new byte[128];
        for (int x = 0; x < width; ) {
            int code = in.readUnsignedByte();
            int count = code > 128 ? code - 128 : code;
            if (count == 0 || x + count > width) {
                throw new IOException("A run leaves its row");
            }
            if (code > 128) {
                Arrays.fill(run, 0, count, in.readByte());
            } else {
                in.readFully(run, 0, count);
            }
            for (int i = 0; i < count; i++, x++) {
                row[x] = (row[x] << 8) | Byte.toUnsignedInt(run[i]);
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
