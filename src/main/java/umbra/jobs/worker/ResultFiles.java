package umbra.jobs.worker;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import umbra.jobs.ResultFile;
import umbra.jobs.store.StoredFile;
import umbra.web.Sha256;

/** The files of a running job. They are written to a local folder, and reach the store only when all are whole. */
final class ResultFiles implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path folder;
    private final List<Sink> sinks = new CopyOnWriteArrayList<>();

    ResultFiles(Path folder) throws IOException {
        this.folder = Files.createDirectory(folder);
    }

    OutputStream create(ResultFile file) throws IOException {
        Sink sink = new Sink(file, Files.newOutputStream(folder.resolve(file.name()), StandardOpenOption.CREATE_NEW));
        sinks.add(sink);
        return new BufferedOutputStream(sink, BUFFER_BYTES);
    }

    /** Describes the files, or throws if one is not whole. */
    List<StoredFile> finish() throws IOException {
        List<StoredFile> files = new ArrayList<>();
        for (Sink sink : sinks) {
            files.add(sink.finished());
        }
        return files;
    }

    Path path(StoredFile file) {
        return folder.resolve(file.name());
    }

    /** Closes what a failed job left open, which would otherwise keep its room on the disk. */
    @Override
    public void close() throws IOException {
        for (Sink sink : sinks) {
            sink.close();
        }
    }

    /** Counts and hashes what passes. It remembers a failed write, which a {@code PrintWriter} would swallow. */
    private static final class Sink extends OutputStream {
        private final ResultFile file;
        private final OutputStream out;
        private final MessageDigest digest = Sha256.digest();
        private long bytes;
        private boolean closed;
        private @Nullable IOException failure;

        Sink(ResultFile file, OutputStream out) {
            this.file = file;
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] values, int offset, int length) throws IOException {
            try {
                out.write(values, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
            digest.update(values, offset, length);
            bytes += length;
        }

        @Override
        public synchronized void close() throws IOException {
            out.close();
            closed = true;
        }

        synchronized StoredFile finished() throws IOException {
            if (failure != null) {
                throw failure;
            }
            if (!closed) {
                throw new IllegalStateException("The job did not close " + file.name());
            }
            return new StoredFile(
                    file.name(), file.mediaType(), bytes, HexFormat.of().formatHex(digest.digest()));
        }
    }
}
