package umbra.storage;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.core.io.Resource;

/** Finished files, by keys whose parts are joined with {@code /}. */
public interface FileStore {
    /** Takes over a local file. Once this returns the file is durable, and until then it is not seen at all. */
    void put(String key, Path file) throws IOException;

    Resource get(String key);

    /** Removes every file whose key starts with this prefix and a slash. */
    void deleteAll(String prefix) throws IOException;
}
