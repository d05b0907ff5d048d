package umbra.engine.trace;

import umbra.engine.numerics.Interval;

/**
 * The disk as rays meet it.
 *
 * @param opaqueUpTo a hit at this radius or less ends the ray; after any other it goes on
 * @param subring the only order of crossing that is a hit, or {@link #ALL_SUBRINGS}
 */
public record DiskSurface(Interval radii, double opaqueUpTo, int subring) {

    public static final int ALL_SUBRINGS = -1;

    /** Whether a crossing of this order, within the radii, is a hit. */
    public boolean shows(int order) {
        return subring == ALL_SUBRINGS || subring == order;
    }

    /** Whether a hit at this radius ends the ray. A radius may pass the outer rim by rounding. */
    public boolean isOpaqueAt(double radius) {
        return Math.min(radius, radii.max()) <= opaqueUpTo;
    }

    /** Whether no ray passes through it. */
    public boolean endsEveryRay() {
        return subring == ALL_SUBRINGS && isOpaqueAt(radii.max());
    }

    /** The same disk for a ray that has crossed the equator so many times already. */
    public DiskSurface afterCrossings(int crossings) {
        return subring == ALL_SUBRINGS
                ? this
                : new DiskSurface(radii, opaqueUpTo, subring >= crossings ? subring - crossings : Integer.MAX_VALUE);
    }
}
