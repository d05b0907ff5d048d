package umbra.skies.pictures;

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
import umbra.web.problem.ProblemException;

/** The formats that are read. A file's first bytes say which it is, whatever its name or its type. */
enum PictureFormat {
    JPEG("JPEG", "\\xFF\\xD8\\xFF"),
    PNG("PNG", "\\x89PNG"),
    WEBP("WebP", "RIFF....WEBP"),
    TIFF("TIFF", "II[*+]\\x00|MM\\x00[*+]"),
    GIF("GIF", "GIF8[79]a"),
    BMP("BMP", "BM.{13}\\x00{3}"),
    RADIANCE("Radiance HDR", "#\\?(RADIANCE|RGBE)");

    private static final String READABLE = "JPEG, PNG, WebP, TIFF, GIF, BMP or Radiance HDR";
    private static final String CONVERT = ", which Umbra does not read; convert it to JPEG or PNG";
    private static final String CONVERT_HDR = ", which Umbra does not read; convert it to Radiance HDR or TIFF";

    /** It is a TIFF outside, whose first picture is only a preview. */
    private static final String CANON_RAW = "II\\*\\x00....CR";

    /** What else people send, by how it starts. The first match counts. */
    private static final List<Map.Entry<String, String>> OTHERS = List.of(
            Map.entry("....ftyp(....){0,8}avi[fs]", "is AVIF" + CONVERT),
            Map.entry("....ftyp(he[iv][cxms]|m[is]f1)", "is HEIC" + CONVERT),
            Map.entry(CANON_RAW + "|....ftypcrx |FUJIFILMCCD|IIR[OS]|IIU\\x00", "is a camera's raw file" + CONVERT),
            Map.entry("....ftyp|\\x1A\\x45\\xDF\\xA3|RIFF....AVI ", "is a video; send one frame as JPEG or PNG"),
            Map.entry("\\xFF\\x0A|....JXL ", "is JPEG XL" + CONVERT),
            Map.entry("....jP  |\\xFF\\x4F\\xFF\\x51", "is JPEG 2000" + CONVERT),
            Map.entry("8BPS", "is a Photoshop document (PSD)" + CONVERT),
            Map.entry("gimp xcf", "is a GIMP document (XCF)" + CONVERT),
            Map.entry("\\x00\\x00\\x01\\x00", "is an icon (ICO)" + CONVERT),
            Map.entry("P[1-7]\\s+[#\\dW]", "is a Netpbm picture" + CONVERT),
            Map.entry("\\x76\\x2F\\x31\\x01", "is OpenEXR" + CONVERT_HDR),
            Map.entry("SIMPLE  =", "is FITS" + CONVERT_HDR),
            Map.entry("%PDF", "is a PDF, not a picture; export its page as JPEG or PNG"),
            Map.entry("PK\\x03\\x04|\\x1F\\x8B", "is a ZIP or gzip archive; unpack it, and send the picture"),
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
    private final String signature;

    PictureFormat(String title, String signature) {
        this.title = title;
        this.signature = signature;
    }

    /** The file's format. Any other kind of file is refused by its name. */
    static PictureFormat of(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        }
        for (PictureFormat format : values()) {
            if (startsWith(start, format.signature) && !startsWith(start, CANON_RAW)) {
                return format;
            }
        }
        throw ProblemException.invalid(
                "",
                "the upload "
                        + OTHERS.stream()
                                .filter(other -> startsWith(start, other.getKey()))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse("is not a picture in a format that Umbra reads; send " + READABLE));
    }

    /** Why a reader failed on a file of this format. Not every reader tells an early end from other faults. */
    ProblemException refusal(Path file, Throwable cause) throws IOException {
        byte[] trailer = switch (this) {
            case JPEG -> new byte[] {(byte) 0xFF, (byte) 0xD9};
            case GIF -> new byte[] {0, ';'};
            default -> new byte[0];
        };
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
