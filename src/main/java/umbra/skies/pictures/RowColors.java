package umbra.skies.pictures;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umbra.engine.color.Texels;

/**
 * Turns the rows of a decoded picture into texels: through its colour profile to sRGB, and over black. It goes by the
 * samples, because {@link BufferedImage#getRGB} drops all but 8 bits and takes grey for linear light.
 */
final class RowColors {
    private static final int FULL = 0xFFFF;

    private final Raster raster;
    private final ColorModel model;
    private final int width;
    private final int colors;
    private final int[] samples;
    private final int[] alphas;

    /** A row's colours in 16 bits, as the file has them and in sRGB. */
    private final short[] source;

    private final short[] srgb;
    private final @Nullable ColorConvertOp profile;
    private final @Nullable ColorEncoding encoding;

    /** The encoding's linear light for each 16-bit sample. */
    private final double[] lights;

    RowColors(BufferedImage image, Tags tags) {
        raster = image.getRaster();
        model = image.getColorModel();
        width = image.getWidth();
        colors = model.getNumColorComponents();
        samples = new int[width * raster.getNumBands()];
        alphas = new int[width];
        source = new short[width * colors];
        encoding = tags.encoding;
        lights = encoding == null
                ? new double[0]
                : IntStream.rangeClosed(0, FULL)
                        .mapToDouble(i -> (double) i / FULL)
                        .map(encoding.toLinear())
                        .toArray();
        profile = encoding == null ? conversion(model.getColorSpace(), tags.profile) : null;
        srgb = profile == null && colors == 3 ? source : new short[3 * width];
    }

    /** Samples in floating point are linear light, of any brightness. */
    static boolean isLinear(int dataType) {
        return dataType == DataBuffer.TYPE_FLOAT || dataType == DataBuffer.TYPE_DOUBLE;
    }

    void read(int y, int[] texels) {
        if (isLinear(raster.getTransferType())) {
            readLinear(y, texels);
            return;
        }
        raster.getPixels(0, y, width, 1, samples);
        // TwelveMonkeys' model of a palette with an alpha channel has three colours in two bands.
        if (model instanceof IndexColorModel || raster.getNumBands() < colors) {
            lookUp();
        } else {
            widen();
        }
        toSrgb();
        for (int x = 0; x < width; x++) {
            if (encoding != null) {
                texels[x] = texel(x, encoding);
                continue;
            }
            // Viewers lay a picture over its ground in sRGB, not in linear light.
            float scale = alphas[x] * ((float) Texels.WHITE / FULL / FULL);
            texels[x] = Texels.ofCodes(code(3 * x, scale), code(3 * x + 1, scale), code(3 * x + 2, scale));
        }
    }

    private int texel(int x, ColorEncoding encoding) {
        double[] matrix = encoding.toSrgb();
        double[] light = new double[3];
        for (int i = 0; i < matrix.length; i++) {
            light[i / 3] += matrix[i] * lights[srgb[3 * x + i % 3] & FULL];
        }
        double alpha = (double) alphas[x] / FULL;
        return encoding.texels() == Texels.RGBE
                ? Texels.RGBE.pack(alpha * light[0], alpha * light[1], alpha * light[2])
                : Texels.ofCodes(code(light[0], alpha), code(light[1], alpha), code(light[2], alpha));
    }

    private static int code(double light, double alpha) {
        return (int) (Texels.code(light) * alpha + 0.5);
    }

    private int code(int at, float scale) {
        return (int) ((srgb[at] & FULL) * scale + 0.5f);
    }

    private void readLinear(int y, int[] texels) {
        double[] light = raster.getPixels(0, y, width, 1, (double[]) null);
        int step = colors >= 3 ? 1 : 0;
        for (int x = 0, at = 0; x < width; x++, at += raster.getNumBands()) {
            double alpha = model.hasAlpha() && !model.isAlphaPremultiplied() ? light[at + colors] : 1;
            texels[x] = Texels.RGBE.pack(alpha * light[at], alpha * light[at + step], alpha * light[at + 2 * step]);
        }
    }

    private void lookUp() {
        int bands = raster.getNumBands();
        for (int x = 0; x < width; x++) {
            int argb = model.getRGB(samples[x * bands]);
            if (bands > 1 && model.hasAlpha()) {
                int alpha = samples[x * bands + 1]
                        * 255
                        / ((1 << raster.getSampleModel().getSampleSize(1)) - 1);
                argb = (argb & 0xFFFFFF) | (alpha << 24);
            }
            alphas[x] = 257 * (argb >>> 24);
            for (int color = 0; color < 3; color++) {
                source[3 * x + color] = (short) (257 * ((argb >> (16 - 8 * color)) & 255));
            }
        }
    }

    private void widen() {
        int bands = raster.getNumBands();
        Arrays.fill(alphas, FULL);
        if (model.hasAlpha()) {
            double scale = scale(colors);
            Arrays.setAll(alphas, x -> (int) (Integer.toUnsignedLong(samples[x * bands + colors]) * scale + 0.5));
        }
        boolean signed = raster.getTransferType() == DataBuffer.TYPE_SHORT;
        boolean premultiplied = model.isAlphaPremultiplied();
        for (int color = 0; color < colors; color++) {
            double scale = signed ? 2 : scale(color);
            for (int x = 0; x < width; x++) {
                int sample = samples[x * bands + color];
                double level = scale * (signed ? Math.max(sample, 0) : Integer.toUnsignedLong(sample));
                level = premultiplied ? level * FULL / Math.max(alphas[x], 1) : level;
                source[x * colors + color] = (short) Math.min((int) (level + 0.5), FULL);
            }
        }
    }

    private double scale(int component) {
        return (double) FULL / ((1L << model.getComponentSize(component)) - 1);
    }

    private void toSrgb() {
        if (profile != null) {
            profile.filter(row(source, colors), row(srgb, 3));
            return;
        }
        for (int i = 0; colors != 3 && i < srgb.length; i++) {
            int at = i / 3 * colors;
            // Without a profile, each ink takes away its share of the light.
            srgb[i] = colors == 4 ? (short) ((long) paper(at + i % 3) * paper(at + 3) / FULL) : source[at];
        }
    }

    private int paper(int ink) {
        return FULL - (source[ink] & FULL);
    }

    private WritableRaster row(short[] data, int bands) {
        return Raster.createInterleavedRaster(
                new DataBufferUShort(data, data.length),
                width,
                1,
                width * bands,
                bands,
                IntStream.range(0, bands).toArray(),
                null);
    }

    /** Null for colours that are sRGB already, or that come with no profile. */
    private static @Nullable ColorConvertOp conversion(ColorSpace space, @Nullable ICC_Profile embedded) {
        ICC_Profile profile = embedded;
        if (profile == null
                && space instanceof ICC_ColorSpace own
                && !space.isCS_sRGB()
                && !space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY))) {
            profile = own.getProfile();
        }
        return profile == null || profile.getNumComponents() != space.getNumComponents()
                ? null
                : new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
    }
}
