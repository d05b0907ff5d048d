package umbra.skies.pictures;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import umbra.web.validation.Words;

/** The header of an OpenEXR file ("OpenEXR File Layout"). It refuses what ffmpeg would misread without a word. */
final class ExrHeader {
    /** The magic number, and the version with its flags. */
    private static final int START_BYTES = 8;

    private static final int TILED = 0x200;
    private static final int DEEP = 0x800;
    private static final int MULTIPART = 0x1000;
    private static final int UINT = 0;
    private static final byte HALF = 1;
    private static final int CUBE = 1;
    private static final int DWAA = 8;
    private static final int DWAB = 9;
    private static final int MAX_NAME_BYTES = 255;
    private static final int MAX_ATTRIBUTES = 10_000;
    private static final int MAX_VALUE_BYTES = 1 << 16;

    private static final List<String> RGB = List.of("R", "G", "B");
    private static final Set<String> WANTED = Set.of(
            "channels", "chromaticities", "compression", "dataWindow", "displayWindow", "envmap", "lineOrder", "tiles");

    private record Attribute(String type, ByteBuffer value) {}

    /** @param layout its type, a flag and its sampling in x and y, as four integers */
    private record Channel(String name, ByteBuffer layout) {}

    private final Path file;
    private final Map<String, Attribute> attributes = new TreeMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final ByteBuffer start;
    private final List<String> colors;
    private long tableStart = START_BYTES + 1;
    private long tableBytes;

