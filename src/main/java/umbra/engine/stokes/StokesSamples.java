package umbra.engine.stokes;

import java.util.Arrays;
import umbra.engine.trace.Fate;

/** What a {@link StokesSource} found along a batch of rays. It is filled again and again, and serves one thread. */
public final class StokesSamples {
    public static final int I = 0;
    public static final int Q = 1;
    public static final int U = 2;
    public static final int V = 3;

    /** How many Stokes parameters there are. */
    public static final int PARAMETERS = 4;

    private final double[][] stokes;
    private final double[] opticalDepths;
    private final double[] bolometric;
    private final Fate[] fates;
    private final int[] routes;

    public StokesSamples(int capacity) {
        stokes = new double[PARAMETERS][capacity];
        opticalDepths = new double[capacity];
        bolometric = new double[capacity];
        fates = new Fate[capacity];
        routes = new int[capacity];
    }

    /** Makes so many rays dark. */
    public void clear(int rays) {
        for (double[] parameter : stokes) {
            Arrays.fill(parameter, 0, rays, 0);
        }
        Arrays.fill(opticalDepths, 0, rays, 0);
        Arrays.fill(bolometric, 0, rays, 0);
    }

    /** One parameter of each ray, in Jy/sr. */
    public double[] stokes(int parameter) {
        return stokes[parameter];
    }

    /** Of the gas that each ray passed through. A disk has none. */
    public double[] opticalDepths() {
        return opticalDepths;
    }

    /** The disk's intensity over all frequencies along each ray, in W/m² sr. */
    public double[] bolometric() {
        return bolometric;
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
