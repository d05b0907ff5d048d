package umbra.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** The folder {@code umbra.data-dir}. One process holds it at a time, so what it finds half done there is its own. */
@Component
public final class DataDirectory implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(DataDirectory.class);
    private static final String ADVICE = "Free that folder, or name another with --umbra.data-dir=FOLDER.";

    private final Path root;
    private final Path scratch;
    private final FileChannel lock;

    DataDirectory(@Value("${umbra.data-dir}") String folder) {
        root = Path.of(folder).toAbsolutePath().normalize();
        scratch = root.resolve("scratch");
        try {
            Files.createDirectories(root);
            lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new FailureAnalyzedException("Another Umbra is using the data folder " + root, ADVICE);
            }
            FileSystemUtils.deleteRecursively(scratch);
            Files.createDirectories(scratch);
        } catch (IOException e) {
            throw new FailureAnalyzedException("Umbra cannot write to the data folder " + root + ": " + e, ADVICE, e);
        }
    }

    /** A new empty folder for work in progress. It does not outlive a restart. */
    public Path createScratch() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(scratch), null);
    }

    public void deleteScratch(Path folder) {
        try {
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            log.warn("{} stays until the next start: {}", folder, e.toString());
        }
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
