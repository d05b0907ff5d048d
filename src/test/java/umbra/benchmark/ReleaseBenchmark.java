package umbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.JarProcess;

/**
 * Runs whole jobs on this jar and on an earlier release's, in turn: {@code bench/run release OTHER.jar [RUNS]}. Each
 * figure is the median CPU time of the whole service, with its compiler, its collector and its database.
 */
public final class ReleaseBenchmark {

    private static final int WARM_UP_RUNS = 5;

    private static final String FULL_HD = """
{"blackHole": {"spin": 0.9}, "image": {"width": 1920, "height": 1080}}""";
    private static final String FILM = """
{"render": {"blackHole": {"spin": 0.95}, "disk": {"features": [{"type": "hot-spot"}, {"type": "turbulence"}]}},
 "frames": 12, "formats": ["%s"], "tracks": {"time": [0, 30]}}""";

    private record Job(String name, String route, String request, String oldRequest) {
        Job(String name, String route, String request) {
            this(name, route, request, request);
        }

        Job withEveryRayTraced() {
            ObjectNode traced = (ObjectNode) JsonMapper.shared().readTree(request);
            traced.withObject("/image").put("interpolate", false);
            return new Job("The same with `interpolate: false`", route, traced.toString(), request);
        }
    }

    private record Run(double cpuSeconds, long bytes) {}

    private ReleaseBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            System.err.println("Usage: bench/run release JAR [RUNS], where JAR is that of the release to compare with");
            System.exit(2);
        }
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 9;
        Job scene = new Job(
                "`examples/benchmark.json`", "/v1/renders", Files.readString(Path.of("examples/benchmark.json")));
        Job fullHd = new Job("The default picture, spin 0.9, 1920 × 1080", "/v1/renders", FULL_HD);
        List<Job> jobs = List.of(
                scene,
                scene.withEveryRayTraced(),
                fullHd,
                fullHd.withEveryRayTraced(),
                new Job(
                        "Its default layers, as npz",
                        "/v1/renders",
                        "{\"formats\": [\"npz\"], " + FULL_HD.substring(1)),
                new Job("12 frames of 1280 × 720, as zip", "/v1/animations", FILM.formatted("zip")),
                new Job("The same as MP4, without ffmpeg", "/v1/animations", FILM.formatted("mp4")));
        System.out.printf(
                "JDK %s; the medians of %d runs.%n%n| Job | Before, CPU-s | Now | Speed | File size |%n|---|--:|--:|--:|--:|%n",
                Runtime.version(), runs);
        Path data = Files.createTempDirectory(Path.of("target"), "benchmark");
        try (JarProcess before = start(arguments[0], data.resolve("before"));
                JarProcess now = start("target/umbra.jar", data.resolve("now"))) {
            // The JIT takes many jobs to settle, and compiles for the first kind what the others use too.
            for (int run = 0; run < 6 * WARM_UP_RUNS; run++) {
                Job job = run % 2 == 0 ? scene : fullHd;
                once(before, job.route(), job.request());
                once(now, job.route(), job.request());
            }
            jobs.forEach(job -> compare(job, before, now, runs));
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private static JarProcess start(String jar, Path data) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return JarProcess.start(new ProcessBuilder(
                java,
                JarProcess.VECTOR,
                "-jar",
                jar,
                "--server.port=0",
                "--umbra.data-dir=" + data,
                "--umbra.warm-up=false",
                "--umbra.films.ffmpeg="));
    }

    private static void compare(Job job, JarProcess before, JarProcess now, int runs) {
        List<Run> old = new ArrayList<>();
        List<Run> current = new ArrayList<>();
        for (int run = 0; run < WARM_UP_RUNS + runs; run++) {
            old.add(once(before, job.route(), job.oldRequest()));
            current.add(once(now, job.route(), job.request()));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f × | %.2f × |%n",
                job.name(),
                warmMedian(old),
                warmMedian(current),
                warmMedian(old) / warmMedian(current),
                (double) current.get(0).bytes() / old.get(0).bytes());
    }

    private static double warmMedian(List<Run> runs) {
        return Percentiles.median(
                runs.stream().skip(WARM_UP_RUNS).map(Run::cpuSeconds).toList());
    }

    private static Run once(JarProcess service, String route, String request) {
        Duration start = service.cpuTime();
        JsonNode job = service.api().runUnchecked(route, request);
        return new Run(
                service.cpuTime().minus(start).toNanos() / 1e9,
                job.get("files").findValues("bytes").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum());
    }
}
