package umbra.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.display.PixelFormat;

class PngWriterTest {
    private static final int BATCHES = 6;
    private static final int ROWS = 64;

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 341, 2000})
    void rowsThatWereCompressedElsewhereJoinIntoOneValidStream(int width) throws IOException {
        int batchBytes = 3 * width * ROWS;
        byte[] rgb = new byte[BATCHES * batchBytes];
        new Random(width).nextBytes(rgb);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PngWriter png = new PngWriter(file, width, BATCHES * ROWS, Runnable::run);

        for (int batch = 0; batch < BATCHES; batch++) {
            byte[] rows = Arrays.copyOfRange(rgb, batch * batchBytes, (batch + 1) * batchBytes);
            if (batch % 3 == 0) {
                png.write(rows);
            } else {
                ByteArrayOutputStream chunks = new ByteArrayOutputStream();
                PngRows elsewhere = new PngRows(chunks, width, PixelFormat.RGB8, Runnable::run);
                elsewhere.write(rows);
                elsewhere.finish();
                png.append(new ByteArrayInputStream(chunks.toByteArray()), elsewhere.checksum());
            }
        }
        png.finish();

        Object read = ImageIO.read(new ByteArrayInputStream(file.toByteArray()))
                .getRaster()
                .getDataElements(0, 0, width, BATCHES * ROWS, null);
        assertThat(Arrays.mismatch((byte[]) read, rgb)).isEqualTo(-1);
        assertThat(inflated(file.toByteArray()).length).isEqualTo(rgb.length + BATCHES * ROWS);
    }

    /** Unlike ImageIO, this reads to the end of the stream, where zlib checks its sum. */
    private static byte[] inflated(byte[] png) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int at = 8, length; at < png.length; at += length + 12) {
            length = ByteBuffer.wrap(png).getInt(at);
            if (new String(png, at + 4, 4, StandardCharsets.US_ASCII).equals("IDAT")) {
                stream.write(png, at + 8, length);
            }
        }
        return new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray())).readAllBytes();
    }
}
