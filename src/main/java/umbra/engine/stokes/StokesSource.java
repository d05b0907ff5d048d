package umbra.engine.stokes;

import java.util.function.Supplier;
import umbra.engine.Progress;
import umbra.engine.numerics.Interval;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.mino.Kernel;

/**
 * Something that a telescope can measure. It turns rays into specific intensities in Jy/sr at the camera, and knows
 * nothing of pixels, beams or files. Q and U refer to {@link CameraNorth}. A ray's light depends on that ray alone.
 */
public interface StokesSource {
    /** For a frequency in Hz at the camera. */
    Sampler newSampler(double frequency, Kernel kernel, Progress progress);

    /** For rising frequencies in Hz at the camera. */
    Spectrometer newSpectrometer(double[] frequencies, Kernel kernel, Progress progress);

    /** A rough estimate of a ray's work at so many frequencies, its tracing included, in seconds of a nominal core. */
    double secondsPerRay(int frequencies);

    /** Whether its light follows from the hits alone, so that those may be interpolated where they are smooth. */
    default boolean takesInterpolatedHits() {
        return false;
    }

    /** The frequencies in Hz that a spectrum spans by default. */
    default Interval band() {
        return new Interval(1e9, 1e14);
    }

    /** Serves one thread. */
    interface Sampler {
        /**
         * Fills in the light of each ray. The samples are dark before.
         *
         * @param hits has the scene's own tracer follow the rays, and time the disk's features. It need not be asked
         */
        void sample(Rays rays, Supplier<RayHits> hits, StokesSamples into);
    }

    /** Sums the light of many rays at each frequency. It serves one thread. */
    interface Spectrometer {
        /** Adds the light of each ray, times its weight. */
        void add(Rays rays, Supplier<RayHits> hits, double[] weights);

        /** The sums since the last call: an array for each of I, Q, U and V, with a value for each frequency. */
        double[][] takeSums();
    }
}
