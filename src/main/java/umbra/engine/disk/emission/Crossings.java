package umbra.engine.disk.emission;

import umbra.engine.disk.FluxProfile;
import umbra.engine.stokes.Planck;

/**
 * The light of each place where a batch of rays crosses the disk, as if nothing lay before it. A row is one crossing,
 * and a ray's rows run from the camera outwards. Each is a diluted blackbody.
 */
public final class Crossings {
    /** Those of a scene without a disk. */
    public static final Crossings NONE = new Crossings();

    int size;
    int[] rays = {};
    int[] hits = {};
    int[] orders = {};
    double[] temperatures = {};
    double[] dilutions = {};
    double[] transmittances = {};
    double[] qs = {};
    double[] us = {};

    Crossings() {}

    /** Forgets all rows, and makes room for so many. */
    void reset(int capacity) {
        size = 0;
        if (rays.length < capacity) {
            rays = new int[2 * capacity];
            hits = new int[rays.length];
            orders = new int[rays.length];
            temperatures = new double[rays.length];
            dilutions = new double[rays.length];
            transmittances = new double[rays.length];
            qs = new double[rays.length];
            us = new double[rays.length];
        }
    }

    public int size() {
        return size;
    }

    public int ray(int row) {
        return rays[row];
    }

    /** As {@link RayHits#order}. */
    public int order(int row) {
        return orders[row];
    }

    /** The share that it passes of the light behind it. */
    public double transmittance(int row) {
        return transmittances[row];
    }

    /** In Jy/sr, at a frequency at the camera. */
    public double intensity(int row, double frequency) {
        return dilutions[row] * Planck.intensity(frequency, temperatures[row]);
    }

    /** Over all frequencies, in W/m² sr. */
    public double bolometric(int row) {
        double square = temperatures[row] * temperatures[row];
        return dilutions[row] * FluxProfile.STEFAN_BOLTZMANN / Math.PI * square * square;
    }

    /** Q/I at the camera. */
    public double q(int row) {
        return qs[row];
    }

    /** U/I at the camera. */
    public double u(int row) {
        return us[row];
    }
}
