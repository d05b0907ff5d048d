package umbra.jobs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.springframework.core.io.InputStreamSource;

/** What one part of a job made. */
public final class FinishedPart<P> {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Part part;
    private final P result;
    private final Function<String, InputStreamSource> filesByName;

    public FinishedPart(Part part, P result, Function<String, InputStreamSource> filesByName) {
        this.part = part;
        this.result = result;
        this.filesByName = filesByName;
    }

    public Part part() {
        return part;
    }

    public P result() {
        return result;
    }

    /** Opens a file that the part created, buffered. */
    public InputStream open(ResultFile file) throws IOException {
        return new BufferedInputStream(filesByName.apply(file.name()).getInputStream(), BUFFER_BYTES);
    }
}
