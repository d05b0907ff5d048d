package umbra.spacetimes;

import umbra.engine.spacetime.Units;

/** The units of a request and of its results. */
public enum UnitSystem {
    /** G = c = M = 1. */
    GEOMETRIC,
    /** Metres and seconds. */
    SI;

    public Units of(BlackHole hole) {
        return this == SI ? Units.si(hole.solarMasses()) : Units.GEOMETRIC;
    }
}
