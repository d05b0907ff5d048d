package umbra.engine.color;

import java.util.Arrays;

/** How a picture's pixel is packed into an int. */
public enum Texels {
    /** Ten bits of sRGB for each channel, which hold every 8-bit level exactly. */
    SRGB {
        @Override
        public int pack(double red, double green, double blue) {
            return ofCodes(code(red), code(green), code(blue));
        }

        @Override
        public void addTo(Rgb sum, int texel, double weight) {
            sum.red += weight * LIGHTS[(texel >> 20) & 1023];
            sum.green += weight * LIGHTS[(texel >> 10) & 1023];
            sum.blue += weight * LIGHTS[texel & 1023];
        }
    },

    /** Ward's RGBE (Graphics Gems II, "Real Pixels"): three 8-bit mantissas and their shared exponent. */
    RGBE {
        @Override
        public int pack(double red, double green, double blue) {
            double largest = Math.max(bounded(red), Math.max(bounded(green), bounded(blue)));
            if (largest < 1e-32) {
                return 0;
            }
            // The factor keeps a mantissa that rounds upwards below 256.
            int exponent = Math.getExponent(largest * (256 / 255.4)) + 129;
            double scale = 1 / STEPS[exponent];
            return ((int) (bounded(red) * scale + 0.5) << 24)
                    | ((int) (bounded(green) * scale + 0.5) << 16)
                    | ((int) (bounded(blue) * scale + 0.5) << 8)
                    | exponent;
        }

        @Override
        public void addTo(Rgb sum, int texel, double weight) {
            double step = weight * STEPS[texel & 255];
            sum.red += step * (texel >>> 24);
            sum.green += step * ((texel >> 16) & 255);
            sum.blue += step * ((texel >> 8) & 255);
        }
    };

    /** The {@link #SRGB} code of white: four times the 8-bit level. */
    public static final int WHITE = 1020;

    private static final double[] LIGHTS = new double[1024];
    private static final short[] CODES = new short[1 << 15];
    private static final double[] STEPS = new double[256];

    static {
        Arrays.setAll(LIGHTS, code -> Srgb.decode((double) code / WHITE));
        int code = 0;
        for (int i = 0; i < CODES.length; i++) {
            while (code < WHITE && 2.0 * i / (CODES.length - 1) > LIGHTS[code] + LIGHTS[code + 1]) {
                code++;
            }
            CODES[i] = (short) code;
        }
        Arrays.setAll(STEPS, exponent -> exponent == 0 ? 0 : Math.scalb(1.0, exponent - 136));
    }

    /** Packs linear light. */
    public abstract int pack(double red, double green, double blue);

    /** Adds a share of a texel's linear light to a sum. */
    public abstract void addTo(Rgb sum, int texel, double weight);

    /** The {@link #SRGB} texel of three codes from 0 to {@link #WHITE}. */
    public static int ofCodes(int red, int green, int blue) {
        return (red << 20) | (green << 10) | blue;
    }

    /** The {@link #SRGB} code of linear light, clipped to white. */
    public static int code(double light) {
        return CODES[Math.max(0, Math.min((int) (light * (CODES.length - 1) + 0.5), CODES.length - 1))];
    }

    /** A float picture may hold NaN, infinity and negative light. */
    private static double bounded(double light) {
        return light > 0 ? Math.min(light, 1e37) : 0;
    }
}
