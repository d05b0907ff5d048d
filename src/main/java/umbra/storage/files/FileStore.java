package umbra.storage.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.core.io.Resource;
import umbra.storage.Outage;

/**
 * Finished files, by keys whose parts are joined with {@code /}. While the store is unavailable, any call may throw an
 * unchecked exception that {@link Outage} knows.
 */
public interface FileStore {
    /** Takes over a local file. Once this returns the file is durable, and until then it is not seen at all. */
    void put(String key, Path file) throws IOException;

    /** The file may lie on another machine, so read it as a stream. */
    Resource get(String key);

    /** The keys that start with this prefix and a slash. */
    List<String> list(String prefix) throws IOException;

    /** Removes a file, if it is there. */
    void delete(String key) throws IOException;

    /** Removes every file whose key starts with this prefix and a slash. */
    void deleteAll(String prefix) throws IOException;

    /** Throws if the store is unavailable. It is cheap. */
    void check();
}
