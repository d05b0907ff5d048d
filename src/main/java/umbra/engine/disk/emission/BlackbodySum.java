package umbra.engine.disk.emission;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import umbra.engine.stokes.Planck;
import umbra.engine.stokes.StokesSamples;

/**
 * Sums the spectra of many blackbodies, at a cost for each that does not grow with the frequencies. Each is shared out
 * among the four nearest nodes of a grid of temperatures, by Lagrange's cubic, and only the nodes have spectra. It
 * serves one thread.
 */
final class BlackbodySum {
    private static final int NODES_PER_E_FOLD = 256;

    // The logarithms of the grid's ends. What is colder is dark, and no disk is hotter.
    private static final double COLDEST = -20;
    private static final double HOTTEST = 60;

    private static final int NODES = (int) ((HOTTEST - COLDEST) * NODES_PER_E_FOLD);

    private final double[] frequencies;

    /** Of I, Q and U on each node in turn. */
    private final double[] weights = new double[3 * NODES];

    /** Null until a node is first used. */
    private final double[][] spectra = new double[NODES][];

    private int lowest = NODES;
    private int highest;

    BlackbodySum(double[] frequencies) {
        this.frequencies = frequencies;
    }

    /** @param q with u, as shares of the intensity */
    void add(double kelvin, double weight, double q, double u) {
        double place = (FastMath.log(kelvin) - COLDEST) * NODES_PER_E_FOLD;
        if (!(place >= 1 && place < NODES - 2)) {
            return;
        }
        int node = (int) place;
        double t = place - node;
        double sixth = weight * (1.0 / 6);
        addTo(node - 1, -sixth * t * (t - 1) * (t - 2), q, u);
        addTo(node, 3 * sixth * (t + 1) * (t - 1) * (t - 2), q, u);
        addTo(node + 1, -3 * sixth * (t + 1) * t * (t - 2), q, u);
        addTo(node + 2, sixth * (t + 1) * t * (t - 1), q, u);
        lowest = Math.min(lowest, node - 1);
        highest = Math.max(highest, node + 2);
    }

    private void addTo(int node, double weight, double q, double u) {
        weights[3 * node] += weight;
        weights[3 * node + 1] += weight * q;
        weights[3 * node + 2] += weight * u;
    }

    /** The sums of I, Q, U and V at each frequency. It is empty afterwards. */
    double[][] take() {
        double[][] sums = new double[StokesSamples.PARAMETERS][frequencies.length];
        for (int at = 3 * lowest; at < 3 * (highest + 1); at++) {
            double weight = weights[at];
            if (weight != 0) {
                double[] spectrum = spectrum(at / 3);
                double[] sum = sums[at % 3];
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += weight * spectrum[i];
                }
                weights[at] = 0;
            }
        }
        lowest = NODES;
        highest = 0;
        return sums;
    }

    private double[] spectrum(int node) {
        if (spectra[node] == null) {
            double kelvin = FastMath.exp(COLDEST + (double) node / NODES_PER_E_FOLD);
            spectra[node] = Arrays.stream(frequencies)
                    .map(frequency -> Planck.intensity(frequency, kelvin))
                    .toArray();
        }
        return spectra[node];
    }
}
