package umbra.engine.disk.features;

/**
 * The places on the disk that some rays met, as arrays. Angles are in whole turns, so that wrapping one is a rounding.
 *
 * @param fromRim how far beyond the inner radius each lies
 * @param turn φ
 * @param rate the gas's dφ/dt, to the few digits that a short span of time needs
 * @param delay how long ago its light left
 * @param radialSigma with {@code turnSigma}, the ray's footprint: the σ of a Gaussian in log r and in φ
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GasPoints(
        int size,
        double innerRadius,
        float[] fromRim,
        float[] logRadius,
        float[] turn,
        float[] rate,
        double[] delay,
        float[] radialSigma,
        float[] turnSigma) {
    public static final double TURNS_PER_RADIAN = 1 / (2 * Math.PI);

    double radius(int point) {
        return innerRadius + fromRim[point];
    }
}
