package umbra.engine.color;

/** Tone mapping: brings linear light within what a screen can show. */
public enum ToneCurve {
    /** Leaves the light as it is. */
    LINEAR {
        @Override
        public void apply(float[] red, float[] green, float[] blue, int count) {}
    },

    CLIP {
        @Override
        public void apply(float[] red, float[] green, float[] blue, int count) {
            for (int i = 0; i < count; i++) {
                red[i] = Math.min(red[i], 1);
                green[i] = Math.min(green[i], 1);
                blue[i] = Math.min(blue[i], 1);
            }
        }
    },

    /** Rolls each channel off towards 1, so that what is too bright fades to white as on film. */
    ROLL_OFF {
        /** How much of the luminance above white spills into each channel. */
        private static final float SPILL = 0.12f;

        @Override
        public void apply(float[] red, float[] green, float[] blue, int count) {
            for (int i = 0; i < count; i++) {
                float spill = SPILL * Math.max(0, 0.2126f * red[i] + 0.7152f * green[i] + 0.0722f * blue[i] - 1);
                red[i] += spill;
                green[i] += spill;
                blue[i] += spill;
            }
            rollOff(red, count);
            rollOff(green, count);
            rollOff(blue, count);
        }
    },

    /** Rolls the largest channel off and the others with it, for false colours, which must stay readable. */
    KEEP_HUE {
        @Override
        public void apply(float[] red, float[] green, float[] blue, int count) {
            for (int i = 0; i < count; i++) {
                double largest = Math.max(red[i], Math.max(green[i], blue[i]));
                float scale = (float) (1 / Math.sqrt(1 + largest * largest));
                red[i] *= scale;
                green[i] *= scale;
                blue[i] *= scale;
            }
        }
    },

    /** Leaves dark tones alone. Bright ones get a long shoulder, in which they keep their detail and most of their colour. */
    FILMIC {
        /** How much of the channels' own roll-off is mixed in. It turns hot orange towards yellow, as film does. */
        private static final float PER_CHANNEL = 0.7f;

        /** The brightness at which half of the colour has gone to white. */
        private static final float HALF_WHITE = 20;

        @Override
        public void apply(float[] red, float[] green, float[] blue, int count) {
            for (int i = 0; i < count; i++) {
                float largest = Math.max(red[i], Math.max(green[i], blue[i]));
                if (largest > KNEE) {
                    float shown = shoulder(largest);
                    float color = HALF_WHITE / (HALF_WHITE + largest - KNEE);
                    float scale = (1 - PER_CHANNEL) * color * shown / largest;
                    float white = (1 - PER_CHANNEL) * (1 - color) * shown;
                    red[i] = scale * red[i] + white + PER_CHANNEL * shoulder(red[i]);
                    green[i] = scale * green[i] + white + PER_CHANNEL * shoulder(green[i]);
                    blue[i] = scale * blue[i] + white + PER_CHANNEL * shoulder(blue[i]);
                }
            }
        }
    };

    /** Up to this light, {@link #FILMIC} is linear. */
    private static final float KNEE = 0.3f;

    /** White for all that can be seen, and its square still fits a float. */
    private static final float SATURATED = 1e6f;

    /** Maps the first samples of three channels, in place. */
    public abstract void apply(float[] red, float[] green, float[] blue, int count);

    public void apply(Rgb light) {
        float[][] sample = {{(float) light.red}, {(float) light.green}, {(float) light.blue}};
        apply(sample[0], sample[1], sample[2], 1);
        light.set(sample[0][0], sample[1][0], sample[2][0]);
    }

    private static float shoulder(float light) {
        float above = Math.max(0, light - KNEE);
        return Math.min(light, KNEE) + (1 - KNEE) * (above / (above + 1 - KNEE));
    }

    private static void rollOff(float[] channel, int count) {
        for (int i = 0; i < count; i++) {
            float light = Math.min(channel[i], SATURATED);
            channel[i] = light / (float) Math.sqrt(1 + light * light);
        }
    }
}
