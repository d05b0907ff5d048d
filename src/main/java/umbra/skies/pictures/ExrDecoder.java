package umbra.skies.pictures;

import com.twelvemonkeys.imageio.metadata.tiff.Half;
import io.swagger.v3.oas.models.headers.Header;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import umbra.engine.color.Texels;
import umbra.storage.DataDirectory;

/** Reads OpenEXR with ffmpeg, which leaves the planes of its colours in the scratch folder. */
final class ExrDecoder implements Decoder {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final long BASE_MEMORY = 512 << 20;
    private static final int MEMORY_PER_PIXEL = 32;
    private static final float MAX_HALF = 65_504;

    /** The pixel format is left as it is decoded, since a conversion would clip the light at 1. */
    private static final String DECODE =
            "ffmpeg -nostdin -loglevel error -threads 2 -f image2 -pattern_type none -c:v exr";

    private static final String MISSING =
            "the picture is OpenEXR, which Umbra reads only with ffmpeg on the service's PATH;"
                    + " install it, or convert the picture to Radiance HDR or TIFF";

    private final ExrHeader header;
    private final DataDirectory data;

    ExrDecoder(Path file, DataDirectory data) throws IOException {
        this.data = data;
        header = new ExrHeader(file);
    }

    @Override
    public Header header() {
        return new Header(header.width(), header.height(), Texels.RGBE, Integer.BYTES, new Tags());
    }

    @Override
    public void decode(ObjIntConsumer<int[]> rows) throws IOException {
        Path folder = data.createScratch().toAbsolutePath();
        try {
            Path input = folder.resolve("picture.exr");
            Path output = folder.resolve("planes");
            header.copyForFfmpeg(input);
            List<String> command = new ArrayList<>(List.of(DECODE.split(" ", -1)));
            command.addAll(List.of("-i", "file:" + input, "-threads", "1", "-f", "rawvideo", "file:" + output));
            long memory = BASE_MEMORY + Files.size(input) + (long) MEMORY_PER_PIXEL * header.width() * header.height();
            String errors = LimitedProgram.run(folder, memory, TIMEOUT, MISSING, command.toArray(String[]::new));
            // It skips a damaged chunk, and still succeeds.
            if (!errors.isEmpty()) {
                throw new IOException(errors);
            }
            try (RandomAccessFile planes = new RandomAccessFile(output.toFile(), "r")) {
                read(planes, rows);
            }
        } finally {
            data.deleteScratch(folder);
        }
    }

    /** The planes are green, blue and red, or one of gray. Newer releases of ffmpeg keep half floats as they are. */
    private void read(RandomAccessFile planes, ObjIntConsumer<int[]> rows) throws IOException {
        int width = header.width();
        int height = header.height();
        long samples = (header.isGray() ? 1L : 3L) * width * height;
        boolean half = planes.length() == Short.BYTES * samples;
        if (!half && planes.length() != Float.BYTES * samples) {
            throw new IOException("The picture has another size than its header says");
        }
        double[][] toSrgb = Chromaticities.toSrgb(header.chromaticities().orElse(Chromaticities.REC_709));
        ByteBuffer bytes =
                ByteBuffer.allocate(width * (half ? Short.BYTES : Float.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        float[][] rgb = new float[3][width];
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int channel = 0; channel < 3; channel++) {
                long plane = header.isGray() ? 0 : (channel + 2) % 3;
                planes.seek((plane * height + y) * bytes.capacity());
                planes.readFully(bytes.clear().array());
                for (int x = 0; x < width; x++) {
                    rgb[channel][x] = finite(half ? Half.shortBitsToFloat(bytes.getShort()) : bytes.getFloat());
                }
            }
            for (int x = 0; x < width; x++) {
                row[x] = Texels.RGBE.pack(dot(toSrgb[0], rgb, x), dot(toSrgb[1], rgb, x), dot(toSrgb[2], rgb, x));
            }
            rows.accept(row, y);
        }
    }

    private static double dot(double[] weights, float[][] rgb, int x) {
        return weights[0] * rgb[0][x] + weights[1] * rgb[1][x] + weights[2] * rgb[2][x];
    }

    /** A sun that has overflowed its half floats is as bright as they go, and does not swamp the sky round it. */
    private static float finite(float light) {
        return Float.isFinite(light) ? light : light > 0 ? MAX_HALF : 0;
    }
}
