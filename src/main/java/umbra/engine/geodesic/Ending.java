package umbra.engine.geodesic;

/** Why a path ends. */
public enum Ending {
    /** It ran for the whole of its affine length. */
    COMPLETED,
    /** It came to the event horizon. */
    HORIZON,
    COSMOLOGICAL_HORIZON,
    /** It went so far out that it counts as at infinity. */
    ESCAPED,
    /** It came to r = 0, where no horizon hides it. */
    SINGULARITY,
    /** The method lost it: a step had no solution, or 2H left μ by more than 1 away from a horizon. */
    DIVERGED
}
