package umbra.presets;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.web.validation.Words;

/**
 * The presets in the resources. Each is a file {@code presets/<kind>/<name>.json} with a {@code title}, a
 * {@code description} and a {@code request}, so adding a file adds a preset.
 */
@Component
final class Presets {

    private record Entry(Preset preset, JsonNode request) {}

    private final Map<String, Entry> entries = new TreeMap<>();

    Presets() throws IOException {
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:presets/*/*.json")) {
            Entry entry = read(file);
            if (entries.put(entry.preset.name(), entry) != null) {
                throw new IllegalStateException("Two presets are named " + entry.preset.name());
            }
        }
    }

    private static Entry read(Resource file) throws IOException {
        String[] path = file.getURL().toString().split("/", -1);
        String name = path[path.length - 1].replaceFirst("\\.json$", "");
        JsonNode content = JsonMapper.shared().readTree(file.getContentAsByteArray());
        return new Entry(
                new Preset(
                        name,
                        path[path.length - 2],
                        content.required("title").asString(),
                        content.required("description").asString()),
                content.required("request"));
    }

    /** By kind, and then by name. */
    List<Preset> all() {
        return entries.values().stream()
                .map(Entry::preset)
                .sorted(Comparator.comparing(Preset::kind))
                .toList();
    }

    Optional<JsonNode> request(String name) {
        return Optional.ofNullable(entries.get(Words.hyphenated(name))).map(Entry::request);
    }
}
