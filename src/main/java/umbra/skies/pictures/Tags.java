package umbra.skies.pictures;

import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a file says about its picture that ImageIO's readers do not act on. A tag that is unreadable is passed over. */
final class Tags {
    private static final Logger log = LoggerFactory.getLogger(Tags.class);
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int LARGEST_TAG = 4 << 20;

    /** Tags stand among a file's first or last chunks, and a large PNG has some thousands in between. */
    private static final int MAX_CHUNKS = 100_000;

    private Orientation orientation = Orientation.UPRIGHT;
    private @Nullable ICC_Profile profile;
    private double gamma;
    private boolean srgb;
    private boolean lossyWebp;

    private Tags() {}

    static Tags of(Path file, PictureFormat format) throws IOException {
        Tags tags = new Tags();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            switch (format) {
                case JPEG -> tags.readJpeg(in);
                case PNG -> tags.readPng(in);
                case WEBP -> tags.readWebp(in);
                case TIFF -> tags.readExif(in, 0);
                default -> {}
            }
        }
        return tags;
    }

    Orientation orientation() {
        return orientation;
    }

    /** A PNG's colour profile. */
    @Nullable
    ICC_Profile profile() {
        return profile;
    }

    /** The power of the light that a PNG's samples are, or 0 if they are sRGB, for which 1/2.2 commonly stands. */
    double gamma() {
        return srgb || Math.abs(gamma - 1 / 2.2) < 0.01 ? 0 : gamma;
    }

    boolean isLossyWebp() {
        return lossyWebp;
    }

    private void readJpeg(ImageInputStream in) throws IOException {
        long at = 2;
        for (int i = 0; i < MAX_CHUNKS && at + 10 <= in.length(); i++) {
            in.seek(at);
            int marker = in.readUnsignedShort();
            int length = in.readUnsignedShort();
            if (marker == 0xFFE1 && name(in).equals("Exif")) {
                readExif(in, at + 10);
                return;
            }
            if (marker == 0xFFDA || marker < 0xFF00) {
                return;
            }
            // A marker may be padded with 0xFF.
            at += marker == 0xFFFF ? 1 : 2 + length;
        }
    }

    private void readPng(ImageInputStream in) throws IOException {
        long at = 8;
        for (int i = 0; i < MAX_CHUNKS && at + 12 <= in.length(); i++) {
            in.seek(at);
            in.setByteOrder(ByteOrder.BIG_ENDIAN);
            long length = in.readUnsignedInt();
            switch (name(in)) {
                case "eXIf" -> readExif(in, at + 8);
                case "iCCP" -> readProfile(in, length);
                case "gAMA" -> gamma = in.readUnsignedInt() / 1e5;
                case "sRGB" -> srgb = true;
                default -> {}
            }
            at += 12 + length;
        }
    }

    private void readWebp(ImageInputStream in) throws IOException {
        long at = 12;
        in.seek(4);
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        // The reader would make up the rest of a file that is shorter than it says. Some leave out the last padding.
        long end = 8 + in.readUnsignedInt();
        if (end > in.length() + 1) {
            throw new EOFException();
        }
        for (int i = 0; i < MAX_CHUNKS && at + 8 < end; i++) {
            in.seek(at);
            in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
            String name = name(in);
            long length = in.readUnsignedInt();
            lossyWebp |= name.equals("VP8 ") || name.equals("ANMF");
            if (name.equals("EXIF") && length > 8) {
                readExif(in, name(in).equals("Exif") ? at + 14 : at + 8);
            }
            at += 8 + length + length % 2;
        }
    }

    /** Looks through the first directory of the TIFF structure that starts here. */
    private void readExif(ImageInputStream in, long start) throws IOException {
        try {
            in.seek(start);
            in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            boolean big = in.readShort() == 43;
            long offset = in.readUnsignedInt();
            in.seek(start + Math.max(0, big ? in.readLong() : offset));
            long entries = Math.min(big ? in.readLong() : in.readUnsignedShort(), 0xFFFF);
            long first = in.getStreamPosition();
            for (long i = 0; i < entries; i++) {
                in.seek(first + i * (big ? 20 : 12));
                if (in.readUnsignedShort() == ORIENTATION_TAG) {
                    boolean isLong = in.readShort() == 4;
                    in.skipBytes(big ? 8 : 4);
                    orientation = Orientation.ofExif(isLong ? in.readInt() : in.readShort());
                    return;
                }
            }
        } catch (EOFException e) {
            log.debug("The EXIF data leads out of the file", e);
        }
    }

    /** The chunk holds a name, a zero, the method of compression, and the compressed profile. */
    private void readProfile(ImageInputStream in, long length) throws IOException {
        if (profile != null || length > LARGEST_TAG) {
            return;
        }
        byte[] chunk = new byte[(int) length];
        in.readFully(chunk);
        int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
        try (InputStream data = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
            profile = ICC_Profile.getInstance(data.readNBytes(LARGEST_TAG));
        } catch (IOException | IllegalArgumentException e) {
            log.debug("The colour profile is unreadable", e);
        }
    }

    private static String name(ImageInputStream in) throws IOException {
        byte[] name = new byte[4];
        in.readFully(name);
        return new String(name, StandardCharsets.ISO_8859_1);
    }
}
