package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.skies.Pictures.BLUE;
import static umbra.skies.Pictures.GREEN;
import static umbra.skies.Pictures.RED;
import static umbra.skies.Pictures.YELLOW;
import static umbra.skies.Pictures.ascii;
import static umbra.skies.Pictures.distance;
import static umbra.skies.Pictures.file;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.testing.ApiResponse;
import umbra.testing.JarProcess;

/** Files as people really save them, against the packaged jar, whose readers are found in another way than in tests. */
class UploadedPicturesIT {
    private static final int UPLOAD_LIMIT = 1 << 20;
    private static JarProcess jar;
    private static SkyClient client;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        jar = JarProcess.start(
                data,
                List.of("-Xmx192m", "-XX:TieredStopAtLevel=1"),
                "umbra.limits.upload-bytes=1MB",
                "umbra.limits.stored-bytes=4MB");
        client = new SkyClient(jar.api());
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "tiff", "gif", "bmp"})
    void eachFormatIsReadByItsContentAndRefusedWhenCutOff(String format) {
        byte[] file = file(Pictures.noise(61, 40, 1), format);
        assertThat(distance(client.roundTrip(file), Pictures.read(file))).isLessThanOrEqualTo(2);
        assertThat(client.upload(Arrays.copyOf(file, file.length * 3 / 4)).problem(422))
                .containsIgnoringCase(format + " is cut off");
    }

    @Test
    void webpIsRead() {
        BufferedImage picture = Pictures.noise(33, 20, 2);
        byte[] file = Pictures.webp(picture);
        assertThat(distance(client.roundTrip(file), picture)).isZero();
        assertThat(client.upload(Arrays.copyOf(file, file.length / 2)).problem(422))
                .contains("WebP is cut off");
    }

    /** The corners follow from the EXIF standard, which says on which side the stored top and left belong. */
    @ParameterizedTest(name = "orientation {0}")
    @CsvSource({"1, RGBY", "2, GRYB", "3, YBGR", "4, BYRG", "5, RBGY", "6, BRYG", "7, YGBR", "8, GYRB"})
    void aPhonesPictureIsUpright(int orientation, String corners) {
        byte[] exif = Pictures.exif(orientation, orientation % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        BufferedImage stored = Pictures.quadrants(64, 32);
        byte[] jpeg = Pictures.withSegment(file(stored, "jpeg"), 0xFFE1, Pictures.join(ascii("Exif\0\0"), exif));
        for (byte[] file : List.of(jpeg, Pictures.withChunk(file(stored, "png"), "eXIf", exif))) {
            BufferedImage shown = client.roundTrip(file);
            assertThat(shown.getWidth()).isEqualTo(orientation < 5 ? 64 : 32);
            for (int corner = 0; corner < 4; corner++) {
                int expected = List.of(RED, GREEN, BLUE, YELLOW).get("RGBY".indexOf(corners.charAt(corner)));
                int color = shown.getRGB(corner % 2 * (shown.getWidth() - 1), corner / 2 * (shown.getHeight() - 1));
                assertThat(distance(color, expected)).isLessThan(8);
            }
        }
    }

    @Test
    void aCmykJpegHasItsColours() {
        assertFlat(Pictures.cmykJpeg(0, 255, 255, 0), 0xFF0000);
        assertFlat(Pictures.cmykJpeg(255, 0, 0, 128), 0x007F7F);
    }

    @Test
    void transparencyIsLaidOverBlack() {
        ImageTypeSpecifier greyAlpha = ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false, false);
        assertFlat(file(Pictures.flat(greyAlpha, 100, 255), "png"), 0x646464);
        assertFlat(file(Pictures.flat(greyAlpha, 200, 51), "png"), 0x282828);
        Random hidden = new Random(3);
        BufferedImage clear = Pictures.draw(16, 16, BufferedImage.TYPE_INT_ARGB, (x, y) -> hidden.nextInt(1 << 24));
        List.of("png", "gif", "tiff").forEach(format -> assertFlat(file(clear, format), 0));
    }

    @Test
    void sixteenBitsOfGreyKeepTheirTone() {
        ImageTypeSpecifier grey = ImageTypeSpecifier.createGrayscale(16, DataBuffer.TYPE_USHORT, false);
        assertFlat(file(Pictures.flat(grey, 100 * 257), "png"), 0x646464);
    }

    /** In sRGB, the linear light 55/255, 13/255 and 128/255 has the levels 128, 64 and 188. */
    @Test
    void aColourProfileIsHonoured() throws IOException {
        ICC_Profile linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB);
        BufferedImage samples = Pictures.draw(16, 16, (x, y) -> 0x370D80);
        assertFlat(Pictures.withProfile(file(samples, "png"), linear), 0x8040BC);
        assertFlat(
                Pictures.withChunk(
                        file(samples, "png"),
                        "gAMA",
                        ByteBuffer.allocate(4).putInt(100_000).array()),
                0x8040BC);
        byte[] segment = Pictures.join(ascii("ICC_PROFILE\0\1\1"), linear.getData());
        assertFlat(
                Pictures.withSegment(file(Pictures.draw(16, 16, (x, y) -> 0x373737), "jpeg"), 0xFFE2, segment),
                0x808080);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anHdrPictureKeepsTheLightAboveWhite(boolean runs) {
        byte[] file = Pictures.radiance(2, 5, runs);
        String request =
                "{'lensing': false, 'sky': {'mapping': 'backdrop'}, 'image': {'width': 16, 'height': 8, 'exposure':"
                        + " -8}}";
        BufferedImage dimmed = client.render(file, request);
        // Far below white the tone curve is straight: 1/64 and 1/8 are the levels 34 and 99.
        assertThat(dimmed.getRGB(2, 4) & 255).isCloseTo(34, within(1));
        assertThat(dimmed.getRGB(13, 4) & 255).isCloseTo(99, within(1));
        assertThat(client.upload(Arrays.copyOf(file, file.length - 9)).problem(422))
                .contains("cut off");
    }

    @Test
    void aHeaderAboveThePixelLimitIsRefused() {
        assertThat(client.upload(Pictures.claiming(17_869, 12_802)).problem(422))
                .contains("17869 x 12802", "150000000", "umbra.limits.upload-pixels");
    }

    @Test
    void otherFilesAreRefusedByName() {
        Map.of(
                        "%PDF-1.7\n", "PDF",
                        "Dear class,\r\n", "text",
                        "https://example.org/school.jpg", "never fetches",
                        "<?xml version='1.0'?>\n<svg/>", "SVG",
                        "\0\0\0\30ftypheic\0\0\0\0mif1heic", "HEIC",
                        "\0\0\0\34ftypmif1\0\0\0\0mif1avifmiaf", "AVIF",
                        "v/1\1\2\0\0\0", "OpenEXR",
                        "\1\2\3\4", "not a picture",
                        "", "empty")
                .forEach((start, name) -> {
                    assertThat(client.upload(ascii(start)).problem(422)).contains(name);
                    assertThat(client.submit(ascii(start), "{}").problem(422)).contains(name);
                });
    }

    @Test
    void bytesAboveTheLimitAreRefusedHoweverTheyCome() {
        byte[] large = new byte[UPLOAD_LIMIT + 1];
        ApiResponse chunked = jar.api()
                .send("POST", "/v1/skies", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));
        for (ApiResponse response : List.of(
                client.upload(large), client.upload(new byte[8 * UPLOAD_LIMIT]), chunked, client.submit(large, "{}"))) {
            assertThat(response.problem(413)).contains("umbra.limits.upload-bytes");
        }
    }

    @Test
    void skiesCountAsStoredBytesUntilTheyAreDeleted() {
        byte[] file = Arrays.copyOf(file(Pictures.quadrants(8, 8), "png"), UPLOAD_LIMIT);
        List<String> ids = new ArrayList<>(List.of(client.idOf(file), client.idOf(file), client.idOf(file)));
        assertThat(client.upload(file).problem(507)).contains("umbra.limits.stored-bytes");
        jar.api().delete("/v1/skies/" + ids.remove(0)).expect(204);
        ids.add(client.idOf(file));
        ids.forEach(id -> jar.api().delete("/v1/skies/" + id).expect(204));
    }

    @Test
    void aPictureTooLargeForTheHeapIsRefusedAndOthersTakeTurns() {
        assertThat(client.upload(Pictures.claiming(16_384, 8_192)).problem(422)).contains("memory", "-Xmx");
        // Each takes 53 MB, so the four do not fit in the heap together.
        List<String> ids = IntStream.range(0, 4)
                .mapToObj(i ->
                        client.idOf(file(new BufferedImage(4000 + i, 2500, BufferedImage.TYPE_BYTE_BINARY), "png")))
                .toList();
        List<String> jobs = ids.stream()
                .map(id -> jar.api()
                        .submit(
                                "/v1/renders",
                                "{\"sky\": {\"id\": \"" + id + "\"}, \"image\": {\"width\": 16, \"height\": 9}}"))
                .toList();
        assertThat(jobs)
                .allSatisfy(
                        job -> assertThat(jar.api().ended(job).path("status").asString())
                                .isEqualTo("succeeded"));
    }

    private static void assertFlat(byte[] file, int color) {
        assertThat(distance(client.roundTrip(file), Pictures.draw(16, 16, (x, y) -> color)))
                .isLessThanOrEqualTo(2);
    }
}
