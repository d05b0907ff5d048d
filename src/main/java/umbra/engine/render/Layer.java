package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Disk;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayEnds;

/** A quantity that is kept for the ray through each pixel's centre. */
public enum Layer {
    FATE,
    ORDER,
    RADIUS,
    THETA,
    PHI,
    REDSHIFT,
    TEMPERATURE,
    DELAY;

    /** A count or a code is an unsigned byte. Every other layer holds doubles. */
    public boolean holdsBytes() {
        return this == FATE || this == ORDER;
    }

    /** The layer's value for a ray, or NaN where it does not apply. */
    double of(RayEnds ends, int ray, @Nullable Disk disk, Units units) {
        Disk met = ends.fate(ray) == Fate.DISK ? disk : null;
        return switch (this) {
            case FATE -> ends.fate(ray).code();
            case ORDER -> Math.min(ends.order(ray), 255);
            case RADIUS -> Double.isFinite(ends.radius(ray)) ? ends.radius(ray) * units.length() : Double.NaN;
            case THETA -> ends.theta(ray);
            case PHI -> ends.phi(ray);
            case REDSHIFT -> met == null ? Double.NaN : met.redshift(ends, ray);
            case TEMPERATURE -> met == null ? Double.NaN : met.temperature().applyAsDouble(ends.radius(ray));
            case DELAY -> ends.delay(ray) * units.time();
        };
    }
}
