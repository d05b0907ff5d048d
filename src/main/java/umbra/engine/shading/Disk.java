package umbra.engine.shading;

import java.util.function.DoubleUnaryOperator;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.trace.RayEnds;

/**
 * A thin, opaque disk in the equator, whose gas moves on circular geodesics and shines as a blackbody.
 *
 * @param temperature in kelvin as emitted, by radius
 */
public record Disk(CircularOrbits orbits, Interval radii, DoubleUnaryOperator temperature) {

    /** g = ν_camera/ν_emitter, for a ray that ended on the disk. */
    public double redshift(RayEnds ends, int ray) {
        return 1 / orbits.frequencySeen(ends.radius(ray), ends.energy(ray), ends.angularMomentum(ray));
    }
}
