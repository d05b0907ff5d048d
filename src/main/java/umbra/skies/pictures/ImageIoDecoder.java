package umbra.skies.pictures;

import com.twelvemonkeys.imageio.color.CIELabColorConverter;
import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStream;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import umbra.engine.color.Texels;

/** Reads a file's first picture through ImageIO: by TwelveMonkeys where that has a reader, else by the JDK. */
final class ImageIoDecoder implements Decoder {
    /** The readers only warn of missing data, and fill it with grey or black. */
    private static final Pattern MISSING_DATA =
            Pattern.compile("(?i)^(?!.*ICC).*(truncated|premature end|0xd9 instead of RST|\\bEOF)");

    // Values of a TIFF's PhotometricInterpretation.
    private static final int CIE_LAB = 8;
    private static final int ICC_LAB = 9;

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
    private final Set<String> warnings = new LinkedHashSet<>();
    private long minLength;

    ImageIoDecoder(Path file, PictureFormat format) throws IOException {
        this.format = format;
        reader = ImageIO.getImageReadersByFormatName(format.name().toLowerCase(Locale.ROOT))
                .next();
        // Unlike the JDK's stream, this one has a buffer.
        in = new BufferedFileImageInputStream(new RandomAccessFile(file.toFile(), "r") {
            @Override
            public long length() throws IOException {
                return Math.max(super.length(), minLength);
            }
        });
        try {
            reader.setInput(in, false, true);
            tags = TagReader.read(file, format, reader, in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public Header header() throws IOException {
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        Texels texels = tags.encoding == null ? Texels.SRGB : tags.encoding.texels();
        int decoded = (type.getColorModel().getPixelSize() + 7) / 8 * (isLab() ? 2 : 1);
        return new Header(
                Math.max(tags.canvasWidth, tags.frameOffset.x + reader.getWidth(0)),
                Math.max(tags.canvasHeight, tags.frameOffset.y + reader.getHeight(0)),
                RowColors.isLinear(type.getSampleModel().getDataType()) ? Texels.RGBE : texels,
                // The lossy WebP reader keeps several small arrays for each block of 4 × 4 pixels.
                decoded + (tags.lossyWebp ? 64 : format == PictureFormat.WEBP ? 8 : Integer.BYTES),
                tags);
    }

    @Override
    public void decode(ObjIntConsumer<int[]> rows) throws IOException {
        Header header = header();
        int height = reader.getHeight(0);
        if (format == PictureFormat.TIFF || format == PictureFormat.WEBP) {
            // These readers refuse a file that is compressed over 512 times, as a plain one is. We limit the pixels.
            minLength = (long) header.width() * header.height();
        }
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(String.valueOf(warning)));
        BufferedImage image = format == PictureFormat.JPEG ? readJpeg() : isLab() ? readLab() : read();
        if (warnings.stream().anyMatch(MISSING_DATA.asPredicate())) {
            throw new EOFException();
        }
        // A reader holds on to its picture and its buffers.
        reader.reset();
        RowColors colors = new RowColors(image, tags);
        int[] frameRow = new int[image.getWidth()];
        int[] row = new int[header.width()];
        for (int y = 0; y < header.height(); y++) {
            int frameY = y - tags.frameOffset.y;
            if (frameY >= 0 && frameY < height) {
                colors.read(Math.min(frameY, image.getHeight() - 1), frameRow);
                System.arraycopy(frameRow, 0, row, tags.frameOffset.x, frameRow.length);
            } else {
                Arrays.fill(row, 0);
            }
            rows.accept(row, y);
        }
    }

    private BufferedImage read() throws IOException {
        ImageReadParam param = reader.getDefaultReadParam();
        if (format == PictureFormat.TIFF
                && reader.getRawImageType(0).getColorModel().isAlphaPremultiplied()) {
            param.setDestinationType(reader.getRawImageType(0));
        }
        BufferedImage image = reader.read(0, param);
        if (tags.rawAlphaOffset > 0 && image.getAlphaRaster() != null) {
            byte[] row = new byte[image.getWidth()];
            in.seek(tags.rawAlphaOffset);
            for (int y = 0; y < image.getHeight(); y++) {
                in.readFully(row);
                image.getAlphaRaster().setDataElements(0, y, row.length, 1, row);
            }
        }
        return image;
    }

    /** Some phones write a trailer in place of the end marker (EOI). */
    private BufferedImage readJpeg() throws IOException {
        BufferedImage image;
        try {
            image = read();
        } catch (IIOException e) {
            // The reader looks at the trailer only after the last row, so this leaves it out. The row above stands in.
            ImageReadParam param = reader.getDefaultReadParam();
            param.setSourceRegion(new Rectangle(reader.getWidth(0), reader.getHeight(0) - 1));
            image = reader.read(0, param);
        }
        // libjpeg gives only its first warning. Where it has none yet, it will still say if rows are missing.
        if (warnings.stream()
                .takeWhile(warning -> !warning.contains("Missing EOI"))
                .noneMatch(warning -> warning.contains("Corrupt"))) {
            warnings.removeIf(warning -> warning.contains("Missing EOI"));
        }
        return image;
    }

    private boolean isLab() {
        return tags.photometric == CIE_LAB || tags.photometric == ICC_LAB;
    }

    /** Left to itself, the reader turns the white of most L*a*b* pictures yellow: it does not adapt D50 to sRGB's D65. */
    private BufferedImage readLab() throws IOException {
        ColorModel model = reader.getRawImageType(0).getColorModel();
        if (model.getComponentSize(0) > Short.SIZE) {
            return read();
        }
        WritableRaster raster = (WritableRaster) reader.readRaster(0, null);
        CIELabColorConverter converter = new CIELabColorConverter(CIELabColorConverter.Illuminant.D65);
        int max = (1 << model.getComponentSize(0)) - 1;
        int step = (max + 1) / 256;
        int signBit = tags.photometric == CIE_LAB ? 128 * step : 0;
        int[] lab = new int[raster.getNumBands()];
        float[] rgb = new float[3];
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                raster.getPixel(x, y, lab);
                float a = (float) (lab[1] ^ signBit) / step - 128;
                float b = (float) (lab[2] ^ signBit) / step - 128;
                converter.toRGB(100f * lab[0] / max, a, b, rgb);
                for (int band = 0; band < 3; band++) {
                    raster.setSample(x, y, band, Math.round(rgb[band] * max / 255));
                }
            }
        }
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
