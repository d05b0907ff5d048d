package umbra.engine;

import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.spacetime.Spacetime;

/** The independently computed values in the test resources. */
public final class Reference {

    private Reference() {}

    public static List<JsonNode> spacetimes() {
        return entries("spacetimes.json");
    }

    /** The scenes whose camera is at rest. */
    public static List<JsonNode> rays() {
        return views().stream()
                .filter(scene -> !scene.at("/request/camera").has("ride"))
                .filter(scene -> !scene.at("/request/camera").has("velocity"))
                .toList();
    }

    /** Those, and the scenes whose camera moves. */
    public static List<JsonNode> views() {
        return Stream.concat(entries("rays.json").stream(), entries("views.json").stream())
                .toList();
    }

    public static JsonNode observation(String name) {
        return entries("observations.json").stream()
                .filter(scene -> scene.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static List<JsonNode> orbits() {
        return entries("orbits.json");
    }

    public static Spacetime spacetime(JsonNode blackHole) {
        return new Spacetime(
                blackHole.path("spin").asDouble(0),
                blackHole.path("charge").asDouble(0),
                blackHole.path("cosmologicalConstant").asDouble(0));
    }

    private static List<JsonNode> entries(String name) {
        return JsonMapper.shared()
                .readTree(Reference.class.getResourceAsStream("/reference/" + name))
                .valueStream()
                .toList();
    }
}
