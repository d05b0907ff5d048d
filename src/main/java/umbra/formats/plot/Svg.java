package umbra.formats.plot;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds SVG text, line by line. */
final class Svg {

    /** No escape makes these well-formed, and a line break has no meaning in a label. */
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder out = new StringBuilder();

    /** Each %s takes a value: a number is rounded to a tenth, and text is escaped. The markup's ' is written as ". */
    void add(String markup, Object... values) {
        Object[] texts = Stream.of(values)
                .map(value -> value instanceof Double number ? number(number) : escaped(value.toString()))
                .toArray();
        out.append(markup.replace('\'', '"').formatted(texts)).append('\n');
    }

    static String number(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private static String escaped(String text) {
        return NOT_IN_XML
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