    ExrHeader(Path file) throws IOException {
        this.file = file;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            start = read(in, START_BYTES);
            refuseIf(has(DEEP), "deep pixels");
            refuseIf(has(MULTIPART), "several parts");
            readAttributes(in);
            readOffsets(in);
        }
        InputStream list = new ByteArrayInputStream(value("channels").array());
        for (String name = name(list); !name.isEmpty(); name = name(list)) {
            channels.add(new Channel(name, read(list, 4 * Integer.BYTES)));
        }
        colors = names().containsAll(RGB) ? RGB : List.of("Y");
        check();
    }

    int width() {
        return value("displayWindow").getInt(8) + 1;
    }

    int height() {
        return value("displayWindow").getInt(12) + 1;
    }

    boolean isGray() {
        return !colors.equals(RGB);
    }

    /** The x and y of red, green, blue and white. Empty stands for Rec. 709. */
    Optional<double[]> chromaticities() {
        return Optional.ofNullable(attributes.get("chromaticities"))
                .map(found -> IntStream.range(0, 8)
                        .mapToDouble(i -> found.value().getFloat(Float.BYTES * i))
                        .toArray());
    }

    /**
     * Copies the file with a shorter header, since ffmpeg 5 fails on a long attribute. All channels but the colours lose
     * their names, and are so left out. Offsets count from the file's start, so the chunks stay where they are.
     */
    void copyForFfmpeg(Path copy) throws IOException {
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        for (Channel channel : channels) {
            list.writeBytes(terminated(colors.contains(channel.name()) ? channel.name() : "_"));
            byte[] layout = channel.layout().array().clone();
            // DWA stores full floats as halves, and ffmpeg 5 reads it right only if it is told so.
            layout[0] = compression() >= DWAA ? HALF : layout[0];
            list.writeBytes(layout);
        }
        list.write(0);
        Files.copy(file, copy);
        try (FileChannel from = FileChannel.open(file);
                FileChannel to = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            OutputStream out = Channels.newOutputStream(to);
            to.write(start.duplicate().clear());
            for (Map.Entry<String, Attribute> attribute : attributes.entrySet()) {
                byte[] value = attribute.getKey().equals("channels")
                        ? list.toByteArray()
                        : attribute.getValue().value().array();
                out.write(terminated(
                        attribute.getKey() + "\0" + attribute.getValue().type()));
                out.write(ByteBuffer.allocate(Integer.BYTES)
                        .putInt(Integer.reverseBytes(value.length))
                        .array());
                out.write(value);
            }
            out.write(0);
            from.transferTo(tableStart, tableBytes, to);
        }
    }

    private void readAttributes(InputStream in) throws IOException {
        int count = 0;
        for (String name = name(in); !name.isEmpty(); name = name(in)) {
            String type = name(in);
            int size = read(in, Integer.BYTES).getInt();
            if (size < 0 || ++count > MAX_ATTRIBUTES || (WANTED.contains(name) && size > MAX_VALUE_BYTES)) {
                throw new IOException("The header is too long");
            }
            if (WANTED.contains(name)) {
                attributes.put(name, new Attribute(type, read(in, size)));
            } else {
                in.skipNBytes(size);
            }
            tableStart += name.length() + type.length() + 2L + Integer.BYTES + size;
        }
    }

    /** The table ends where the first chunk starts, and the last chunk must end within the file. */
    private void readOffsets(InputStream in) throws IOException {
        long first = Long.MAX_VALUE;
        long last = 0;
        for (; tableStart + tableBytes < first; tableBytes += Long.BYTES) {
            long offset = read(in, Long.BYTES).getLong();
            if (offset <= tableStart + tableBytes) {
                throw new EOFException("A chunk was never written");
            }
            first = Math.min(first, offset);
            last = Math.max(last, offset);
        }
        // Before its length, a chunk has its row, or a tile's place and level.
        in.skipNBytes(last - tableStart - tableBytes + (has(TILED) ? 4L : 1L) * Integer.BYTES);
        in.skipNBytes(read(in, Integer.BYTES).getInt());
    }

    private void check() throws IOException {
        refuseIf(
                channels.stream()
                                .anyMatch(channel -> channel.layout().getInt(8) != 1
                                        || channel.layout().getInt(12) != 1)
                        || (isGray() && names().contains("RY")),
                "luminance and chroma, or subsampled channels");
        refuseIf(
                !names().containsAll(colors),
                "neither the channels R, G and B nor Y, but " + Words.quoted(String.join(" ", names())));
        Set<Integer> types = channels.stream()
                .filter(channel -> colors.contains(channel.name()))
                .map(channel -> channel.layout().getInt(0))
                .collect(Collectors.toSet());
        refuseIf(types.contains(UINT), "colours in whole numbers");
        refuseIf(types.size() > 1, "colours in both half and full floats");
        int compression = compression();
        refuseIf(compression > DWAB, "a new compression such as HTJ2K (number " + compression + ")");
        refuseIf(
                compression >= DWAA && (isGray() || !Set.of("R", "G", "B", "A").containsAll(names())),
                "DWA compression of other channels than RGB or RGBA");
        refuseIf(attributes.containsKey("envmap") && value("envmap").get(0) == CUBE, "the six faces of a cube");
        refuseIf(value("displayWindow").getLong(0) != 0, "a display window that does not start at 0, 0");
    }

    private int compression() {
        return Byte.toUnsignedInt(value("compression").get(0));
    }

    private List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    private boolean has(int flag) {
        return (start.getInt(Integer.BYTES) & flag) != 0;
    }

    private ByteBuffer value(String name) {
        return requireNonNull(attributes.get(name), name).value();
    }

    private static void refuseIf(boolean found, String feature) {
        if (found) {
            throw PictureFormat.EXR.unsupported(feature);
        }
    }

    private static ByteBuffer read(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        new DataInputStream(in).readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String name(InputStream in) throws IOException {
        StringBuilder name = new StringBuilder();
        for (int letter = in.read(); letter != 0; letter = in.read()) {
            if (letter < 0 || name.length() == MAX_NAME_BYTES) {
                throw letter < 0 ? new EOFException() : new IOException("A name is too long");
            }
            name.append((char) letter);
        }
        return name.toString();
    }

    private static byte[] terminated(String name) {
        return (name + "\0").getBytes(StandardCharsets.ISO_8859_1);
    }
}
