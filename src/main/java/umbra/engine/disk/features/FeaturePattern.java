package umbra.engine.disk.features;

/** What one {@link Feature} does to the disk's flux. Any thread may ask. */
interface FeaturePattern {
    /**
     * Changes each point's flux to what it was when its light left.
     *
     * @param time at the camera, since the feature's epoch
     */
    void apply(GasPoints gas, double time, GasFlux flux);
}
