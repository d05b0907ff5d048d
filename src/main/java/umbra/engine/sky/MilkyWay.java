package umbra.engine.sky;

import umbra.engine.color.Rgb;
import umbra.engine.numerics.Noise;

/**
 * The faint band of a galaxy, with lanes of dust, painted once onto the six faces of a cube. Face 2 × axis looks along
 * that axis, and the next face against it. On a face, s and t run from −1 to 1 along the two axes that follow.
 */
final class MilkyWay {

    private static final int CELLS = 160;
    private static final int SIDE = CELLS + 1;
    private static final Rgb CORE = new Rgb(0.0075, 0.0055, 0.0050);
    private static final Rgb ARMS = new Rgb(0.0018, 0.0030, 0.0078);
    private static final Rgb DEEP_SKY = new Rgb(0.0011, 0.0014, 0.0032);

    private final float[] texels = new float[6 * SIDE * SIDE * 3];

    MilkyWay() {
        double[] direction = new double[3];
        Rgb light = new Rgb();
        for (int texel = 0; texel < 6 * SIDE * SIDE; texel++) {
            int face = texel / (SIDE * SIDE);
            double s = 2.0 * (texel % SIDE) / CELLS - 1;
            double t = 2.0 * (texel / SIDE % SIDE) / CELLS - 1;
            toDirection(face, s, t, direction);
            paint(direction[0], direction[1], direction[2], light);
            light.storeIn(texels, texel);
        }
    }

    static void toDirection(int face, double s, double t, double[] into) {
        double scale = 1 / Math.sqrt(1 + s * s + t * t);
        into[face / 2] = face % 2 == 0 ? scale : -scale;
        into[(face / 2 + 1) % 3] = s * scale;
        into[(face / 2 + 2) % 3] = t * scale;
    }

    /** The sine of the galactic latitude. The band runs aslant behind a hole that is seen from φ = 0. */
    static double height(double x, double y, double z) {
        return -0.10 * x - 0.52 * y + 0.848 * z;
    }

    private static void paint(double x, double y, double z, Rgb into) {
        into.set(DEEP_SKY.red, DEEP_SKY.green, DEEP_SKY.blue);
        double height = height(x, y, z);
        double band = Noise.ease(1 - Math.abs(height) / 0.45);
        if (band == 0) {
            return;
        }
        double clumps = Math.max(0, 1 + 1.1 * Noise.clouds(6 * x, 6 * y, 6 * z, 5));
        double lane = Noise.ease(1 - Math.abs(height + 0.02) / 0.16);
        double dust = Noise.ease(lane * (0.62 + 1.3 * Noise.clouds(9 * y + 40, 9 * z, 9 * x, 4)));
        double light = band * band * clumps * (1 - 0.9 * dust);
        into.add(ARMS, light);
        into.add(CORE, light * band * band * band * Noise.ease(-x));
    }

    void shade(int face, double s, double t, Rgb into) {
        double column = (s + 1) * (CELLS / 2.0);
        double row = (t + 1) * (CELLS / 2.0);
        int i = Math.min((int) column, CELLS - 1);
        int j = Math.min((int) row, CELLS - 1);
        int at = 3 * ((face * SIDE + j) * SIDE + i);
        float fs = (float) (column - i);
        float ft = (float) (row - j);
        into.set(blend(at, fs, ft), blend(at + 1, fs, ft), blend(at + 2, fs, ft));
    }

    private float blend(int at, float fs, float ft) {
        float upper = texels[at] + fs * (texels[at + 3] - texels[at]);
        float lower = texels[at + 3 * SIDE] + fs * (texels[at + 3 * SIDE + 3] - texels[at + 3 * SIDE]);
        return upper + ft * (lower - upper);
    }
}
