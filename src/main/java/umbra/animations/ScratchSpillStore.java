package umbra.animations;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import umbra.engine.sampling.SpillStore;

/** A file in a job's scratch folder, for the rays of frames that are too large to keep in memory. */
final class ScratchSpillStore implements SpillStore, Closeable {

    private final FileChannel file;
    private final AtomicLong end = new AtomicLong();

    ScratchSpillStore(Path scratch) throws IOException {
        file = FileChannel.open(Files.createTempFile(scratch, "rays", null), READ, WRITE, DELETE_ON_CLOSE);
    }

    @Override
    public long put(ByteBuffer bytes) {
        long place = end.getAndAdd(bytes.remaining());
        try {
            for (long at = place; bytes.hasRemaining(); ) {
                at += file.write(bytes, at);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return place;
    }

    @Override
    public void get(long place, ByteBuffer into) {
        try {
            for (long start = place - into.position(); into.hasRemaining(); ) {
                if (file.read(into, start + into.position()) < 0) {
                    throw new EOFException("The file of rays is cut off");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
