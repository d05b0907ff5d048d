package umbra.skies.pictures;

import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStream;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import umbra.engine.color.Texels;

/** Reads a file's first picture through ImageIO: by TwelveMonkeys where that has a reader, else by the JDK. */
final class ImageIoDecoder implements Decoder {
    /** The readers only warn of missing data, and fill it with grey or black. */
    private static final Pattern MISSING_DATA = Pattern.compile("(?i)truncated|premature end|\\bEOF");

    static {
        // ImageIO does not see into a Spring Boot jar unless it scans with this class loader.
        Thread thread = Thread.currentThread();
        ClassLoader loader = thread.getContextClassLoader();
        thread.setContextClassLoader(ImageIoDecoder.class.getClassLoader());
        try {
            ImageIO.scanForPlugins();
        } finally {
            thread.setContextClassLoader(loader);
        }
    }

    private final PictureFormat format;
    private final Tags tags;
    private final ImageInputStream in;
    private final ImageReader reader;

    ImageIoDecoder(Path file, PictureFormat format, Tags tags) throws IOException {
        this.format = format;
        this.tags = tags;
        reader = ImageIO.getImageReadersByFormatName(format.name().toLowerCase(Locale.ROOT))
                .next();
        // Unlike the JDK's stream, this one has a buffer.
        in = new BufferedFileImageInputStream(file.toFile());
        reader.setInput(in, false, true);
    }

    @Override
    public int width() throws IOException {
        return reader.getWidth(0);
    }

    @Override
    public int height() throws IOException {
        return reader.getHeight(0);
    }

    @Override
    public Texels texels() throws IOException {
        return RowColors.isLinear(type().getSampleModel().getDataType()) ? Texels.RGBE : Texels.SRGB;
    }

    @Override
    public int peakBytesPerPixel() throws IOException {
        int decoded = (type().getColorModel().getPixelSize() + 7) / 8;
        // The lossy WebP reader keeps several small arrays for each block of 4 × 4 pixels.
        return decoded + (tags.isLossyWebp() ? 64 : format == PictureFormat.WEBP ? 8 : Integer.BYTES);
    }

    @Override
    public void decode(Consumer<int[]> rows) throws IOException {
        AtomicBoolean incomplete = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (MISSING_DATA.matcher(String.valueOf(warning)).find()) {
                incomplete.set(true);
            }
        });
        BufferedImage image = reader.read(0, reader.getDefaultReadParam());
        if (incomplete.get()) {
            throw new EOFException();
        }
        // A reader holds on to its picture and its buffers.
        reader.reset();
        RowColors colors = new RowColors(image, tags);
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            colors.read(y, row);
            rows.accept(row);
        }
    }

    private ImageTypeSpecifier type() throws IOException {
        return reader.getImageTypes(0).next();
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
