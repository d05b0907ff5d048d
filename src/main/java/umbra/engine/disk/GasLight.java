package umbra.engine.disk;

/** The light of some {@link GasSamples} at one time. It is filled again and again, and serves one thread. */
public final class GasLight {

    double[] kelvins = new double[0];
    float[] colors = new float[0];

    /** Three floats a sample. */
    public float[] colors() {
        return colors;
    }

    /** The intensity that arrives from a sample over all frequencies, σ(gT)⁴/π, in W m⁻² sr⁻¹. */
    public double intensity(GasSamples gas, int sample) {
        double seen = gas.shift(sample) * kelvins[sample];
        return FluxProfile.STEFAN_BOLTZMANN / Math.PI * (seen * seen) * (seen * seen);
    }

    void makeRoom(int samples) {
        if (kelvins.length < samples) {
            kelvins = new double[2 * samples];
            colors = new float[3 * kelvins.length];
        }
    }
}
