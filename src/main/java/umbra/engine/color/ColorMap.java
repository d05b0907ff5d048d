package umbra.engine.color;

/** False colours for a quantity, as sRGB at equal intervals. Inferno and viridis are van der Walt and Smith's (CC0). */
@SuppressWarnings("ImmutableEnumChecker") // The array is never changed.
public enum ColorMap {
    AFMHOT(0x000000, 0x800000, 0xff8000, 0xffff80, 0xffffff),
    INFERNO(
            0x000004, 0x040312, 0x0b0724, 0x150b37, 0x210c4a, 0x2e0a5a, 0x3c0965, 0x4a0c6b, 0x57106d, 0x63146e,
            0x70196e, 0x7d1e6d, 0x89226a, 0x962766, 0xa32b61, 0xaf315c, 0xbb3755, 0xc63e4d, 0xd14644, 0xdb4f3b,
            0xe35932, 0xeb6528, 0xf1711e, 0xf67f14, 0xf98d0a, 0xfb9c06, 0xfcab0f, 0xfbba1f, 0xf9ca32, 0xf5d949,
            0xf2e865, 0xf3f586, 0xfcffa4),
    VIRIDIS(
            0x440154, 0x470d60, 0x48186a, 0x482374, 0x472d7b, 0x453681, 0x424086, 0x3f4989, 0x3b528b, 0x375a8d,
            0x33638d, 0x2f6a8e, 0x2c728e, 0x297a8e, 0x26818e, 0x23898e, 0x21908c, 0x1f988b, 0x1f9f88, 0x21a685,
            0x28ae80, 0x31b57b, 0x3ebc74, 0x4cc26c, 0x5dc963, 0x6ece58, 0x82d34c, 0x96d83f, 0xabdc32, 0xc0df24,
            0xd5e21a, 0xeae51a, 0xfde725),
    GRAY(0x000000, 0xffffff);

    private static final int STEPS = 1024;

    /** The linear light at each step, and once more at the end. */
    private final float[] light = new float[3 * (STEPS + 2)];

    ColorMap(int... stops) {
        for (int step = 0; step < STEPS + 2; step++) {
            double at = Math.min(1, (double) step / STEPS) * (stops.length - 1);
            int stop = Math.min((int) at, stops.length - 2);
            for (int channel = 0; channel < 3; channel++) {
                int shift = Byte.SIZE * (2 - channel);
                int from = (stops[stop] >> shift) & 0xff;
                int to = (stops[stop + 1] >> shift) & 0xff;
                light[3 * step + channel] = (float) Srgb.decode((from + (at - stop) * (to - from)) / 255);
            }
        }
    }

    /** The linear light for a place from 0 to 1. */
    public void color(double place, Rgb into) {
        int step = (int) (place * STEPS);
        double beyond = place * STEPS - step;
        int at = 3 * step;
        into.set(
                light[at] + beyond * (light[at + 3] - light[at]),
                light[at + 1] + beyond * (light[at + 4] - light[at + 1]),
                light[at + 2] + beyond * (light[at + 5] - light[at + 2]));
    }
}
