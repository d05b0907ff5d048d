package umbra.engine.trace;

import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.Spacetime;

/**
 * All that decides where a ray ends.
 *
 * @param disk null without one
 * @param skyRadius beyond the observer and inside any cosmological horizon; may be infinite
 */
public record TraceGeometry(
        Spacetime spacetime, Observer observer, @Nullable DiskSurface disk, double skyRadius) {

    /** The same for the observer that hovers at this one's place. */
    public TraceGeometry atRest() {
        return new TraceGeometry(spacetime, observer.atRest(spacetime), disk, skyRadius);
    }
}
