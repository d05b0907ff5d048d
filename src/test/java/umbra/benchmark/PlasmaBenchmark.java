package umbra.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.JarProcess;

/** Measures whole plasma jobs beside Gyoto, and prints the table of docs/plasma.md. Each figure is that of the best run. */
public final class PlasmaBenchmark {

    private static final int RUNS = 8;

    /** For so many jobs of each scene, the JIT takes a fifth of the service's time. */
    private static final int WARM_UP_RUNS = 30;

    private PlasmaBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        ObjectNode polarized = (ObjectNode) JsonMapper.shared().readTree(Path.of("examples/plasma.json"));
        ObjectNode unpolarized = polarized.deepCopy();
        unpolarized.withObject("observation").put("polarization", false);
        Map<String, JsonNode> scenes = new LinkedHashMap<>();
        scenes.put("`plasma.json`, polarised", polarized);
        scenes.put("The same, not polarised", unpolarized);
        scenes.put("`cloud.json`", JsonMapper.shared().readTree(Path.of("examples/cloud.json")));
        scenes.put("`plasma.json` at `high` accuracy", polarized.deepCopy().put("accuracy", "high"));

        Map<String, Double> speeds = new LinkedHashMap<>();
        double gyoto = 0;
        Path data = Files.createTempDirectory(Path.of("target"), "benchmark");
        try (JarProcess service = JarProcess.start(data, List.of(JarProcess.VECTOR, "-Dumbra.warm-up=true"))) {
            service.awaitWarmUp();
            for (int run = 0; run < WARM_UP_RUNS; run++) {
                scenes.values().forEach(scene -> service.api().runUnchecked("/v1/renders", scene.toString()));
            }
            // They take turns, so that a shared machine's slow spells fall on all alike.
            for (int run = 0; run < RUNS; run++) {
                gyoto = Math.max(gyoto, Gyoto.pixelsPerCpuSecond());
                scenes.forEach((name, scene) -> speeds.merge(name, pixelsPerCpuSecond(service, scene), Math::max));
            }
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
        System.out.printf("JDK %s; the best of %d runs.%n%n", Runtime.version(), RUNS);
        System.out.printf("| Whole job | Pixels per CPU-s | Ratio to Gyoto |%n|---|--:|--:|%n");
        row("Gyoto, on its benchmark scene", gyoto, gyoto);
        for (Map.Entry<String, Double> speed : speeds.entrySet()) {
            row(speed.getKey(), speed.getValue(), gyoto);
        }
    }

    /** The CPU time is the whole service's, with its compiler, its collector and its database. */
    private static double pixelsPerCpuSecond(JarProcess service, JsonNode scene) {
        Duration before = service.handle().info().totalCpuDuration().orElseThrow();
        service.api().runUnchecked("/v1/renders", scene.toString());
        Duration taken =
                service.handle().info().totalCpuDuration().orElseThrow().minus(before);
        return 1e9
                * scene.at("/image/width").asInt()
                * scene.at("/image/height").asInt()
                / taken.toNanos();
    }

    private static void row(String what, double speed, double gyoto) {
        System.out.printf(Locale.ROOT, "| %s | %,.0f | %,.0f |%n", what, speed, speed / gyoto);
    }
}
