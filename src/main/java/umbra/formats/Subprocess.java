package umbra.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Another program, such as ffmpeg. An interrupt ends every wait for it, and closing kills it. */
public final class Subprocess implements AutoCloseable {
    private static final int MAX_OUTPUT_BYTES = 1 << 20;

    private final String name;
    private final Path log;
    private final Process process;

    /** What the program prints goes to a new file in the scratch folder. */
    public Subprocess(String name, List<String> command, Path scratch) throws IOException {
        this.name = name;
        log = Files.createTempFile(scratch, name, ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Writes to its standard input. A write to a full pipe ignores interrupts, so another thread does it. */
    public void write(byte[]... blocks) throws IOException {
        FutureTask<Boolean> write = new FutureTask<>(() -> {
            OutputStream pipe = process.getOutputStream();
            for (byte[] block : blocks) {
                pipe.write(block);
            }
            pipe.flush();
            return true;
        });
        new Thread(write, name + "-input").start();
        try {
            write.get();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            awaitSuccess(Duration.ofSeconds(10));
            throw new IOException(name + " stopped reading", e);
        }
    }

    /** Ends its input, waits until it succeeds, and returns what it printed. */
    public String finish(Duration timeout) throws IOException {
        process.getOutputStream().close();
        return awaitSuccess(timeout);
    }

    private String awaitSuccess(Duration timeout) throws IOException {
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IOException(name + " did not end within " + timeout.toSeconds() + " s");
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
        try (InputStream in = Files.newInputStream(log)) {
            String output = new String(in.readNBytes(MAX_OUTPUT_BYTES), StandardCharsets.UTF_8).strip();
            if (process.exitValue() != 0) {
                throw new IOException(name + " ended with " + process.exitValue() + ": " + output);
            }
            return output;
        }
    }

    private InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("Interrupted while waiting for " + name);
    }

    @Override
    public void close() {
        // Behind a wrapper script, the real program is a child, and holds the pipe open.
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
