package umbra.web.binding;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import umbra.web.binding.JsonBodyParser.Numeral;
import umbra.web.validation.Field;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.Range;
import umbra.web.validation.Words;

/** Converts one parsed value to a number, a boolean, a string or an enum. It takes every form that has one meaning. */
final class ScalarConverter {
    /** Its message follows the field's name and value, as in "is out of range". */
    static final class ConversionException extends Exception {
        private static final long serialVersionUID = 1;

        ConversionException(String reason) {
            super(reason, null, false, false);
        }
    }

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,400}+(\\.\\d{0,400}+)?|\\.\\d{1,400}+)([eE][+-]?\\d{1,9})?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]++,[\\d.,]++");

    /** Text is stored with its job and written into files, and no field has a use for more. */
    private static final int MAX_TEXT_LENGTH = 1000;

    private ScalarConverter() {}

    static Object convert(FieldDescriptor descriptor, Class<?> type, @Nullable Object given)
            throws ConversionException {
        Class<?> target = ClassUtils.resolvePrimitiveIfNecessary(type);
        if (target == Double.class) {
            return number(numeral(given), descriptor.field());
        }
        if (target == Integer.class || target == Long.class) {
            return wholeNumber(numeral(given), descriptor.field(), target);
        }
        if (target == Boolean.class) {
            return switch (Words.hyphenated(String.valueOf(given))) {
                case "true" -> true;
                case "false" -> false;
                default -> throw wrongType();
            };
        }
        if (target != String.class && !target.isEnum()) {
            throw new IllegalStateException("A request cannot hold a " + type.getName());
        }
        if (!(given instanceof String text)) {
            throw wrongType();
        }
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new ConversionException("is longer than " + MAX_TEXT_LENGTH + " characters");
        }
        return descriptor.choices(target).isEmpty() ? text : constant(descriptor, target, Words.hyphenated(text));
    }

    /** What a field of this type takes, to follow "use". */
    static String expected(FieldDescriptor descriptor, Class<?> type) {
        Class<?> target = ClassUtils.resolvePrimitiveIfNecessary(type);
        if (Number.class.isAssignableFrom(target)) {
            return Range.of(descriptor.field()).describe(target != Double.class);
        }
        if (!descriptor.choices(target).isEmpty()) {
            return "one of " + String.join(", ", descriptor.choices(target).keySet());
        }
        return target == Boolean.class ? "true or false" : "text in double quotes";
    }

    /** A parsed value, as a message repeats it. */
    static String show(@Nullable Object given) {
        if (given instanceof Numeral numeral) {
            return Words.shortened(numeral.text());
        }
        if (given instanceof String text) {
            return Words.quoted(text);
        }
        return given instanceof Map ? "{...}" : given instanceof List ? "[...]" : String.valueOf(given);
    }

    static ConversionException wrongType() {
        return new ConversionException("is of the wrong type");
    }

    private static String numeral(@Nullable Object given) throws ConversionException {
        if (given instanceof Numeral numeral) {
            return numeral.text();
        }
        if (given instanceof String text) {
            return text.strip();
        }
        throw wrongType();
    }

    private static double number(String text, Field field) throws ConversionException {
        if (WITH_COMMA.matcher(text).matches()) {
            throw new ConversionException(
                    "has a decimal comma or a thousands separator, where only a decimal point is read");
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw new ConversionException(NOT_FINITE.matcher(text).matches() ? "is not finite" : "is not a number");
        }
        // Adding zero turns -0 into 0.
        double value = Double.parseDouble(text) + 0.0;
        if (!Double.isFinite(value)) {
            throw new ConversionException("is too large to be finite");
        }
        if (!Range.of(field).contains(value)) {
            throw new ConversionException("is out of range");
        }
        return value;
    }

    private static Object wholeNumber(String text, Field field, Class<?> target) throws ConversionException {
        double value = number(text, field);
        BigDecimal exact = new BigDecimal(text);
        try {
            if (target == Integer.class) {
                return exact.intValueExact();
            }
            return exact.longValueExact();
        } catch (ArithmeticException e) {
            throw new ConversionException(
                    Math.abs(value) > Integer.MAX_VALUE ? "is too large" : "is not a whole number");
        }
    }

    private static Object constant(FieldDescriptor descriptor, Class<?> type, String word) throws ConversionException {
        return descriptor.choices(type).entrySet().stream()
                .filter(choice -> Words.hyphenated(choice.getKey()).equals(word))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new ConversionException("is not known"));
    }
}
