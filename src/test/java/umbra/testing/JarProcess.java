package umbra.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a child process, on a free port. For {@code *IT} tests, which run after it is built. */
public final class JarProcess implements AutoCloseable {
    public static final String VECTOR = "--add-modules=jdk.incubator.vector";

    /** For a short life: it starts in half the time, and traces more slowly. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final Pattern LISTENING = Pattern.compile("listens on http://127\\.0\\.0\\.1:(\\d+),");

    private final Process process;
    private final Path log;
    private final Api api;

    private JarProcess(ProcessBuilder command) throws IOException {
        log = Files.createTempFile(Path.of("target"), "umbra", ".log");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !process.isAlive() || LISTENING.matcher(log()).find());
            Matcher listening = LISTENING.matcher(log());
            if (!listening.find()) {
                throw new IllegalStateException("The service did not start:\n" + log());
            }
            api = new Api(Integer.parseInt(listening.group(1)));
        } catch (RuntimeException e) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            kill();
            throw e;
        }
    }

    /** Starts the jar and waits until it listens. A setting is such as {@code umbra.workers.threads=1}. */
    public static JarProcess start(Path dataFolder, List<String> jvmFlags, String... settings) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dumbra.warm-up=false");
        command.addAll(jvmFlags);
        command.addAll(List.of("-jar", "target/umbra.jar", "--server.port=0", "--umbra.data-dir=" + dataFolder));
        Stream.of(settings).forEach(setting -> command.add("--" + setting));
        return start(new ProcessBuilder(command));
    }

    /** Runs any command that starts the service on loopback, and waits until it listens. */
    public static JarProcess start(ProcessBuilder command) throws IOException {
        return new JarProcess(command);
    }

    public void awaitWarmUp() {
        await().atMost(Duration.ofMinutes(1)).until(() -> log().contains("The warm-up has ended"));
    }

    public Api api() {
        return api;
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** Of all its threads. */
    public Duration cpuTime() {
        return handle().info().totalCpuDuration().orElseThrow();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Asks the service to stop, as {@code kill} does, and says whether it did within this time. */
    public boolean terminate(Duration time) throws InterruptedException {
        process.destroy();
        return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        kill();
    }
}
