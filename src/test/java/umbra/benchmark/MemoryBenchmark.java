package umbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import umbra.testing.JarProcess;

/** Makes large renders in small heaps, with every file and layer, and prints the table of docs/performance.md. */
public final class MemoryBenchmark {

    private MemoryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| Picture | Heap | Status | Seconds | Files (MB) |\n|---|---|---|--:|--:|");
        render(1920, 1080, "-Xmx256m");
        render(7680, 4320, "-Xmx1g");
    }

    private static void render(int width, int height, String heap) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "benchmark");
        try (JarProcess service = JarProcess.start(data, List.of(JarProcess.VECTOR, heap))) {
            String address = service.api().submit("/v1/renders", """
                {"blackHole": {"spin": 0.95}, "image": {"width": %d, "height": %d, "bitDepth": 16},
                 "formats": ["png", "jpeg", "exr", "npz", "fits"],
                 "layers": ["fate", "order", "radius", "theta", "phi", "redshift", "temperature", "delay"]}
                """.formatted(width, height));
            JsonNode job;
            do {
                job = service.api().ended(address);
            } while (!job.has("finishedAt"));
            long bytes = job.path("files")
                    .valueStream()
                    .mapToLong(file -> file.path("bytes").asLong())
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "| %d × %d | `%s` | %s | %.1f | %,d |%n",
                    width,
                    height,
                    heap,
                    job.path("status").asString(),
                    job.at("/result/seconds").asDouble(0),
                    bytes / 1_000_000);
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }
}
