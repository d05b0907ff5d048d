package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes picture files for tests, the ones that ImageIO cannot write byte by byte from their specifications. */
final class Pictures {
    static final int RED = 0xD02020;
    static final int GREEN = 0x20B040;
    static final int BLUE = 0x2040E0;
    static final int YELLOW = 0xE0D030;

    private Pictures() {}

    /** The colour of each pixel, as RGB or ARGB, is a function of its column and row. */
    static BufferedImage draw(int width, int height, int type, IntBinaryOperator color) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, color.applyAsInt(x, y));
            }
        }
        return image;
    }

    static BufferedImage draw(int width, int height, IntBinaryOperator color) {
        return draw(width, height, BufferedImage.TYPE_INT_RGB, color);
    }

    /** Every pixel differs from its neighbours, so the least shift or blur shows. */
    static BufferedImage noise(int width, int height, long seed) {
        Random random = new Random(seed);
        return draw(width, height, (x, y) -> random.nextInt());
    }

    /** Red and green above blue and yellow. */
    static BufferedImage quadrants(int width, int height) {
        return draw(
                width,
                height,
                (x, y) -> y < height / 2 ? (x < width / 2 ? RED : GREEN) : (x < width / 2 ? BLUE : YELLOW));
    }

    /** A raster of one colour, in samples of any kind. */
    static BufferedImage flat(ImageTypeSpecifier type, int... samples) {
        BufferedImage image = type.createBufferedImage(16, 16);
        IntStream.range(0, 256).forEach(i -> image.getRaster().setPixel(i % 16, i / 16, samples));
        return image;
    }

    static byte[] file(BufferedImage image, String format) {
        return write(new IIOImage(image, null, null), format);
    }

    static BufferedImage read(byte[] file) {
        try {
            return ImageIO.read(new ByteArrayInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The largest difference in any channel of two colours. */
    static int distance(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)))
                .max()
                .orElseThrow();
    }

    static int distance(BufferedImage a, BufferedImage b) {
        assertThat(List.of(a.getWidth(), a.getHeight())).isEqualTo(List.of(b.getWidth(), b.getHeight()));
        int width = a.getWidth();
        return IntStream.range(0, width * a.getHeight())
                .map(i -> distance(a.getRGB(i % width, i / width), b.getRGB(i % width, i / width)))
                .max()
                .orElseThrow();
    }

    /** A TIFF structure whose one tag is the orientation. */
    static byte[] exif(int orientation, ByteOrder order) {
        ByteBuffer tiff = ByteBuffer.allocate(26).order(order);
        tiff.put(ascii(order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II"))
                .putShort((short) 42)
                .putInt(8);
        tiff.putShort((short) 1)
                .putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation);
        return tiff.array();
    }

    /** Adds an application segment right after a JPEG's start. */
    static byte[] withSegment(byte[] jpeg, int marker, byte[] content) {
        byte[] head = ByteBuffer.allocate(4)
                .putShort((short) marker)
                .putShort((short) (content.length + 2))
                .array();
        return insert(jpeg, 2, join(head, content));
    }

    /** Adds a chunk right after a PNG's header. */
    static byte[] withChunk(byte[] png, String name, byte[] content) {
        byte[] body = join(ascii(name), content);
        CRC32 crc = new CRC32();
        crc.update(body);
        return insert(
                png,
                33,
                ByteBuffer.allocate(body.length + 8)
                        .putInt(content.length)
                        .put(body)
                        .putInt((int) crc.getValue())
                        .array());
    }

    static byte[] withProfile(byte[] png, ICC_Profile profile) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.write(ascii("profile\0\0"));
        try (OutputStream packed = new DeflaterOutputStream(content)) {
            packed.write(profile.getData());
        }
        return withChunk(png, "iCCP", content.toByteArray());
    }

    /** A small PNG whose header claims another size. */
    static byte[] claiming(int width, int height) {
        byte[] png = file(quadrants(8, 8), "png");
        ByteBuffer.wrap(png).putInt(16, width).putInt(20, height);
        CRC32 crc = new CRC32();
        crc.update(png, 12, 17);
        ByteBuffer.wrap(png).putInt(29, (int) crc.getValue());
        return png;
    }

    /** Of one colour, as Photoshop writes it: with Adobe's segment, and 255 for no ink. */
    static byte[] cmykJpeg(int... inks) {
        WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
        int[] inverted = IntStream.of(inks).map(ink -> 255 - ink).toArray();
        IntStream.range(0, 256).forEach(i -> raster.setPixel(i % 16, i / 16, inverted));
        return withSegment(write(new IIOImage(raster, null, null), "jpeg"), 0xFFEE, ascii("Adobe\0d\0\0\0\0\0"));
    }

    /** Lossless WebP (RFC 9649) with no transforms, in which each of red, green and blue has a code of 8 bits. */
    static byte[] webp(BufferedImage image) {
        Bits bits = new Bits();
        bits.put(0x2F, 8)
                .put(image.getWidth() - 1, 14)
                .put(image.getHeight() - 1, 14)
                .put(0, 4)
                .put(0, 3);
        for (int symbols : new int[] {280, 256, 256}) {
            // The lengths are themselves coded: 0 by the bit 0, and 8 by the bit 1. They stand third and twelfth.
            bits.put(0, 1).put(12 - 4, 4);
            IntStream.range(0, 12).forEach(place -> bits.put(place == 2 || place == 11 ? 1 : 0, 3));
            bits.put(0, 1);
            IntStream.range(0, symbols).forEach(symbol -> bits.put(symbol < 256 ? 1 : 0, 1));
        }
        // Alpha and distance have one symbol each, which takes no bits.
        bits.put(0b101, 3).put(255, 8).put(0b001, 3).put(0, 1);
        for (int rgb : image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
            IntStream.of(8, 16, 0).forEach(shift -> bits.put(Integer.reverse(rgb >> shift) >>> 24, 8));
        }
        byte[] data = Arrays.copyOf(bits.set.toByteArray(), (bits.count + 15) / 16 * 2);
        return ByteBuffer.allocate(20 + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("RIFF"))
                .putInt(12 + data.length)
                .put(ascii("WEBPVP8L"))
                .putInt(data.length)
                .put(data)
                .array();
    }

    /** A Radiance file of 16 × 8 pixels, whose left and right halves are greys of 2 to these powers. */
    static byte[] radiance(int left, int right, boolean runs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ascii("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8 +X 16\n"));
        for (int row = 0; row < 8; row++) {
            IntStream bytes = runs
                    ? IntStream.of(
                            2, 2, 0, 16, 144, 128, 144, 128, 2, 128, 128, 142, 128, 136, 129 + left, 136, 129 + right)
                    : IntStream.range(0, 16).flatMap(x -> IntStream.of(128, 128, 128, 129 + (x < 8 ? left : right)));
            bytes.forEach(out::write);
        }
        return out.toByteArray();
    }

    /** Each char is one byte. */
    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(pieces).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static byte[] insert(byte[] file, int at, byte[] piece) {
        return join(Arrays.copyOf(file, at), piece, Arrays.copyOfRange(file, at, file.length));
    }

    /** By the JDK's own writers, whatever plug-ins the service has brought into this JVM. */
    private static byte[] write(IIOImage image, String format) {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
        ImageWriter writer = writers.next();
        while (!writer.getClass().getName().startsWith("com.sun.")) {
            writer = writers.next();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Bits from the lowest of each byte upwards. */
    private static final class Bits {
        final BitSet set = new BitSet();
        int count;

        Bits put(int value, int length) {
            for (int bit = 0; bit < length; bit++) {
                set.set(count++, ((value >> bit) & 1) == 1);
            }
            return this;
        }
    }
}
