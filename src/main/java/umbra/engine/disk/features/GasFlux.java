package umbra.engine.disk.features;

/** The flux at some {@link GasPoints}, as a share of that of the disk's hottest ring. It serves one thread. */
public final class GasFlux {
    private double[] exact = new double[0];
    private double[] filtered = new double[0];
    private double[] density = new double[0];

    public void makeRoom(int points) {
        if (exact.length < points) {
            exact = new double[2 * points];
            filtered = new double[exact.length];
            density = new double[exact.length];
        }
    }

    /** Sets a point's flux without the features. */
    public void set(int point, double flux) {
        exact[point] = flux;
        filtered[point] = flux;
        density[point] = 1;
    }

    /** At the points themselves, for layers and light curves. */
    public double[] exact() {
        return exact;
    }

    /** The mean over each ray's footprint, for pictures, in which finer detail would alias. */
    public double[] filtered() {
        return filtered;
    }

    /** A factor on the optical depth. */
    public double[] density() {
        return density;
    }
}
