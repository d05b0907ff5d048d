package umbra.renders.request.context;

import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** What each part of a render request is judged against: the spacetime, the caller's units, and the faults so far. */
public record ResolveContext(Spacetime spacetime, CircularOrbits orbits, Units units, ValidationErrors errors) {

    /** The largest radius of a camera or a disk, in M. */
    public static final double FARTHEST = 1e12;

    /** The smallest, in M. */
    public static final double NEAREST = 1e-6;

    /** A caller's length in M, or the fallback if there is none. */
    public double inM(@Nullable Double given, double fallback) {
        return given == null ? fallback : given / units.length();
    }

    /** The caller's length as it was given, or else the default in the caller's units. */
    public double echo(@Nullable Double given, double defaultInM) {
        return given != null ? given : defaultInM * units.length();
    }

    /** A length in M as a message shows it. */
    public String show(double lengthInM) {
        return show(lengthInM, 7);
    }

    public String show(double lengthInM, int digits) {
        return Words.number(lengthInM * units.length(), digits) + (units.isGeometric() ? "" : " m");
    }
}
