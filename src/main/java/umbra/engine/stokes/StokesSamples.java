package umbra.engine.stokes;

import java.util.Arrays;
import umbra.engine.trace.Fate;

/** What a {@link StokesSource} found along a batch of rays. It is filled again and again, and serves one thread. */
public final class StokesSamples {
    // The first channels are the Stokes parameters, in Jy/sr.
    public static final int I = 0;
    public static final int Q = 1;
    public static final int U = 2;
    public static final int V = 3;

    /** How many Stokes parameters there are. */
    public static final int PARAMETERS = 4;

    /** Of the gas that a ray passed through. A disk has none. */
    public static final int OPTICAL_DEPTH = 4;

    /** The disk's intensity over all frequencies, in W/m² sr. */
    public static final int BOLOMETRIC = 5;

    public static final int CHANNELS = 6;

    private final double[][] channels;
    private final Fate[] fates;
    private final int[] routes;

    public StokesSamples(int capacity) {
        channels = new double[CHANNELS][capacity];
        fates = new Fate[capacity];
        routes = new int[capacity];
    }

    /** Makes so many rays dark. */
    public void clear(int rays) {
        for (double[] channel : channels) {
            Arrays.fill(channel, 0, rays, 0);
        }
    }

    /** One quantity of each ray. */
    public double[] channel(int index) {
        return channels[index];
    }

    /**
     * Notes where a ray went, with its fate as the layer has it.
     *
     * @param route any number that differs between two rays with an edge or a thin ring of light between them
     */
    public void setPath(int ray, Fate fate, int route) {
        fates[ray] = fate;
        routes[ray] = route;
    }

    public Fate fate(int ray) {
        return fates[ray];
    }

    public int route(int ray) {
        return routes[ray];
    }
}
