package umbra.formats.data;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/** Writes a table row by row. Cells are written as they are, so any but numbers and our own words go through {@link #text}. */
public final class Csv implements Closeable {

    /** Where a spreadsheet would begin a formula. In many countries it also splits a line at each semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+\\-@])");

    private final Writer out;

    /** Takes over the stream, and writes the header. */
    public Csv(OutputStream stream, List<String> columns) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        row(columns);
    }

    /** The shortest text that reads back as the same double, alike on every JDK. Empty if it is not finite. */
    public static String number(double value) {
        // Adding zero turns -0 into 0.
        return Double.isFinite(value) ? NumberOutput.toString(value + 0.0, true) : "";
    }

    /** A quoted cell of one line, which a spreadsheet shows as text. */
    public static String text(String text) {
        String inert = FORMULA.matcher(text.replaceAll("\\p{Cc}", " ")).replaceAll("$1'");
        return text.isEmpty() ? "" : '"' + inert.replace("\"", "\"\"") + '"';
    }

    public void row(List<String> cells) throws IOException {
        out.write(String.join(",", cells));
        out.write('\n');
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
