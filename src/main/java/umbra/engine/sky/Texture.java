package umbra.engine.sky;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.color.Rgb;
import umbra.engine.color.Texels;

/** A picture with its mipmap: copies of it, each half as wide as the last, averaged in linear light. */
public final class Texture {
    private final Texels texels;
    private final PanoramaCrop crop;

    /** By level, row and column. Rows are arrays of their own, so a large picture needs no large gap in the heap. */
    private final int[][][] levels;

    /** Takes over the rows, of which the first is the top. */
    public Texture(int[][] rows, Texels texels, PanoramaCrop crop) {
        this.texels = texels;
        this.crop = crop;
        List<int[][]> pyramid = new ArrayList<>();
        int[][] level = rows;
        pyramid.add(level);
        while (level.length > 1 || level[0].length > 1) {
            level = halve(level, texels);
            pyramid.add(level);
        }
        levels = pyramid.toArray(int[][][]::new);
    }

    /** About the memory that the texture of such a picture takes. A thin one halves in one direction only. */
    public static long bytes(int width, int height) {
        long bytes = 0;
        for (long w = width, h = height; w > 1 || h > 1; w = (w + 1) / 2, h = (h + 1) / 2) {
            bytes += h * (Integer.BYTES * w + 24);
        }
        return bytes;
    }

    public int width() {
        return levels[0][0].length;
    }

    public int height() {
        return levels[0].length;
    }

    Texels texels() {
        return texels;
    }

    PanoramaCrop crop() {
        return crop;
    }

    /** The last level is one texel: the picture's mean. */
    int lastLevel() {
        return levels.length - 1;
    }

    int[][] level(int index) {
        return levels[index];
    }

    /** Each new texel is the mean over its area, which on an odd side takes in parts of three old ones. */
    private static int[][] halve(int[][] source, Texels texels) {
        int[][] half = new int[(source.length + 1) / 2][(source[0].length + 1) / 2];
        double yScale = (double) source.length / half.length;
        double xScale = (double) source[0].length / half[0].length;
        Rgb sum = new Rgb();
        for (int row = 0; row < half.length; row++) {
            double top = row * yScale;
            double bottom = Math.min(top + yScale, source.length);
            for (int column = 0; column < half[0].length; column++) {
                double left = column * xScale;
                double right = Math.min(left + xScale, source[0].length);
                sum.set(0, 0, 0);
                for (int y = (int) top; y < bottom; y++) {
                    double share = overlap(y, top, bottom) / (yScale * xScale);
                    for (int x = (int) left; x < right; x++) {
                        texels.addTo(sum, source[y][x], share * overlap(x, left, right));
                    }
                }
                half[row][column] = texels.pack(sum.red, sum.green, sum.blue);
            }
        }
        return half;
    }

    private static double overlap(int texel, double from, double to) {
        return (texel + 1 < to ? texel + 1 : to) - (texel > from ? texel : from);
    }
}
