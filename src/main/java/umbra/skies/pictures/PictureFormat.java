package umbra.skies.pictures;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import umbra.storage.DataDirectory;
import umbra.web.problem.ProblemException;

/** The formats that are read. A file's first bytes say which it is, whatever its name or its type. */
enum PictureFormat {
    JPEG("JPEG"),
    PNG("PNG"),
    WEBP("WebP"),
    TIFF("TIFF"),
    GIF("GIF"),
    BMP("BMP"),
    RADIANCE("Radiance HDR"),
    HEIF("HEIC or AVIF"),
    EXR("OpenEXR");

    private static final String READABLE = "JPEG, PNG, WebP, TIFF, GIF, BMP, HEIC, AVIF, OpenEXR or Radiance HDR";
    private static final String CONVERT = ", which Umbra does not read; convert it to JPEG or PNG";
    private static final String CONVERT_HDR = ", which Umbra does not read; convert it to Radiance HDR or TIFF";

    private static final String RESAVE_EXR =
            ", which Umbra does not read; save it as one flat RGB picture with ZIP or PIZ compression";

    /** What else people send, and metadata-extractor does not know, by how it starts. The first match counts. */
    private static final List<Map.Entry<String, String>> HINTS = List.of(
            Map.entry("\\xFF\\x0A|....JXL ", "is JPEG XL" + CONVERT),
            Map.entry("SIMPLE  =", "is FITS" + CONVERT_HDR),
            Map.entry(
                    "(?i).{0,3}\\s*<(!doctype html|html)",
                    "is a web page (HTML text); save the picture itself, and send that"),
            Map.entry(".{0,3}\\s*<(svg|.*<svg)", "is SVG" + CONVERT),
            Map.entry(
                    "[\\s -~]*https?://",
                    "is text with an address, which Umbra never fetches; download the picture, and send its bytes"),
            Map.entry(
                    "\\xFF\\xFE|\\xFE\\xFF|[^\\x00-\\x08\\x0E-\\x1F]+\\z",
                    "is text, not a picture; send the bytes of a " + READABLE
                            + " file (curl needs an @ before its name)"),
            Map.entry("\\z", "is empty; send the bytes of a " + READABLE + " file"));

    private final String title;

    PictureFormat(String title) {
        this.title = title;
    }

    /** The file's format. Any other kind of file is refused by its name. */
    static PictureFormat of(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(512);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        FileType type = FileTypeDetector.detectFileType(new ByteArrayInputStream(head));
        return switch (type) {
            case Jpeg -> JPEG;
            case Png -> PNG;
            case WebP -> WEBP;
            case Tiff -> TIFF;
            case Gif -> GIF;
            case Heif, Avif -> HEIF;
            default -> {
                if (startsWith(start, "#\\?(RADIANCE|RGBE)")) {
                    yield RADIANCE;
                } else if (startsWith(start, "v/1\\x01")) {
                    yield EXR;
                } else if (startsWith(start, "II\\+\\x00|MM\\x00\\+")) {
                    yield TIFF; // BigTIFF
                } else if (startsWith(start, "BM.{13}\\x00{3}")) {
                    yield BMP; // The detector goes by two letters, with which a text may start.
                }
                throw ProblemException.invalid("", "the upload " + describe(type, start));
            }
        };
    }

    private static String describe(FileType type, String start) {
        return switch (type) {
            case Cr2, Crw, Crx, Orf, Raf, Rw2 -> "is a camera's raw file" + CONVERT;
            case Mp4, QuickTime, Avi -> "is a video; send one frame as JPEG or PNG";
            case Pdf -> "is a PDF, not a picture; export its page as JPEG or PNG";
            case Zip -> "is a ZIP archive; unpack it, and send the picture";
            case Psd, Ico, Eps -> "is " + type.getName() + CONVERT;
            default ->
                HINTS.stream()
                        .filter(hint -> startsWith(start, hint.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("is not a picture in a format that Umbra reads; send " + READABLE);
        };
    }

    Decoder open(Path file, DataDirectory data) throws IOException {
        return switch (this) {
            case RADIANCE -> new RadianceDecoder(file);
            case HEIF -> new HeifDecoder(file, data);
            case EXR -> new ExrDecoder(file, data);
            default -> new ImageIoDecoder(file, this);
        };
    }

    ProblemException unsupported(String feature) {
        return ProblemException.invalid("", "the " + title + " has " + feature + (this == EXR ? RESAVE_EXR : CONVERT));
    }

    /** Why a reader failed on a file of this format. Not every reader tells an early end from other errors. */
    ProblemException refusal(Path file, Throwable cause) throws IOException {
        byte[] trailer = switch (this) {
            case JPEG -> new byte[] {(byte) 0xFF, (byte) 0xD9};
            case GIF -> new byte[] {0, ';'};
            default -> new byte[0];
        };
        String message = String.valueOf(cause.getMessage());
        if (this == TIFF && message.matches("(Unsupported|Unknown) .{1,160}")) {
            return unsupported("a feature (" + message + ")");
        }
        if ((this == HEIF || this == EXR) && message.contains("did not end within")) {
            return ProblemException.invalid("", message + "; scale the picture down, or convert it to JPEG or PNG");
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - trailer.length);
            return cause instanceof EOFException || !Arrays.equals(in.readAllBytes(), trailer) ? cutOff() : damaged();
        }
    }

    private ProblemException cutOff() {
        return ProblemException.invalid(
                "", "the " + title + " is cut off: the file ends before the picture does; send the whole file");
    }

    private ProblemException damaged() {
        return ProblemException.invalid(
                "",
                "the " + title + " is damaged, cut off, or of a kind that Umbra does not read;"
                        + " open it, and save it again as JPEG or PNG");
    }

    private static boolean startsWith(String start, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt();
    }
}
