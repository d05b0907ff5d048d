package umbra.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import umbra.UmbraApplication;

/** The service in this JVM, on a free port and a new data folder. */
public final class TestServer implements AutoCloseable {
    private static final Map<List<String>, TestServer> SHARED = new HashMap<>();

    private final Path data;
    private final ConfigurableApplicationContext context;
    private final Api api;

    private TestServer(String... settings) {
        try {
            data = Files.createTempDirectory(Path.of("target"), "test-data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String[] arguments = Stream.concat(
                        Stream.of(
                                "server.port=0",
                                "umbra.data-dir=" + data,
                                "spring.main.log-startup-info=false",
                                "umbra.warm-up=false"),
                        Stream.of(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        context = SpringApplication.run(UmbraApplication.class, arguments);
        api = new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    /** A service for the caller to close. A setting is such as {@code umbra.workers.threads=1}. */
    public static TestServer start(String... settings) {
        return new TestServer(settings);
    }

    /** The one service with these settings that all tests share. It stops with the JVM. */
    public static synchronized TestServer shared(String... settings) {
        return SHARED.computeIfAbsent(List.of(settings), unused -> {
            TestServer server = new TestServer(settings);
            SpringApplication.getShutdownHandlers().add(server::close);
            return server;
        });
    }

    public Api api() {
        return api;
    }

    public Path dataFolder() {
        return data;
    }

    @Override
    public void close() {
        context.close();
        FileSystemUtils.deleteRecursively(data.toFile());
    }
}
