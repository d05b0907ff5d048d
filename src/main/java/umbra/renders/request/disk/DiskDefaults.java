package umbra.renders.request.disk;

import java.util.function.ToDoubleFunction;
import umbra.engine.numerics.Interval;

/**
 * The defaults of a disk that depend on the spacetime, and on the look.
 *
 * @param minInnerRadius in M; the default inner radius is the innermost stable orbit, but at least this
 * @param peakTemperature of the hottest ring, by the disk's radii
 */
public record DiskDefaults(double minInnerRadius, ToDoubleFunction<Interval> peakTemperature) {
    public static final DiskDefaults PLAIN = new DiskDefaults(0, radii -> 3500);

    /**
     * Gas further in would lie before the photon ring and outshine it. A wide disk is hotter, so that its rim is still
     * amber.
     */
    public static final DiskDefaults CINEMA = new DiskDefaults(4.6, radii -> {
        double ratio = Math.max(3, Math.min(radii.max() / radii.min(), 30));
        return Math.rint(2550 * StrictMath.pow(ratio / 3, 0.47));
    });
}
