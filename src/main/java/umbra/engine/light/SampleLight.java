package umbra.engine.light;

import java.util.Arrays;
import umbra.engine.camera.Tile;

/**
 * The linear light of a tile's samples, with 1 as white. The sky's is kept apart from what shines before it, because
 * each has its own tone curve. It is filled again and again, and serves one thread.
 */
public final class SampleLight {
    /** The first of the three channels, red, green and blue, of what shines before the sky. */
    public static final int EMITTED = 0;

    /** The first of the sky's three channels. */
    public static final int SKY = 3;

    /** The share of a sample that what shines before the sky covers. */
    public static final int OPACITY = 6;

    /** The share of a sample that sees the sky. What neither this nor {@link #OPACITY} counts is shadow. */
    public static final int SKY_COVERAGE = 7;

    public static final int CHANNELS = 8;

    private float[][] channels = new float[CHANNELS][0];
    private SampleTable extras = noExtras();
    private int centres;
    private int size;
    private double flux;

    /** A table for the pixels that get extra rays: each row has a pixel's central sample, and the number of those. */
    public static SampleTable noExtras() {
        return new SampleTable(1, 0, 0);
    }

    /** Becomes dark, with the tile's centres and then the extra samples of each row of that table in turn. */
    public void reset(Tile tile, SampleTable extras) {
        this.extras = extras;
        centres = tile.rayCount();
        size = centres;
        for (int row = 0; row < extras.size(); row++) {
            size += (int) extras.floats(0)[row];
        }
        if (channels[0].length < size) {
            channels = new float[CHANNELS][size + size / 2];
        }
        for (float[] channel : channels) {
            Arrays.fill(channel, 0, size, 0);
        }
        flux = 0;
    }

    public SampleLight copy() {
        SampleLight copy = new SampleLight();
        copy.extras = extras;
        copy.centres = centres;
        copy.size = size;
        Arrays.setAll(copy.channels, channel -> Arrays.copyOf(channels[channel], size));
        return copy;
    }

    public int size() {
        return size;
    }

    public float[] channel(int index) {
        return channels[index];
    }

    /** Makes each central sample of a channel, or of something derived from one, the mean of its pixel. */
    public void averagePixels(float[] channel) {
        int next = centres;
        for (int row = 0; row < extras.size(); row++) {
            int count = (int) extras.floats(0)[row];
            float sum = channel[extras.sample(row)];
            for (int end = next + count; next < end; next++) {
                sum += channel[next];
            }
            channel[extras.sample(row)] = sum / (1 + count);
        }
    }

    /** What arrives in the tile over all frequencies, in W/m², but for the sky's light. */
    public double flux() {
        return flux;
    }

    public void addFlux(double more) {
        flux += more;
    }
}
