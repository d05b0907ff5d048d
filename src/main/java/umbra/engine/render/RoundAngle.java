package umbra.engine.render;

import java.util.List;

/** An angle that a scale bar can name in a few characters, such as 20 µas. */
record RoundAngle(double radians, String label) {
    private record Unit(double degrees, String symbol) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(1, "°"),
            new Unit(1 / 60.0, " arcmin"),
            new Unit(1 / 3.6e3, " arcsec"),
            new Unit(1 / 3.6e6, " mas"),
            new Unit(1 / 3.6e9, " µas"),
            new Unit(1 / 3.6e12, " nas"));
    private static final List<Integer> COUNTS = List.of(500, 200, 100, 50, 20, 10, 5, 2, 1);

    /** The largest that is not above the limit, and not above 50°, where no one scale holds across a picture. */
    static RoundAngle atMost(double radians) {
        double degrees = Math.min(Math.toDegrees(radians), 50);
        Unit unit = UNITS.stream()
                .filter(each -> each.degrees() <= degrees)
                .findFirst()
                .orElse(UNITS.get(UNITS.size() - 1));
        int count = COUNTS.stream()
                .filter(each -> each * unit.degrees() <= degrees)
                .findFirst()
                .orElse(1);
        return new RoundAngle(Math.toRadians(count * unit.degrees()), count + unit.symbol());
    }
}
