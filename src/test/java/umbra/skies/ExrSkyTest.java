package umbra.skies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.formats.image.ExrFile;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.UmbraExtension;

/** OpenEXR skies, which ffmpeg and OpenEXR's own tools write. They are read back as an unlensed backdrop in an EXR. */
@ExtendWith(UmbraExtension.class)
class ExrSkyTest {
    private static final int WIDTH = 70;
    private static final int HEIGHT = 43;

    private final SkyClient client;

    @TempDir
    Path folder;

    ExrSkyTest(Api api) {

        client = new SkyClient(api);
    }

    /** A mantissa of 8 bits keeps 0.4% of the largest channel. The lossy compressions keep less. */
    @ParameterizedTest
    @CsvSource({
        "gbrpf32le,  float, '',                             0.005",
        "gbrapf32le, half,  '',                             0.005",
        "grayf32le,  half,  '',                             0.005",
        "gbrpf32le,  half,  exrmaketiled -m -t 16 16 -z piz, 0.005",
        "gbrapf32le, float, exrmaketiled -z pxr24,          0.005",
        "gbrpf32le,  float, exrmaketiled -z rle,            0.005",
        "gbrapf32le, half,  exrmaketiled -z b44a,           0.02",
        "gbrpf32le,  half,  exrmaketiled -z dwaa,           0.05",
        "gbrapf32le, half,  exrmaketiled -z dwab,           0.05",
        "gbrapf32le, float, exrmaketiled -z dwaa,           0.05",
        "gbrpf32le,  float, exrmaketiled -z dwab,           0.05"
    })
    void lightAboveWhiteComesBack(String layout, String type, String tool, double tolerance) throws IOException {
        Path file = write(layout, type);
        ExrFile seen = roundTrip(tool.isEmpty() ? file : convert(file, tool.split(" ", -1)));

        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                double expected = light(layout.startsWith("gray") ? 1 : channel, i);
                assertThat((double) seen.channel(channel)[i])
                        .as("channel %d at %d", channel, i)
                        .isCloseTo(expected, within(tolerance * light(0, i)));
            }
        }
    }

    /** The matrix is that of ITU-R BT.2407, section 2.2. */
    @Test
    void chromaticitiesAreHeededAndALongCommentDoesNoHarm() throws IOException {
        Path commented = convert(write("gbrpf32le", "float"), "exrstdattr", "-comments", "x".repeat(9000));
        ExrFile seen = roundTrip(convert(
                commented,
                "exrstdattr -chromaticities 0.708 0.292 0.17 0.797 0.131 0.046 0.3127 0.329".split(" ", -1)));

        double[][] matrix = {{1.6605, -0.5876, -0.0728}, {-0.1246, 1.1329, -0.0083}, {-0.0182, -0.1006, 1.1187}};
        int pixel = 1000;
        for (int channel = 0; channel < 3; channel++) {
            double[] row = matrix[channel];
            double expected = row[0] * light(0, pixel) + row[1] * light(1, pixel) + row[2] * light(2, pixel);
            assertThat((double) seen.channel(channel)[pixel]).isCloseTo(expected, within(0.007 * light(0, pixel)));
        }
    }

    @Test
    void whatWouldBeMisreadIsRefused() throws IOException {
        Path path = write("gbrpf32le", "half");
        byte[] file = Files.readAllBytes(path);
        byte[] damaged = file.clone();
        Arrays.fill(damaged, file.length - 200, file.length - 100, (byte) 0x55);

        assertRefused(Arrays.copyOf(file, file.length - 1), "OpenEXR is cut off");
        assertRefused(Arrays.copyOf(file, 60), "OpenEXR is cut off");
        assertRefused(damaged, "OpenEXR is damaged");
        assertRefused(patched(file, "v/1\1\2", 0x10), "several parts");
        assertRefused(patched(file, "v/1\1\2", 0x08), "deep pixels");
        assertRefused(patched(file, "compression\0\1\0\0\0", 10), "HTJ2K");
        assertRefused(patched(file, "R\0", 2), "both half and full floats");
        assertRefused(patched(file, "R\0", 0), "whole numbers");
        assertRefused(patched(file, "R\0\1\0\0\0\0\0\0\0", 2), "subsampled");
        assertRefused(patched(file, "chlist\0\67\0\0\0", 'C'), "but \"C G R\"");
        assertRefused(patched(file, "displayWindow\0box2i\0\20\0\0\0", 1), "display window");
        assertRefused(
                patched(file, "displayWindow\0box2i\0\20\0\0\0" + "\0".repeat(8) + "E\0\0", 1),
                "umbra.limits.upload-pixels");
        assertRefused(Files.readAllBytes(convert(path, "exrstdattr", "-envmap", "cube")), "cube");
        assertRefused(patched(Files.readAllBytes(write("grayf32le", "half")), "compression\0\1\0\0\0", 8), "DWA");
    }

    private void assertRefused(byte[] file, String reason) {
        assertThat(client.upload(file).problem(422)).contains(reason);
    }

    /** With another byte after the first place that holds this text. */
    private static byte[] patched(byte[] file, String before, int value) {
        int at = new String(file, StandardCharsets.ISO_8859_1).indexOf(before);
        assertThat(at).isNotNegative();
        byte[] copy = file.clone();
        copy[at + before.length()] = (byte) value;
        return copy;
    }

    /** Red is the brightest, and grows from 0.5 to 8. */
    private static double light(int channel, int pixel) {
        return (0.5 - 0.12 * channel)
                * Math.pow(2, (double) (pixel % WIDTH) / WIDTH + 3.0 * Math.floorDiv(pixel, WIDTH) / HEIGHT);
    }

    private Path write(String layout, String type) throws IOException {
        ExrFile.require();
        int[] planes = layout.startsWith("gray")
                ? new int[] {1}
                : layout.startsWith("gbra") ? new int[] {1, 2, 0, 3} : new int[] {1, 2, 0};
        ByteBuffer raw = ByteBuffer.allocate(4 * planes.length * WIDTH * HEIGHT).order(ByteOrder.LITTLE_ENDIAN);
        for (int channel : planes) {
            IntStream.range(0, WIDTH * HEIGHT)
                    .forEach(i -> raw.putFloat(channel == 3 ? 0.5f : (float) light(channel, i)));
        }
        Path file = folder.resolve("sky.exr");
        Commands.run(
                "ffmpeg",
                "-y",
                "-loglevel",
                "error",
                "-f",
                "rawvideo",
                "-pixel_format",
                layout,
                "-video_size",
                WIDTH + "x" + HEIGHT,
                "-i",
                Files.write(folder.resolve("raw"), raw.array()).toString(),
                "-compression",
                "zip16",
                "-format",
                type,
                file.toString());
        return file;
    }

    private Path convert(Path file, String... tool) {
        Path converted = folder.resolve("new-" + file.getFileName());
        Commands.run(Stream.concat(Stream.of(tool), Stream.of(file.toString(), converted.toString()))
                .toArray(String[]::new));
        return converted;
    }

    private ExrFile roundTrip(Path file) throws IOException {
        String request = "{'lensing': false, 'image': {'width': %d, 'height': %d}}".formatted(WIDTH, HEIGHT);
        return ExrFile.read(
                client.submit(Files.readAllBytes(file), request, "Accept", "image/x-exr")
                        .expect(200)
                        .bytes(),
                folder);
    }
}
