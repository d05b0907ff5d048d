package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.skies.Pictures.ascii;
import static umbra.skies.Pictures.distance;
import static umbra.skies.Pictures.file;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.formats.Subprocess;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.Servers;
import umbra.testing.UmbraExtension;

/** Variants of the formats that a reader gets wrong by itself. NAME.expected.png is what a viewer shows of NAME. */
@ExtendWith(UmbraExtension.class)
class PictureKindsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/pictures");

    private final SkyClient client;

    PictureKindsTest(Api api) {
        client = new SkyClient(api);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "webp-green-drift.webp",
                "webp-frame-offset.webp",
                "webp-raw-alpha.webp",
                "jpeg-samsung-trailer.jpg",
                "jpeg-empty-icc.jpg",
                "png-cicp-p3.png",
                "tiff-premultiplied.tif",
                "tiff-lab16.tif",
                "tiff-palette-alpha.tif"
            })
    void aPictureComesBackAsAViewerShowsIt(String name) throws IOException {
        assertShows(sample(name), name.substring(0, name.indexOf('.')));
    }

    @Test
    void aTrailerMayHoldAnyBytesButMissingRowsAreRefused() throws IOException {
        byte[] jpeg = sample("jpeg-samsung-trailer.jpg");
        assertShows(Pictures.join(jpeg, ascii("video\377\330\377\330\377\5")), "jpeg-samsung-trailer");
        byte[] half = Arrays.copyOf(jpeg, 1100);
        for (String end : List.of("", "SEFT", "\377\331", "\377\330\377\5")) {
            assertThat(client.upload(Pictures.join(half, ascii(end))).problem(422))
                    .contains("JPEG is cut off");
        }
    }

    @Test
    void heicIsRead() throws IOException {
        requireLibheif();
        byte[] heic = sample("photo.heic");
        assertShows(heic, "photo");
        assertThat(client.upload(Arrays.copyOf(heic, heic.length - 100)).problem(422))
                .contains("HEIC", "damaged");
    }

    @Test
    void avifIsReadInItsColourSpace(@TempDir Path folder) throws IOException {
        requireLibheif();
        assertShows(heif(folder, "-A -p chroma=444 photo.expected.png"), "photo");
        // The primaries and the transfer function, from unspecified to Display P3.
        String avif = new String(heif(folder, "-A -p chroma=444 png-cicp-p3.png"), StandardCharsets.ISO_8859_1);
        assertShows(ascii(avif.replaceFirst("(?s)nclx....", "nclx\0\14\0\15")), "png-cicp-p3");
    }

    @Test
    void aHeicMayHaveAlphaOrSeveralPictures(@TempDir Path folder) throws IOException {
        requireLibheif();
        assertShows(heif(folder, "photo.expected.png png-cicp-p3.expected.png"), "photo");
        Path clear = Files.write(
                folder.resolve("clear.png"),
                file(Pictures.draw(64, 64, BufferedImage.TYPE_INT_ARGB, (x, y) -> 0x33C8C8C8), "png"));
        assertThat(distance(client.roundTrip(heif(folder, clear.toString())).getRGB(9, 9), 0x282828))
                .isLessThanOrEqualTo(2);
    }

    /** Reference white is the signal 0.58 in PQ and 0.75 in HLG (ITU-R BT.2408). A 64th of it is the level 34. */
    @ParameterizedTest
    @CsvSource({"16, 148", "18, 191"})
    void anHdrPngHasItsReferenceWhiteAtOne(int transfer, int signal) {
        byte[] png = cicp(9, transfer, 1, signal);
        BufferedImage dimmed =
                client.render(png, "{'lensing': false, 'image': {'width': 8, 'height': 8, 'exposure': -6}}");
        assertThat(distance(dimmed.getRGB(4, 4), 0x222222)).isLessThanOrEqualTo(1);
    }

    @Test
    void aPngOfNarrowRangeHasItsWhiteAt235() {
        assertThat(client.roundTrip(cicp(1, 13, 0, 235)).getRGB(4, 4) & 255).isEqualTo(255);
    }

    @Test
    void whatIsNotReadIsRefusedWithItsCause() throws IOException {
        assertThat(client.upload(sample("tiff-zstd.tif")).problem(422)).contains("Zstandard");
        assertThat(client.upload(cicp(10, 17, 1, 0)).problem(422)).contains("primaries 10", "transfer function 17");
        assertThat(client.upload(replace(sample("hdr-plus-y.hdr"), "rle_rgbe", "rle_xyze"))
                        .problem(422))
                .contains("XYZ");
        byte[] filtered = sample("webp-raw-alpha.webp");
        filtered[38] = 4;
        assertThat(client.upload(filtered).problem(422)).contains("alpha");
    }

    /** The first stored pixel is bright. The signs say at which end of each axis the scan starts, and Y points up. */
    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3, 0, 0", "-Y 2 -X 3, 2, 0", "+Y 2 +X 3, 0, 1", "+Y 2 -X 3, 2, 1",
        "+X 3 -Y 2, 0, 0", "-X 3 -Y 2, 2, 0", "+X 3 +Y 2, 0, 1", "-X 3 +Y 2, 2, 1"
    })
    void radianceIsReadInEveryScanOrder(String resolution, int x, int y) {
        BufferedImage shown = client.roundTrip(
                Pictures.join(ascii("#?RADIANCE\n\n" + resolution + "\n\200\200\200\201"), new byte[20]));
        assertThat(List.of(shown.getWidth(), shown.getHeight())).containsExactly(3, 2);
        assertThat(shown.getRGB(x, y) & 255).isGreaterThan(200);
    }

    @Test
    void aWebpAndABigTiffAreSetUpright() throws IOException {
        byte[] webp = Pictures.webp(Pictures.quadrants(8, 4));
        byte[] extended = Pictures.join(
                ascii("RIFF....WEBPVP8X\12\0\0\0\10\0\0\0\7\0\0\3\0\0"),
                Arrays.copyOfRange(webp, 12, webp.length),
                ascii("EXIF\32\0\0\0"),
                Pictures.exif(6, ByteOrder.BIG_ENDIAN));
        ByteBuffer.wrap(extended).order(ByteOrder.LITTLE_ENDIAN).putInt(4, extended.length - 8);
        for (byte[] file : List.of(extended, sample("bigtiff-orientation-6.tif"))) {
            BufferedImage shown = client.roundTrip(file);
            assertThat(List.of(shown.getWidth(), shown.getHeight())).containsExactly(4, 8);
            assertThat(distance(shown.getRGB(0, 0), Pictures.BLUE)).isZero();
        }
    }

    /** Its 60,000 tags of a megabyte each share their bytes. */
    @Test
    void tagsThatOverlapTakeNoMemory() {
        ByteBuffer exif =
                ByteBuffer.allocate(1 << 20).put(ascii("MM\0*\0\0\0\10")).putShort((short) 60_000);
        IntStream.range(0, 60_000)
                .forEach(tag -> exif.putShort((short) (tag + 1000))
                        .putShort((short) 7)
                        .putInt(1_000_000)
                        .putInt(8));
        client.upload(Pictures.withChunk(file(Pictures.quadrants(8, 8), "png"), "eXIf", exif.array()))
                .expect(201);
    }

    @Test
    void aGifsFirstFrameKeepsItsPlace() {
        byte[] gif = file(Pictures.draw(4, 4, (x, y) -> Pictures.RED), "gif");
        int frame = new String(gif, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0\4\0\4\0");
        ByteBuffer.wrap(gif)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(6, (short) 10)
                .putShort(8, (short) 8)
                .putShort(frame + 1, (short) 6)
                .putShort(frame + 3, (short) 2);
        BufferedImage expected = Pictures.draw(10, 8, (x, y) -> x >= 6 && y >= 2 && y < 6 ? Pictures.RED : 0);
        assertThat(distance(client.roundTrip(gif), expected)).isZero();
    }

    /** The readers take a file that is far smaller than its pixels for an attack. */
    @Test
    void aPlainPictureMayBeCompressedAThousandfold() throws IOException {
        for (String name : List.of("plain.webp", "plain.tif")) {
            assertThat(client.upload(sample(name))
                            .expect(201)
                            .json()
                            .path("width")
                            .asInt())
                    .isEqualTo(1000);
        }
    }

    @Test
    void aPhotoSphereIsAPanoramaWhateverItsShape() throws IOException {
        assertThat(client.submit(sample("gpano-whole-odd-width.jpg"), "{'image': {'width': 8, 'height': 8}}")
                        .expect(202)
                        .json()
                        .at("/request/sky/mapping")
                        .asString())
                .isEqualTo("panorama");
    }

    /** The sample covers 120° × 60° of a sphere that is 360 pixels round. At 300 it reaches across the seam. */
    @ParameterizedTest
    @CsvSource({"120, 60", "300, 20"})
    void aPartialPhotoSphereCoversItsAnglesAndNoMore(int left, int top) throws IOException {
        byte[] jpeg = sample("gpano-120x60.jpg");
        BufferedImage part = Pictures.read(jpeg);
        BufferedImage whole = Pictures.draw(360, 180, (x, y) -> {
            int column = Math.floorMod(x - left, 360);
            return column < 120 && y >= top && y < top + 60 ? part.getRGB(column, y - top) : 0;
        });
        jpeg = replace(jpeg, "LeftPixels=\"120", "LeftPixels=\"" + left);
        jpeg = replace(jpeg, "TopPixels=\"60", "TopPixels=\"" + top);
        String request = "{'lensing': false, 'camera': {'projection': 'equirectangular'},"
                + " 'image': {'width': 180, 'height': 90, 'bloom': 0}}";
        assertThat(meanDifference(client.render(jpeg, request), client.render(file(whole, "png"), request)))
                .isCloseTo(0, within(0.5));
    }

    private void assertShows(byte[] file, String expected) throws IOException {
        assertThat(meanDifference(client.roundTrip(file), Pictures.read(sample(expected + ".expected.png"))))
                .isLessThanOrEqualTo(2.5);
    }

    private static double meanDifference(BufferedImage a, BufferedImage b) {
        assertThat(List.of(a.getWidth(), a.getHeight())).containsExactly(b.getWidth(), b.getHeight());
        int[] first = a.getRGB(0, 0, a.getWidth(), a.getHeight(), null, 0, a.getWidth());
        int[] second = b.getRGB(0, 0, a.getWidth(), a.getHeight(), null, 0, a.getWidth());
        return IntStream.range(0, 3 * first.length)
                .map(i -> Math.abs(((first[i / 3] >> (i % 3 * 8)) & 255) - ((second[i / 3] >> (i % 3 * 8)) & 255)))
                .average()
                .orElseThrow();
    }

    private static byte[] cicp(int primaries, int transfer, int fullRange, int grey) {
        byte[] codePoints = {(byte) primaries, (byte) transfer, 0, (byte) fullRange};
        return Pictures.withChunk(file(Pictures.draw(8, 8, (x, y) -> 0x010101 * grey), "png"), "cICP", codePoints);
    }

    private static byte[] heif(Path folder, String arguments) throws IOException {
        Path output = folder.resolve("picture");
        List<String> command = new ArrayList<>(List.of("heif-enc", "-q", "100", "-o", output.toString()));
        for (String word : arguments.split(" ", -1)) {
            command.add(word.endsWith(".png") ? SAMPLES.resolve(word).toString() : word);
        }
        try (Subprocess encoder = new Subprocess("heif-enc", command, folder)) {
            encoder.finish(Duration.ofMinutes(1));
        }
        return Files.readAllBytes(output);
    }

    private static void requireLibheif() {
        Servers.skipUnless(Commands.onPath("heif-convert").isPresent(), "libheif's heif-convert is missing");
    }

    private static byte[] replace(byte[] file, String from, String to) {
        return ascii(new String(file, StandardCharsets.ISO_8859_1).replace(from, to));
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(name));
    }
}
