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
    private final double gamma;

    RowColors(BufferedImage image, Tags tags) {
        raster = image.getRaster();
        model = image.getColorModel();
        width = image.getWidth();
        colors = model.getNumColorComponents();
        samples = new int[width * raster.getNumBands()];
        alphas = new int[width];
        source = new short[width * colors];
        profile = conversion(model.getColorSpace(), tags.profile());
        gamma = tags.gamma();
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
        if (model instanceof IndexColorModel palette) {
            lookUp(palette);
        } else {
            widen();
        }
        toSrgb();
        for (int x = 0; x < width; x++) {
            // Viewers lay a picture over its ground in sRGB, not in linear light.
            float scale = alphas[x] * ((float) Texels.WHITE / FULL / FULL);
            texels[x] = Texels.ofCodes(code(3 * x, scale), code(3 * x + 1, scale), code(3 * x + 2, scale));
        }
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

    private void lookUp(IndexColorModel palette) {
        for (int x = 0; x < width; x++) {
            int argb = palette.getRGB(samples[x * raster.getNumBands()]);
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
        for (int i = 0; gamma > 0 && i < srgb.length; i++) {
            double light = StrictMath.pow((double) (srgb[i] & FULL) / FULL, 1 / gamma);
            srgb[i] = (short) (Texels.code(light) * FULL / Texels.WHITE);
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
