package umbra.engine.disk.features;

import umbra.engine.disk.GasSamples;

/** The mark of one {@link Feature} on the disk. Any thread may ask. */
interface FeaturePattern {

    /**
     * Changes each sample's flux to what it was when its light left.
     *
     * @param time at the camera, since the feature's epoch
     * @param flux as a share of that of the disk's hottest ring
     */
    void mark(GasSamples gas, double time, double[] flux);
}
