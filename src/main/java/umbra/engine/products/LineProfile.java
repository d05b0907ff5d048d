package umbra.engine.products;

import umbra.engine.numerics.Interval;

/**
 * The photons of a narrow line that reach an observer, against g = ν_observer/ν_emitter.
 *
 * @param redshifts from the lowest g that arrives to the highest
 * @param binned those, and any empty bins beyond them
 * @param flux per unit of g in equal bins, with an area of 1
 * @param lostRays how many rays the tracer lost, which count as dark
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LineProfile(Interval redshifts, Interval binned, double[] flux, long lostRays) {

    /** g at the middle of a bin. */
    public double redshift(int bin) {
        return binned.at((bin + 0.5) / flux.length);
    }

    /** g averaged over the photons. */
    public double meanRedshift() {
        double sum = 0;
        for (int bin = 0; bin < flux.length; bin++) {
            sum += flux[bin] * redshift(bin);
        }
        return sum * (binned.max() - binned.min()) / flux.length;
    }
}
