package umbra.jobs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.springframework.core.io.InputStreamSource;

/** What one part of a job made. */
public record FinishedPart<P>(Part part, P result, Function<String, InputStreamSource> filesByName) {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Opens a file that the part created, buffered. */
    public InputStream open(ResultFile file) throws IOException {
        return new BufferedInputStream(filesByName.apply(file.name()).getInputStream(), BUFFER_BYTES);
    }
}
