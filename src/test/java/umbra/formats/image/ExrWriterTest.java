package umbra.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExrWriterTest {

    /** A chunk of one pixel cannot shrink, and is stored as it is. */
    @ParameterizedTest
    @CsvSource({"1, 1", "3, 17", "301, 100"})
    void everyHalfFloatComesBack(int width, int height, @TempDir Path folder) throws IOException {
        Random random = new Random(width);
        ByteBuffer pixels = ByteBuffer.allocate(8 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        float[][] expected = new float[4][width * height];
        for (int i = 0; i < 4 * width * height; i++) {
            int exponent = 1 + random.nextInt(30);
            int mantissa = random.nextInt(1024);
            pixels.putShort((short) (exponent << 10 | mantissa));
            expected[i % 4][i / 4] = Math.scalb(1 + mantissa / 1024f, exponent - 15);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExrWriter writer = new ExrWriter(
                out, width, height, List.of(new TextTag("note", "Λ = 0")), folder, ForkJoinPool.commonPool());
        for (int at = 0; at < pixels.capacity(); at += 32 * 8 * width) {
            writer.write(Arrays.copyOfRange(pixels.array(), at, Math.min(at + 32 * 8 * width, pixels.capacity())));
        }
        writer.finish();
        assertThat(folder).isEmptyDirectory();

        ExrFile file = ExrFile.read(out.toByteArray(), folder);
        assertThat(new float[][] {file.red(), file.green(), file.blue(), file.alpha()})
                .isDeepEqualTo(expected);
        assertThat(file.header()).contains("\"Λ = 0\"", "zip", "white (0.3127 0.329)");
    }
}
