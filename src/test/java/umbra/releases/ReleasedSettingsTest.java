package umbra.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** The service still reads each setting of a release, and gives it the same default. */
class ReleasedSettingsTest {
    private static final Set<String> NAMES_READ = ConcurrentHashMap.newKeySet();

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.startWith(
                new PropertySource<Object>("recorder") {
                    @Override
                    public Object getProperty(String name) {
                        NAMES_READ.add(name);
                        return null;
                    }
                },
                "umbra.auth.keys.reader=a-key-for-the-settings-0123456789");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    void eachSettingIsReadAndHasItsDefault(Release release) throws IOException {
        assertThat(breaks(settings(release))).isEmpty();
    }

    /** This default is bound outside the beans that {@link #breaks} compares. */
    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    void aLinkLivesAsLongAsItDid(Release release) throws IOException {
        Duration lifetime = DurationStyle.detectAndParse(settings(release).get("umbra.auth.link-lifetime"));
        Api api = server.api().as("a-key-for-the-settings-0123456789");
        String job = api.submit("/v1/renders", "{\"image\": {\"width\": 1, \"height\": 1}}");
        JsonNode link = api.post(job + "/links", "{}").expect(200).json();
        assertThat(Instant.parse(link.get("expiresAt").asString()))
                .isCloseTo(Instant.now().plus(lifetime), within(5, ChronoUnit.MINUTES));
    }

    @Test
    void theCheckFindsARemovedSettingAndAChangedDefault() throws IOException {
        assertThat(breaks(Map.of("umbra.workers.removed", "", "umbra.limits.json-depth", "33", "server.port", "80")))
                .containsExactlyInAnyOrder(
                        "umbra.workers.removed is not read",
                        "umbra.limits.json-depth no longer defaults to 33",
                        "server.port no longer defaults to 80");
    }

    private static List<String> breaks(Map<String, String> released) throws IOException {
        PropertySource<?> shipped = new YamlPropertySourceLoader()
                .load("shipped", new ClassPathResource("application.yaml"))
                .get(0);
        List<String> breaks = new ArrayList<>();
        released.forEach((name, value) -> {
            if (name.startsWith("umbra.") && !NAMES_READ.contains(name)) {
                breaks.add(name + " is not read");
            } else if (!value.isEmpty() && !isDefault(name, value, shipped)) {
                breaks.add(name + " no longer defaults to " + value);
            }
        });
        return breaks;
    }

    /** A value is the default if giving it changes nothing. */
    private static boolean isDefault(String name, String value, PropertySource<?> shipped) {
        if (shipped.containsProperty(name) || !name.startsWith("umbra.")) {
            return value.equals(String.valueOf(shipped.getProperty(name)));
        }
        var defaults = ConfigurationPropertySources.from(shipped).iterator().next();
        Binder without = new Binder(defaults);
        Binder with = new Binder(new MapConfigurationPropertySource(Map.of(name, value)), defaults);
        return ConfigurationPropertiesBean.getAll(server.context()).values().stream()
                .filter(bean -> name.startsWith(bean.getAnnotation().prefix() + "."))
                .allMatch(bean -> {
                    String prefix = bean.getAnnotation().prefix();
                    Class<?> type = bean.getInstance().getClass();
                    return with.bindOrCreate(prefix, type).equals(without.bindOrCreate(prefix, type));
                });
    }

    private static Map<String, String> settings(Release release) throws IOException {
        Map<String, String> settings = new TreeMap<>();
        PropertiesLoaderUtils.loadProperties(
                        new FileSystemResource(release.folder().resolve("settings.properties")))
                .forEach((name, value) -> settings.put((String) name, (String) value));
        return settings;
    }
}
