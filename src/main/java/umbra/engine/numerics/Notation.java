package umbra.engine.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as pictures and plots print them. */
public final class Notation {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Notation() {}

    /** Such as 10⁻¹². */
    public static String powerOfTen(int exponent) {
        if (exponent == 0) {
            return "1";
        }
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** To so many significant digits, such as 0.25 or 6.5 × 10⁹. */
    public static String number(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent <= 5
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + " × " + powerOfTen(exponent);
        return text.replace('-', '−');
    }
}
