package umbra.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Keeps files in the data folder. */
@Component
final class FolderStore implements FileStore {
    private static final Logger log = LoggerFactory.getLogger(FolderStore.class);
    private static final int REMOVAL_TRIES = 10;

    private final Path root;

    FolderStore(DataDirectory data) {
        root = data.resolve("files");
    }

    @Override
    public void put(String key, Path file) throws IOException {
        Path target = path(key);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.createDirectories(target.getParent());
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        for (Path folder = target.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            sync(folder);
        }
    }

    @Override
    public Resource get(String key) {
        return new FileSystemResource(path(key));
    }

    @Override
    public void deleteAll(String prefix) throws IOException {
        for (int tries = 0; tries < REMOVAL_TRIES; tries++) {
            try {
                FileSystemUtils.deleteRecursively(path(prefix));
                return;
            } catch (NoSuchFileException | DirectoryNotEmptyException e) {
                log.debug("Another thread changed {} while it was being removed", prefix, e);
            }
        }
        throw new IOException(prefix + " keeps changing, and cannot be removed");
    }

    private Path path(String key) {
        Path path = root.resolve(key).normalize();
        if (!path.startsWith(root) || path.equals(root)) {
            throw new IllegalArgumentException("The key leaves the store: " + key);
        }
        return path;
    }

    /** A new name survives a power cut only once its folder is written. Windows cannot open a folder for this. */
    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            log.debug("Cannot sync {}", folder, e);
        }
    }
}
