package umbra.engine.products;

import umbra.engine.numerics.Interval;

/**
 * The photons of a narrow line that reach an observer, against g = ν_observer/ν_emitter.
 *
 * @param redshifts from the lowest g that arrives to the highest
 * @param binned the range that was asked for, or else those and any empty bins beyond them
 * @param flux per unit of g in equal bins, for a whole line with an area of 1
 * @param meanRedshift over the photons
 * @param shareBeyond of the photons, outside the bins
 * @param lostRays how many rays the tracer lost, which count as dark
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LineProfile(
        Interval redshifts, Interval binned, double[] flux, double meanRedshift, double shareBeyond, long lostRays) {

    /** g at the middle of a bin. */
    public double redshift(int bin) {
        return binned.at((bin + 0.5) / flux.length);
    }
}
