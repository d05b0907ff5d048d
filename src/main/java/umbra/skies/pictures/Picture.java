package umbra.skies.pictures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import umbra.engine.color.Texels;
import umbra.engine.sky.Texture;
import umbra.web.problem.ProblemException;

/**
 * A picture file of which only the header has been read.
 *
 * @param width once it is upright
 * @param hdr whether it holds light of any brightness, not a screen's tones
 * @param peakBytes about the most memory that {@link #decode} takes
 */
public record Picture(int width, int height, boolean hdr, long peakBytes) {
    private static final Logger log = LoggerFactory.getLogger(Picture.class);

    /** What a row and a column each cost in buffers and array headers, which counts in a very thin picture. */
    private static final int BYTES_PER_LINE = 64;

    /** Reads the header, or refuses the file with the reason. */
    public static Picture survey(Path file, long pixelLimit) throws IOException {
        return read(file, (decoder, orientation) -> {
            int width = orientation.transposes() ? decoder.height() : decoder.width();
            int height = orientation.transposes() ? decoder.width() : decoder.height();
            long pixels = (long) width * height;
            if (width < 1 || height < 1) {
                throw new IOException("The picture has no pixels");
            }
            if (pixels > pixelLimit) {
                throw ProblemException.invalid(
                        "",
                        "the picture is " + width + " x " + height + ", or " + pixels + " pixels, above the limit of "
                                + pixelLimit + " (umbra.limits.upload-pixels); scale it down");
            }
            long decoding = pixels * decoder.peakBytesPerPixel() + ((long) width + height) * BYTES_PER_LINE;
            return new Picture(
                    width, height, decoder.texels() == Texels.RGBE, Math.max(decoding, Texture.bytes(width, height)));
        });
    }

    /** Reads the pixels of the file that this describes, or refuses it with the reason. */
    public Texture decode(Path file) throws IOException {
        int[][] rows = read(file, (decoder, orientation) -> {
            Canvas canvas = new Canvas(orientation);
            decoder.decode(canvas);
            return canvas.rows();
        });
        return new Texture(rows, hdr ? Texels.RGBE : Texels.SRGB);
    }

    /** Takes its memory only with the first row, when the decoder has let go of its own buffers. */
    private final class Canvas implements Consumer<int[]> {
        private final Orientation orientation;
        private int @Nullable [][] rows;
        private int next;

        Canvas(Orientation orientation) {
            this.orientation = orientation;
        }

        int[][] rows() {
            if (rows == null) {
                rows = new int[height][width];
            }
            return rows;
        }

        @Override
        public void accept(int[] row) {
            orientation.place(row, next++, rows());
        }
    }

    private interface Reading<T> {
        T from(Decoder decoder, Orientation orientation) throws IOException;
    }

    private static <T> T read(Path file, Reading<T> reading) throws IOException {
        PictureFormat format = PictureFormat.of(file);
        try {
            Tags tags = Tags.of(file, format);
            try (Decoder decoder = format == PictureFormat.RADIANCE
                    ? new RadianceDecoder(file)
                    : new ImageIoDecoder(file, format, tags)) {
                return reading.from(decoder, tags.orientation());
            }
        } catch (ProblemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Readers throw all kinds of exception at bad data, and wrap a lack of memory in one.
            log.debug("A picture is unreadable", e);
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (cause instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw format.refusal(file, cause);
        }
    }
}
