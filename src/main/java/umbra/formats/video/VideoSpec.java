package umbra.formats.video;

import java.util.Set;

/**
 * The size and the frame rate of a video.
 *
 * @param spherical whether its frames are equirectangular pictures of the whole sphere
 */
public record VideoSpec(int width, int height, double fps, boolean spherical) {

    /** These stand for 1000/1001 of 24, 30 and 60. */
    private static final Set<Double> BROADCAST_RATES = Set.of(23.976, 29.97, 59.94);

    /** What the highest level of H.264 allows, in blocks of 16 × 16 pixels: 8192 × 4352 pixels. */
    private static final int MAX_MACROBLOCKS = 139_264;

    private static final int MAX_MACROBLOCKS_PER_SIDE = 1024;

    /** A video keeps one colour for each 2 × 2 pixels, so an odd size gains a column. */
    public int evenWidth() {
        return width + width % 2;
    }

    public int evenHeight() {
        return height + height % 2;
    }

    public boolean fitsMp4() {
        return Math.max(macroblockColumns(), macroblockRows()) <= MAX_MACROBLOCKS_PER_SIDE
                && macroblockColumns() * macroblockRows() <= MAX_MACROBLOCKS;
    }

    int macroblockColumns() {
        return (width + 15) / 16;
    }

    int macroblockRows() {
        return (height + 15) / 16;
    }

    /** The numerator of the frame rate. */
    int ticksPerSecond() {
        return (int) Math.round(1000 * (BROADCAST_RATES.contains(fps) ? Math.ceil(fps) : fps));
    }

    /** The denominator of the frame rate. */
    int ticksPerFrame() {
        return BROADCAST_RATES.contains(fps) ? 1001 : 1000;
    }
}
