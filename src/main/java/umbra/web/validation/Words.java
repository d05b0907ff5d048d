package umbra.web.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** How values are written for callers. */
public final class Words {
    private static final int MAX_QUOTED_LENGTH = 60;

    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069]");

    private Words() {}

    /** {@code PAGE_THORNE} is "page-thorne", unless its enum spells its constants itself, by {@code toString}. */
    public static String of(Enum<?> constant) {
        String own = constant.toString();
        return own.equals(constant.name()) ? hyphenated(own) : own;
    }

    /** The same for the constant of this name, or of this spelling. */
    public static String of(Class<?> enumType, String name) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> (Enum<?>) constant)
                .filter(constant ->
                        constant.name().equals(name) || constant.toString().equals(name))
                .map(Words::of)
                .findFirst()
                .orElseThrow();
    }

    /** The constant that {@link #of} writes as this word. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Lower case, with hyphens for underscores and spaces. */
    public static String hyphenated(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** All the digits of a number and no more, such as 720, 0.95 or 1e12. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e10)
                ? decimal.toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** A number rounded to some significant digits. */
    public static String number(double value, int digits) {
        return number(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue()
                        : value);
    }

    /** A caller's text, short enough to repeat in a message. */
    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MAX_QUOTED_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED_LENGTH)) + "...";
    }

    public static String quoted(String text) {
        return '"' + oneLine(shortened(text)) + '"';
    }

    /** Spells out line breaks, a terminal's escapes and changes of direction, so that text cannot pose as a log's own. */
    public static String oneLine(String text) {
        return CONTROL_CHARACTERS
                .matcher(text)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }
}
