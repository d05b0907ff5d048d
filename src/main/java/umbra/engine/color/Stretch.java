package umbra.engine.color;

import org.hipparchus.util.FastMath;

/** How a share of the brightest value becomes a place in a {@link ColorMap}. Both run from 0 to 1. */
public enum Stretch {
    LINEAR,
    SQRT,
    LOG;

    /** How many powers of ten {@link #LOG} spans. */
    public static final int DECADES = 4;

    public double place(double share) {
        double place = switch (this) {
            case LINEAR -> share;
            case SQRT -> Math.sqrt(share);
            case LOG -> 1 + FastMath.log(share) / (DECADES * FastMath.log(10));
        };
        return place > 1 ? 1 : place > 0 ? place : 0;
    }
}
