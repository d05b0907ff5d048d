package umbra.engine.trace;

/**
 * The tracer's inner loop. It tries one step of each ray: leapfrog in 1, 2, 3, … substeps, extrapolated to substeps of
 * length zero (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.14).
 */
public interface Stepper {

    /** Writes the {@code NEXT_} fields and the {@code ERROR} of the first {@code count} lanes. */
    void step(double[] lanes, int count, Shared shared);

    /**
     * What all rays of a stage have in common.
     *
     * @param d0 with d1 to d4, the coefficients of D(x)
     * @param oblateness λa², so that Δθ = 1 + oblateness × u²
     */
    record Shared(
            Extrapolation extrapolation, double d0, double d1, double d2, double d3, double d4, double oblateness) {}
}
