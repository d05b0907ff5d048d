package umbra.orbits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The text of one JSON array, held until its run ends. A long one goes to a file, so that memory stays small. */
final class ColumnSpool {

    private static final int IN_MEMORY = 1 << 18;

    private final Path overflow;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private boolean empty = true;

    ColumnSpool(Path overflow) {
        this.overflow = overflow;
    }

    void add(String value) throws IOException {
        if (!empty) {
            buffer.write(',');
        }
        empty = false;
        buffer.writeBytes(value.getBytes(StandardCharsets.US_ASCII));
        if (buffer.size() >= IN_MEMORY) {
            Files.write(overflow, buffer.toByteArray(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            buffer.reset();
        }
    }

    /** Writes the array, and starts a new one. */
    void drainTo(OutputStream out) throws IOException {
        out.write('[');
        if (Files.exists(overflow)) {
            Files.copy(overflow, out);
            Files.delete(overflow);
        }
        buffer.writeTo(out);
        out.write(']');
        buffer.reset();
        empty = true;
    }
}
