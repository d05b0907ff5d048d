package umbra.storage.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.FileSystemUtils;
import umbra.storage.StoreUnavailableException;

/** Keeps files in a folder: within the data folder, or one that all nodes have mounted. */
public final class FolderStore implements FileStore {
    private static final Logger log = LoggerFactory.getLogger(FolderStore.class);
    private static final int REMOVAL_TRIES = 10;

    private final Path root;

    public FolderStore(Path root) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        if (!Files.isDirectory(this.root)) {
            Files.createDirectories(this.root);
        }
    }

    @Override
    public void put(String key, Path file) throws IOException {
        Path target = path(key);
        force(file);
        Files.createDirectories(target.getParent());
        try {
            Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException onAnotherDisk) {
            copy(file, target);
            Files.delete(file);
        }
        for (Path folder = target.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            sync(folder);
        }
    }

    @Override
    public Resource get(String key) {
        return new FileSystemResource(path(key));
    }

    @Override
    public List<String> list(String prefix) throws IOException {
        List<String> keys = new ArrayList<>();
        Files.walkFileTree(path(prefix), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                keys.add(root.relativize(file)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/"));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                return e instanceof NoSuchFileException ? FileVisitResult.CONTINUE : super.visitFileFailed(file, e);
            }
        });
        return keys;
    }

    @Override
    public void delete(String key) throws IOException {
        Path path = path(key);
        try {
            // The folders that it leaves empty go too, but for the topmost, into which others are writing.
            do {
                Files.deleteIfExists(path);
                path = path.getParent();
            } while (path != null && path.getNameCount() > root.getNameCount() + 1);
        } catch (DirectoryNotEmptyException e) {
            log.trace("{} has other files", path, e);
        }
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

    @Override
    public void check() {
        if (!Files.isDirectory(root)) {
            throw new StoreUnavailableException("The folder " + root + " is not there", null);
        }
    }

    private Path path(String key) {
        check();
        Path path = root.resolve(key).normalize();
        if (!path.startsWith(root) || path.equals(root)) {
            throw new IllegalArgumentException("The key leaves the store: " + key);
        }
        return path;
    }

    private static void copy(Path file, Path target) throws IOException {
        Path partial = target.resolveSibling(target.getFileName() + ".partial");
        try {
            Files.copy(file, partial, StandardCopyOption.REPLACE_EXISTING);
            force(partial);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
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
