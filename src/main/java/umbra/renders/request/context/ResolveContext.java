package umbra.renders.request.context;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** What each part of a render request is judged against, and where its errors and warnings go. */
public record ResolveContext(
        Spacetime spacetime,
        CircularOrbits orbits,
        Units units,
        double solarMasses,
        PictureKind picture,
        ValidationErrors errors) {

    public static final String TIME_UNIT = "M, or s";

    /** The largest radius of a camera or a disk, in M. */
    public static final double FARTHEST = 1e12;

    /** The smallest, in M. */
    public static final double NEAREST = 1e-6;

    /** In M. Beyond this, a double no longer tells where on its orbit the gas is. */
    private static final double LATEST = 1e13;

    /** The largest radius must survive a change of units. */
    public static boolean isOutOfRange(double radius) {
        return radius < NEAREST || radius > FARTHEST * (1 + 1e-14);
    }

    /** Makes a default short, or a bound safe to copy. */
    public static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }

    /** A caller's length in M, or the fallback if there is none. */
    public double inM(@Nullable Double given, double fallback) {
        return given == null ? fallback : given / units.length();
    }

    /** A length in M. If it is left out, the default is filled in, in the caller's units. */
    public <R extends Record> double fillLength(
            RecordBuilder<R> request, RecordBuilder.Accessor<R, Double> field, double defaultInM) {
        double length = inM(request.get(field), defaultInM);
        request.fill(field, defaultInM * units.length());
        return length;
    }

    /** A caller's coordinate time in M. */
    public double time(@Nullable Double given, String pointer) {
        double time = given == null ? 0 : given / units.time();
        if (Math.abs(time) > LATEST) {
            String limit = Words.number(LATEST * units.time(), 7);
            reject(
                    pointer,
                    pointer.substring(pointer.lastIndexOf('/') + 1) + " " + Words.number(time * units.time(), 7)
                            + " is out of range; use a value from -" + limit + " to " + limit);
        }
        return time;
    }

    /** A length in M as a message shows it. */
    public String show(double lengthInM) {
        return show(lengthInM, 7);
    }

    public String show(double lengthInM, int digits) {
        return Words.number(lengthInM * units.length(), digits) + (units.isGeometric() ? "" : " m");
    }

    public void reject(String pointer, String detail) {
        errors.reject(pointer, detail);
    }

    public void warn(String code, String pointer, String detail) {
        errors.warn(code, pointer, detail);
    }

    public void noEffect(@Nullable Object given, String pointer, String because) {
        errors.noEffect(given, pointer, because);
    }

    public boolean hasErrorAt(String pointer) {
        return errors.hasErrorAt(pointer);
    }
}
