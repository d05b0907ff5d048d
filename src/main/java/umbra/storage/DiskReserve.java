package umbra.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Room on the disk that is held back from new work. When the disk is full, giving it up lets the database still record
 * that a job failed or was deleted.
 */
@Component
public final class DiskReserve {
    private static final int BYTES = 1 << 20;

    private final Path file;

    DiskReserve(DataDirectory data) {
        file = data.resolve("reserve");
        hold();
    }

    /** Takes the room, unless it is held already, and says whether there was enough. */
    public synchronized boolean hold() {
        if (file.toFile().length() == BYTES) {
            return true;
        }
        // Zeros would take no room on a disk that compresses.
        byte[] filling = new byte[BYTES];
        new Random().nextBytes(filling);
        try {
            Files.write(file, filling);
            return true;
        } catch (IOException e) {
            release();
            if (FullDisk.caused(e)) {
                return false;
            }
            throw new UncheckedIOException(e);
        }
    }

    /** Makes a write to the database, and if the disk is full, makes it again in the reserved room. */
    public <T> T retryIfFull(Supplier<T> write) {
        try {
            return write.get();
        } catch (RuntimeException e) {
            if (!FullDisk.caused(e)) {
                throw e;
            }
            release();
            return write.get();
        }
    }

    private synchronized void release() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
