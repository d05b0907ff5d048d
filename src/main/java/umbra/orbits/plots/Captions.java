package umbra.orbits.plots;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.numerics.Notation;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;

/** The words and units of the plots. */
final class Captions {

    /**
     * A unit that a reader knows.
     *
     * @param scale how many of it make one M
     */
    record Unit(String name, double scale) {}

    private static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;
    private static final double DAY = 86_400;
    private static final double YEAR = 365.25 * DAY;

    private Captions() {}

    /** The unit for lengths of about this many M. */
    static Unit length(Units units, double typical) {
        double metres = typical * units.length();
        if (units.isGeometric() || metres < 1e3) {
            return new Unit(units.isGeometric() ? "M" : "m", units.length());
        }
        return metres < 0.1 * ASTRONOMICAL_UNIT
                ? new Unit("km", units.length() / 1e3)
                : new Unit("au", units.length() / ASTRONOMICAL_UNIT);
    }

    static Unit time(Units units, double typical) {
        double seconds = typical * units.time();
        if (units.isGeometric() || seconds < 2 * DAY) {
            return new Unit(units.isGeometric() ? "M" : "s", units.time());
        }
        return seconds < 3 * YEAR ? new Unit("days", units.time() / DAY) : new Unit("years", units.time() / YEAR);
    }

    /** Such as "A particle near a black hole". */
    static String title(Geodesic geodesic, boolean several) {
        Particle particle = geodesic.particle();
        String kind = particle.charge() == 0 ? "particle" : "charged particle";
        String who = several ? Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "s" : "A " + kind;
        String centre = geodesic.spacetime().eventHorizon().isEmpty() ? "naked singularity" : "black hole";
        // From so far away, a star would do the same.
        boolean far = geodesic.radialTurningPoints().min() > 1e5;
        return (particle.isMassive() ? who : "Light") + " near a " + (far ? "point mass" : centre);
    }

    /** Such as "spin 0.95, charge 0.3, Λ = 0.0003". */
    static String subtitle(Geodesic geodesic, Units units) {
        Spacetime hole = geodesic.spacetime();
        double lambda = hole.cosmologicalConstant() / (units.length() * units.length());
        double charge = geodesic.particle().charge();
        return (units.isGeometric()
                        ? ""
                        : "mass " + number(units.length() / Units.si(1).length()) + " M☉, ")
                + "spin " + number(hole.spin())
                + (hole.charge() == 0 ? "" : ", charge " + number(hole.charge()))
                + (lambda == 0 ? "" : ", Λ = " + number(lambda) + (units.isGeometric() ? "" : " m⁻²"))
                + (charge == 0 ? "" : ", particle’s charge " + number(charge));
    }

    static String number(double value) {
        return Notation.number(value, 7);
    }
}
