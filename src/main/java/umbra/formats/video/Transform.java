package umbra.formats.video;

/** The 4 × 4 integer transform of ITU-T H.264 §8.5, and its one quantiser. A block is 16 values, row after row. */
final class Transform {

    /** A step of 4 levels, which leaves errors of about 1: too little to show in a dark gradient. */
    static final int QP = 16;

    private static final int OCTAVE = QP / 6;
    private static final int SHIFT = 15 + OCTAVE;

    /** Rounds towards 0, which costs less in errors than it saves in bits. */
    private static final int ROUNDING = (1 << SHIFT) / 3;

    /** The decoder's scale of each coefficient, for QP mod 6 = 4 (§8.5.9). */
    private static final int[] SCALES = {16, 20, 16, 20, 20, 25, 20, 25, 16, 20, 16, 20, 20, 25, 20, 25};

    /** The inverses of those, with the gain of the transform: 2¹⁷ × (1, 4/5 or 16/25) over the scale. */
    private static final int[] INVERSES = {
        8192, 5243, 8192, 5243, 5243, 3355, 5243, 3355, 8192, 5243, 8192, 5243, 5243, 3355, 5243, 3355
    };

    private Transform() {}

    /** Transforms the difference between a block of the wanted plane and of the shown one. */
    static void forward(byte[] wanted, byte[] shown, int at, int stride, int[] into) {
        for (int i = 0; i < 16; i += 4, at += stride) {
            forward(
                    (wanted[at] & 255) - (shown[at] & 255),
                    (wanted[at + 1] & 255) - (shown[at + 1] & 255),
                    (wanted[at + 2] & 255) - (shown[at + 2] & 255),
                    (wanted[at + 3] & 255) - (shown[at + 3] & 255),
                    into,
                    i,
                    1);
        }
        for (int i = 0; i < 4; i++) {
            forward(into[i], into[i + 4], into[i + 8], into[i + 12], into, i, 4);
        }
    }

    private static void forward(int a, int b, int c, int d, int[] into, int at, int step) {
        into[at] = a + d + (b + c);
        into[at + step] = 2 * (a - d) + (b - c);
        into[at + 2 * step] = a + d - (b + c);
        into[at + 3 * step] = a - d - 2 * (b - c);
    }

    /** Turns coefficients into levels, and says whether any is not 0. */
    static boolean quantise(int[] block) {
        int any = 0;
        for (int i = 0; i < 16; i++) {
            int sign = block[i] >> 31;
            int level = (((block[i] ^ sign) - sign) * INVERSES[i] + ROUNDING) >> SHIFT;
            block[i] = (level ^ sign) - sign;
            any |= level;
        }
        return any != 0;
    }

    /** The same for the means of the four blocks of a chroma plane, which are transformed once more (§8.5.11). */
    static boolean quantiseMeans(int[] means) {
        hadamard(means);
        int any = 0;
        for (int i = 0; i < 4; i++) {
            int level = (Math.abs(means[i]) * INVERSES[0] + 2 * ROUNDING) >> (SHIFT + 1);
            means[i] = means[i] < 0 ? -level : level;
            any |= level;
        }
        return any != 0;
    }

    static void scale(int[] levels, int[] into) {
        for (int i = 0; i < 16; i++) {
            into[i] = (levels[i] * SCALES[i]) << OCTAVE;
        }
    }

    static void scaleMeans(int[] levels, int[] into) {
        System.arraycopy(levels, 0, into, 0, 4);
        hadamard(into);
        for (int i = 0; i < 4; i++) {
            into[i] = ((into[i] * SCALES[0]) << OCTAVE) >> 1;
        }
    }

    private static void hadamard(int[] four) {
        int upperSum = four[0] + four[1];
        int upperDifference = four[0] - four[1];
        int lowerSum = four[2] + four[3];
        int lowerDifference = four[2] - four[3];
        four[0] = upperSum + lowerSum;
        four[1] = upperDifference + lowerDifference;
        four[2] = upperSum - lowerSum;
        four[3] = upperDifference - lowerDifference;
    }

    /** Adds scaled coefficients to a block of the shown plane, exactly as a decoder does (§8.5.12). */
    static void addInverse(int[] block, byte[] shown, int at, int stride) {
        for (int i = 0; i < 4; i++) {
            inverse(block, 4 * i, 1);
        }
        for (int i = 0; i < 4; i++) {
            inverse(block, i, 4);
        }
        for (int i = 0; i < 16; i++) {
            int to = at + (i >> 2) * stride + (i & 3);
            shown[to] = (byte) Math.max(0, Math.min((shown[to] & 255) + ((block[i] + 32) >> 6), 255));
        }
    }

    private static void inverse(int[] block, int at, int step) {
        int evenSum = block[at] + block[at + 2 * step];
        int evenDifference = block[at] - block[at + 2 * step];
        int oddDifference = (block[at + step] >> 1) - block[at + 3 * step];
        int oddSum = block[at + step] + (block[at + 3 * step] >> 1);
        block[at] = evenSum + oddSum;
        block[at + step] = evenDifference + oddDifference;
        block[at + 2 * step] = evenDifference - oddDifference;
        block[at + 3 * step] = evenSum - oddSum;
    }
}
