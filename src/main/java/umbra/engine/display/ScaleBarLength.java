package umbra.engine.display;

import java.math.BigDecimal;
import java.util.List;

/**
 * An angle or a length that a scale bar can name in a few characters, such as 20 µas.
 *
 * @param size in radians, or in M
 */
record ScaleBarLength(double size, String label) {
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
    static ScaleBarLength angleAtMost(double radians) {
        double degrees = Math.min(Math.toDegrees(radians), 50);
        for (Unit unit : UNITS) {
            for (int count : COUNTS) {
                if (count * unit.degrees() <= degrees) {
                    return new ScaleBarLength(Math.toRadians(count * unit.degrees()), count + unit.symbol());
                }
            }
        }
        Unit smallest = UNITS.get(UNITS.size() - 1);
        return atMost(radians, Math.toRadians(smallest.degrees()), smallest.symbol());
    }

    /** The largest of 1, 2 or 5 times a power of ten that is not above the limit. */
    static ScaleBarLength lengthAtMost(double length) {
        return atMost(length, 1, " M");
    }

    private static ScaleBarLength atMost(double limit, double unit, String symbol) {
        double length = limit / unit;
        int exponent = (int) Math.floor(StrictMath.log10(length));
        double leading = length / StrictMath.pow(10, exponent);
        int digit = leading >= 5 ? 5 : leading >= 2 ? 2 : 1;
        BigDecimal round = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        String number = Math.abs(exponent) <= 4 ? round.toPlainString() : digit + "e" + exponent;
        return new ScaleBarLength(unit * round.doubleValue(), number + symbol);
    }
}
