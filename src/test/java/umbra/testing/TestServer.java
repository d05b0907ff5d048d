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
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.PropertySource;
import org.springframework.util.FileSystemUtils;
import umbra.UmbraApplication;
import umbra.storage.files.FileStore;

/**
 * The service in this JVM, on a free port and a new data folder. With {@code -Dshared-storage} it keeps its jobs in
 * PostgreSQL and its files in S3.
 */
public final class TestServer implements AutoCloseable {
    static final boolean ON_SHARED_STORAGE = Boolean.getBoolean("shared-storage");

    private static final Map<List<String>, TestServer> SHARED = new HashMap<>();

    private final TestClock clock = new TestClock();
    private final Path data;
    private final SharedStorage storage;
    private final List<PropertySource<?>> sources;
    private final String[] arguments;
    private ConfigurableApplicationContext context;
    private Api api;

    private TestServer(Path data, SharedStorage storage, List<PropertySource<?>> sources, String... settings) {
        this.sources = sources;
        this.data = data;
        this.storage = storage;
        arguments = Stream.concat(
                        Stream.of(
                                "server.port=0",
                                "umbra.data-dir=" + data,
                                "spring.main.log-startup-info=false",
                                "spring.main.register-shutdown-hook=false",
                                "umbra.warm-up=false",
                                "logging.level.umbra.jobs=warn"),
                        Stream.of(storage == null ? settings : storage.settings(settings)))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        run();
    }

    /** A service for the caller to close. A setting is such as {@code umbra.workers.threads=1}. */
    public static TestServer start(String... settings) {
        return new TestServer(newDataFolder(), ON_SHARED_STORAGE ? new SharedStorage() : null, List.of(), settings);
    }

    /** A service on existing data, which closing deletes. It ignores {@code -Dshared-storage}. */
    public static TestServer startOn(Path data, String... settings) {
        return new TestServer(data, null, List.of(), settings);
    }

    /** A service that asks this source for each setting first. It ignores {@code -Dshared-storage}. */
    public static TestServer startWith(PropertySource<?> source, String... settings) {
        return new TestServer(newDataFolder(), null, List.of(source), settings);
    }

    public static Path newDataFolder() {
        try {
            return Files.createTempDirectory(Path.of("target"), "test-data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one service with these settings that all tests share. It stops with the JVM. */
    public static synchronized TestServer shared(String... settings) {
        return SHARED.computeIfAbsent(List.of(settings), unused -> {
            TestServer server = start(settings);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            return server;
        });
    }

    public Api api() {
        return api;
    }

    public TestClock clock() {
        return clock;
    }

    public Path dataFolder() {
        return data;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public WebServer webServer() {
        return ((WebServerApplicationContext) context).getWebServer();
    }

    public List<String> storedKeys(String prefix) {
        try {
            return bean(FileStore.class).list(prefix);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops the service in good order, and starts it on the same data and another port, with these settings as well. */
    public void restart(String... more) {
        context.close();
        run(more);
    }

    private void run(String... more) {
        SpringApplication application = new SpringApplication(UmbraApplication.class);
        application.addInitializers((GenericApplicationContext beans) ->
                beans.registerBean("testClock", TestClock.class, () -> clock, bean -> bean.setPrimary(true)));
        application.addInitializers(
                starting -> sources.forEach(starting.getEnvironment().getPropertySources()::addFirst));
        context = application.run(
                Stream.concat(Stream.of(arguments), Stream.of(more).map(setting -> "--" + setting))
                        .toArray(String[]::new));
        api = new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @Override
    public void close() {
        context.close();
        if (storage != null) {
            storage.close();
        }
        FileSystemUtils.deleteRecursively(data.toFile());
    }
}
