package umbra.engine.trace;

/** How exact the end of a ray is, away from the shadow's edge. */
public enum Accuracy {
    /** Radius, redshift and delay to 1e-5 relative, and angles to 1e-5 rad. */
    STANDARD,
    /** The same to 1e-8. */
    HIGH
}
