package umbra.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A file that a caller sent. It is removed when the route's method has returned, unless that has moved it. */
public record Upload(Path file, long bytes, String sha256) {

    /** Where uploads wait on disk. */
    public interface Spool {
        Path write(InputStream content) throws IOException;

        void discard(Path file);
    }
}
