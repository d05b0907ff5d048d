package umbra.engine.sky;

import umbra.engine.color.Rgb;
import umbra.engine.color.Texels;

/**
 * The mean light of a texture over a pixel's footprint. Near the photon ring a footprint is long and thin, so the
 * mipmap level follows its width, and a row of taps covers its length (McCormack et al. 1999, "Feline").
 *
 * <p>Places are in texels from the top left corner. Above and below its edges the picture continues, mirrored.
 */
public final class TextureFilter {
    /** What lies to the left and right of the picture. */
    public enum Sides {
        REPEATED,
        MIRRORED
    }

    /** Keeps sums of light within a float. */
    private static final double BRIGHTEST = 1e30;

    private static final int MAX_TAPS = 24;

    /** A footprint is at least this many texels wide on its level. With fewer, the change of level would show. */
    private static final double MIN_TEXELS = 1.5;

    /** A footprint is only an estimate. One this near a texel's size counts as that, so a copy stays exact. */
    private static final double SLACK = 1.2;

    private final Texture texture;
    private final Texels texels;
    private final Sides sides;
    private final double gain;

    /** The exposure is in stops, and applies only to a picture of high dynamic range. */
    public TextureFilter(Texture texture, Sides sides, double exposure) {
        this.texture = texture;
        this.texels = texture.texels();
        this.sides = sides;
        this.gain = StrictMath.pow(2, exposure);
    }

    /**
     * Sets the light to show for the parallelogram round (x, y) with the sides a and b.
     *
     * @param slimness a texel's true width over its height, which falls to 0 at a panorama's poles
     */
    public void shade(double x, double y, double ax, double ay, double bx, double by, double slimness, Rgb into) {
        double aa = ax * ax + ay * ay;
        double bb = bx * bx + by * by;
        double ab = ax * bx + ay * by;
        double cos = 1;
        double sin = 0;
        if (ab * ab > 0.04 * aa * bb) {
            // A Jacobi rotation turns skewed sides into the axes of the footprint's ellipse.
            double cot = (aa - bb) / (2 * ab);
            double tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.sqrt(1 + cot * cot));
            cos = 1 / Math.sqrt(1 + tan * tan);
            sin = tan * cos;
        }
        into.set(0, 0, 0);
        addMean(
                x,
                y,
                cos * ax + sin * bx,
                cos * ay + sin * by,
                cos * bx - sin * ax,
                cos * by - sin * ay,
                slimness,
                into);
        if (texels == Texels.RGBE) {
            into.scale(Math.min(gain, BRIGHTEST / into.largest()));
        }
    }

    private void addMean(double x, double y, double ax, double ay, double bx, double by, double slimness, Rgb sum) {
        double a = length(ax, ay);
        double b = length(bx, by);
        double longest = Math.max(length(slimness * ax, ay), length(slimness * bx, by));
        int index = Math.max(0, Math.getExponent(Math.max(Math.min(a, b) / MIN_TEXELS, 2 * longest / MAX_TAPS)));
        if (index >= texture.lastLevel()) {
            texels.addTo(sum, texture.level(texture.lastLevel())[0][0], 1);
            return;
        }
        int[][] level = texture.level(index);
        double xScale = (double) level[0].length / texture.width();
        double yScale = (double) level.length / texture.height();
        double texel = 1 << index;
        int aTaps = taps(a / texel);
        int bTaps = taps(b / texel);
        double aStep = spread(a / texel) / aTaps;
        double bStep = spread(b / texel) / bTaps;
        double weight = 1.0 / (aTaps * bTaps);
        for (int i = 0; i < aTaps; i++) {
            double s = (i - 0.5 * (aTaps - 1)) * aStep;
            for (int j = 0; j < bTaps; j++) {
                double t = (j - 0.5 * (bTaps - 1)) * bStep;
                addBilinear(level, (x + s * ax + t * bx) * xScale, (y + s * ay + t * by) * yScale, weight, sum);
            }
        }
    }

    /** The taps along a side of so many texels. Each stands in the middle of an equal part of it. */
    private static int taps(double side) {
        return side <= SLACK ? 1 : (int) Math.min(Math.ceil(side), MAX_TAPS);
    }

    /** The share of a side that its taps spread over. The first two part gradually, so that no seam shows. */
    private static double spread(double side) {
        return Math.min(1, 8 * (side - SLACK));
    }

    private void addBilinear(int[][] level, double x, double y, double weight, Rgb sum) {
        double column = Math.floor(x - 0.5);
        double row = Math.floor(y - 0.5);
        double across = x - 0.5 - column;
        double down = weight * (y - 0.5 - row);
        int[] above = level[fold((long) row, level.length, Sides.MIRRORED)];
        int[] below = level[fold((long) row + 1, level.length, Sides.MIRRORED)];
        int left = fold((long) column, above.length, sides);
        int right = fold((long) column + 1, above.length, sides);
        texels.addTo(sum, above[left], (weight - down) * (1 - across));
        texels.addTo(sum, above[right], (weight - down) * across);
        texels.addTo(sum, below[left], down * (1 - across));
        texels.addTo(sum, below[right], down * across);
    }

    private static int fold(long index, int size, Sides sides) {
        if (index >= 0 && index < size) {
            return (int) index;
        }
        long place = Math.floorMod(index, 2L * size);
        return (int) (place < size ? place : sides == Sides.REPEATED ? place - size : 2L * size - 1 - place);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
