package umbra.engine.sky;

import static umbra.engine.numerics.Arithmetic.fma;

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

    /** Interpolates between the texels. It keeps the last four, which some thousand pixels share, so it serves one thread. */
    static final class Sampler {
        private int face = -1;
        private double firstColumn;
        private double firstRow;
        private Bilinear red = new Bilinear(0, 0, 0, 0);
        private Bilinear green = red;
        private Bilinear blue = red;

        void shade(MilkyWay galaxy, int face, double s, double t, Rgb into) {
            double column = (s + 1) * (CELLS / 2.0);
            double row = (t + 1) * (CELLS / 2.0);
            double across = column - firstColumn;
            double down = row - firstRow;
            if (face != this.face || !(across >= 0 && across < 1 && down >= 0 && down < 1)) {
                load(galaxy, face, Math.min((int) column, CELLS - 1), Math.min((int) row, CELLS - 1));
                across = column - firstColumn;
                down = row - firstRow;
            }
            into.set(red.at(across, down), green.at(across, down), blue.at(across, down));
        }

        private void load(MilkyWay galaxy, int newFace, int column, int row) {
            face = newFace;
            firstColumn = column;
            firstRow = row;
            int at = 3 * ((face * SIDE + row) * SIDE + column);
            red = galaxy.cell(at);
            green = galaxy.cell(at + 1);
            blue = galaxy.cell(at + 2);
        }
    }

    private Bilinear cell(int at) {
        double corner = texels[at];
        double across = texels[at + 3] - corner;
        double below = texels[at + 3 * SIDE];
        return new Bilinear(corner, across, below - corner, texels[at + 3 * SIDE + 3] - below - across);
    }

    private record Bilinear(double corner, double perS, double perT, double perST) {
        double at(double s, double t) {
            return fma(fma(perST, s, perT), t, fma(perS, s, corner));
        }
    }
}
