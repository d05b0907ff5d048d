package umbra.skies.pictures;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.function.SingletonSupplier;
import umbra.engine.color.Texels;
import umbra.engine.sky.PanoramaCrop;
import umbra.engine.sky.Texture;
import umbra.skies.pictures.Decoder.Header;
import umbra.storage.DataDirectory;
import umbra.storage.FullDisk;
import umbra.web.problem.ProblemException;

/**
 * A picture file of which only the header has been read.
 *
 * @param width once it is upright
 * @param hdr whether it holds light of any brightness, not a screen's tones
 * @param photoSphere whether its tags say that it is a panorama
 * @param peakBytes about the most memory that {@link #decode} takes
 */
public record Picture(int width, int height, boolean hdr, boolean photoSphere, long peakBytes) {
    private static final Logger log = LoggerFactory.getLogger(Picture.class);

    /** What a row and a column each cost in buffers and array headers, which counts in a very thin picture. */
    private static final int BYTES_PER_LINE = 64;

    /** Reads the header, or refuses the file with the reason. */
    public static Picture inspect(Path file, long pixelLimit, DataDirectory data) throws IOException {
        PictureFormat format = PictureFormat.of(file);
        Header header = read(file, format, data, Decoder::header);
        if (header.tags().unsupported != null) {
            throw format.unsupported(header.tags().unsupported);
        }
        Picture picture = of(header);
        long pixels = (long) picture.width * picture.height;
        if (picture.width < 1 || picture.height < 1) {
            throw format.refusal(file, new IOException("The picture has no pixels"));
        }
        if (pixels > pixelLimit) {
            throw ProblemException.invalid(
                    "",
                    "the picture is " + picture.width + " x " + picture.height + ", or " + pixels
                            + " pixels, above the limit of " + pixelLimit
                            + " (umbra.limits.upload-pixels); scale it down");
        }
        return picture;
    }

    /** Reads the pixels, or refuses the file with the reason. An earlier release may have read its header otherwise. */
    public static Texture decode(Path file, DataDirectory data) throws IOException {
        return read(file, PictureFormat.of(file), data, decoder -> {
            Header header = decoder.header();
            Picture picture = of(header);
            // It takes its memory only with the first row, when the decoder has released its own buffers.
            Supplier<int[][]> upright = SingletonSupplier.of(() -> new int[picture.height][picture.width]);
            decoder.decode((row, y) -> header.tags().orientation.place(row, y, upright.get()));
            PanoramaCrop crop = header.tags().crop(picture.width, picture.height);
            return new Texture(upright.get(), header.texels(), Objects.requireNonNullElse(crop, PanoramaCrop.WHOLE));
        });
    }

    private static Picture of(Header header) {
        boolean transposes = header.tags().orientation.transposes();
        int width = transposes ? header.height() : header.width();
        int height = transposes ? header.width() : header.height();
        long decoding = (long) width * height * header.peakBytesPerPixel() + ((long) width + height) * BYTES_PER_LINE;
        return new Picture(
                width,
                height,
                header.texels() == Texels.RGBE,
                header.tags().crop(width, height) != null,
                Math.max(decoding, Texture.bytes(width, height)));
    }

    private interface Reading<T> {
        T from(Decoder decoder) throws IOException;
    }

    private static <T> T read(Path file, PictureFormat format, DataDirectory data, Reading<T> reading)
            throws IOException {
        try (Decoder decoder = format.open(file, data)) {
            return reading.from(decoder);
        } catch (ProblemException | InterruptedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Readers throw all kinds of exception at bad data, and wrap a lack of memory in one.
            log.debug("A picture is unreadable", e);
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (cause instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            if (FullDisk.caused(e)) {
                throw e;
            }
            throw format.refusal(file, cause);
        }
    }
}
