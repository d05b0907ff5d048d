package umbra.renders;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** Compares pictures, over the size of the first. */
public final class Pixels {
    private Pixels() {}

    /** In levels of one channel. */
    public static int largestDifference(BufferedImage one, BufferedImage other) {
        return differences(one, other).max().orElseThrow();
    }

    public static double meanDifference(BufferedImage one, BufferedImage other) {
        return differences(one, other).average().orElseThrow();
    }

    private static IntStream differences(BufferedImage one, BufferedImage other) {
        int width = one.getWidth();
        int[] first = one.getRGB(0, 0, width, one.getHeight(), null, 0, width);
        int[] second = other.getRGB(0, 0, width, one.getHeight(), null, 0, width);
        return IntStream.range(0, 3 * first.length)
                .map(i -> Math.abs(((first[i / 3] >> (i % 3 * 8)) & 255) - ((second[i / 3] >> (i % 3 * 8)) & 255)));
    }
}
