package umbra.skies.pictures;

import io.swagger.v3.oas.models.headers.Header;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import umbra.engine.color.Texels;
import umbra.storage.DataDirectory;

/** Reads HEIC and AVIF with libheif's tools: heif-info for the header, and heif-convert for the pixels. */
final class HeifDecoder implements Decoder {
    private static final Pattern IMAGE = Pattern.compile("(?m)^image: (\\d+)x(\\d+) \\(id=\\d+\\)(, primary)?");
    private static final Pattern PROFILE = Pattern.compile("color profile: (\\w+)");
    private static final Pattern NCLX =
            Pattern.compile("colour_primaries: (\\d+)[\\s|]+transfer_characteristics: (\\d+)");

    private static final Pattern BEYOND_JPEG =
            Pattern.compile("alpha channel: yes|bit_depth_luma: 1\\d|chroma_format: (2|3|4:2:2|4:4:4)|av1C");

    private static final Duration INFO_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration CONVERT_TIMEOUT = Duration.ofMinutes(2);
    private static final long BASE_MEMORY = 512 << 20;
    private static final int MEMORY_PER_PIXEL = 32;

    private final Path file;
    private final DataDirectory data;
    private final Path folder;
    private final Tags tags = new Tags();
    private int primary;
    private PictureFormat intermediate = PictureFormat.PNG;

    HeifDecoder(Path file, DataDirectory data) throws IOException {
        this.file = file.toAbsolutePath();
        this.data = data;
        folder = data.createScratch();
    }

    /** The tools apply the orientation. */
    @Override
    public Header header() throws IOException {
        String info = run(folder, BASE_MEMORY, INFO_TIMEOUT, "heif-info", file.toString());
        List<MatchResult> images = IMAGE.matcher(info).results().toList();
        MatchResult image = images.stream()
                .filter(found -> found.group(3) != null)
                .findFirst()
                .orElseThrow();
        primary = images.indexOf(image);
        String boxes = run(folder, BASE_MEMORY, INFO_TIMEOUT, "heif-info", "-d", file.toString());
        Matcher profile = PROFILE.matcher(info);
        Matcher nclx = NCLX.matcher(boxes);
        // heif-convert keeps an ICC profile, but drops these code points.
        if (profile.find(image.end()) && profile.group(1).equals("nclx") && nclx.find()) {
            ColorEncoding.applyCicp(tags, Integer.parseInt(nclx.group(1)), Integer.parseInt(nclx.group(2)), true);
        }
        // A phone's 8-bit 4:2:0 fits a JPEG, which is written faster than a PNG, and is read with smoother chroma.
        intermediate = BEYOND_JPEG.matcher(info + boxes).find() ? PictureFormat.PNG : PictureFormat.JPEG;
        Texels texels = tags.encoding == null ? Texels.SRGB : tags.encoding.texels();
        return new Header(Integer.parseInt(image.group(1)), Integer.parseInt(image.group(2)), texels, 12, tags);
    }

    @Override
    public void decode(ObjIntConsumer<int[]> rows) throws IOException {
        Header header = header();
        String suffix = "." + intermediate.name().toLowerCase(Locale.ROOT);
        Path output = folder.resolve("picture" + suffix);
        long memory = BASE_MEMORY + (long) MEMORY_PER_PIXEL * header.width() * header.height();
        run(folder, memory, CONVERT_TIMEOUT, "heif-convert", "-q", "100", file.toString(), output.toString());
        // The pictures of a file that has several are numbered from 1.
        output = Files.exists(output) ? output : folder.resolve("picture-" + (primary + 1) + suffix);
        try (Decoder decoder = new ImageIoDecoder(output, intermediate)) {
            Header converted = decoder.header();
            if (converted.width() != header.width() || converted.height() != header.height()) {
                throw new IOException("The picture has another size than its header says");
            }
            converted.tags().encoding = tags.encoding;
            decoder.decode(rows);
        }
    }

    static String run(Path folder, long memory, Duration timeout, String... arguments) throws IOException {
        String missing = "the picture is HEIC or AVIF, which Umbra reads only with libheif's heif-convert and heif-info"
                + " on the service's PATH; install them, or convert it to JPEG or PNG";
        return LimitedProgram.run(folder, memory, timeout, missing, arguments);
    }

    @Override
    public void close() {
        data.deleteScratch(folder);
    }
}
