package umbra.engine.numerics;

/** Randomness that is a fixed function of place, so that a picture depends only on its scene. */
public final class Noise {

    private Noise() {}

    /** 64 well-mixed bits for a cell of a lattice. The multipliers are SplitMix64's (Steele, Lea and Flood 2014). */
    public static long hash(int i, int j, int k) {
        long bits = i * 0x9E3779B97F4A7C15L + j * 0xBF58476D1CE4E5B9L + k * 0x94D049BB133111EBL + 1;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** One of five independent numbers from 0 to 1 that a hash holds. */
    public static double fraction(long hash, int which) {
        return ((int) (hash >>> (12 * which)) & 4095) * (1.0 / 4096);
    }

    /** Clouds with values from about −1 to 1: octaves of smooth noise, each half the size of the one before. */
    public static double clouds(double x, double y, double z, int octaves) {
        double sum = 0;
        double weight = 0.6;
        for (int octave = 0; octave < octaves; octave++) {
            double scale = 1 << octave;
            sum += weight * smooth(scale * x + 0.37 * octave, scale * y + 0.61 * octave, scale * z + 0.19 * octave);
            weight *= 0.62;
        }
        return sum;
    }

    private static double smooth(double x, double y, double z) {
        int i = (int) Math.floor(x);
        int j = (int) Math.floor(y);
        int k = (int) Math.floor(z);
        double fx = ease(x - i);
        double fy = ease(y - j);
        double fz = ease(z - k);
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int di = corner & 1;
            int dj = (corner >> 1) & 1;
            int dk = corner >> 2;
            double weight = (di == 0 ? 1 - fx : fx) * (dj == 0 ? 1 - fy : fy) * (dk == 0 ? 1 - fz : fz);
            sum += weight * fraction(hash(i + di, j + dj, k + dk), 0);
        }
        return 2 * sum - 1;
    }

    /** Rises smoothly from 0 to 1 as t does. */
    public static double ease(double t) {
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
    }
}
