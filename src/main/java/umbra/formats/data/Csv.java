package umbra.formats.data;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.core.io.NumberOutput;

/** Writes a table of numbers and our own words, row by row. Nothing is quoted, so it is not for a caller's text. */
public final class Csv implements Closeable {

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

    public void row(List<String> cells) throws IOException {
        out.write(String.join(",", cells));
        out.write('\n');
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
