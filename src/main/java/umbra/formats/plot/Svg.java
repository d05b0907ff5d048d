package umbra.formats.plot;

import java.util.regex.Pattern;

/** Builds SVG text. Attributes are names and values in turn; numbers are rounded to a tenth, and text is escaped. */
final class Svg {

    /** No escape makes these well-formed, and a line break has no meaning in a label. */
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder out = new StringBuilder();

    void open(String name, Object... attributes) {
        tag(name, attributes).append(">\n");
    }

    void close(String name) {
        out.append("</").append(name).append(">\n");
    }

    void element(String name, Object... attributes) {
        tag(name, attributes).append("/>\n");
    }

    void withText(String name, String text, Object... attributes) {
        tag(name, attributes).append('>').append(escaped(text));
        close(name);
    }

    private StringBuilder tag(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            String text = value instanceof Double number ? number(number) : escaped(value.toString());
            out.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
        }
        return out;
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
