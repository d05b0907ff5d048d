package umbra.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** A survey of shadows as one sweep and as a job for each, and the heap that sweeps hold. It prints the tables of docs/performance.md. */
public final class SweepBenchmark {

    private static final String SCENE = """
        "camera": {"projection": "bardeen"%s}, "image": {"width": 8, "height": 8, "samples": 1}, "products": {"shadow": {}}\
        """;
    private static final int REPEATS = 3;

    private SweepBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        try (TestServer server = TestServer.start("umbra.limits.requests-per-second=100000")) {
            Api api = server.api();
            System.out.println(
                    "| 20 spins by 10 inclinations | Seconds | CPU-s | Against the sweep |\n|---|--:|--:|--:|");
            jobs(api, 1);
            double sweep = time("One sweep", () -> api.runUnchecked("/v1/sweeps", sweep(20, 10)), 0);
            time("200 jobs of 8 × 8 pixels, one by one", () -> jobs(api, 1), sweep);
            time("The same, 8 at a time", () -> jobs(api, 8), sweep);
            System.out.println("\n| Points | Seconds | Most live heap (MB) |\n|--:|--:|--:|");
            for (int spins : new int[] {20, 200, 1000}) {
                heap(api, spins);
            }
        }
    }

    private static double[] spins(int count) {
        return IntStream.range(0, count).mapToDouble(i -> (double) i / count).toArray();
    }

    private static double[] inclinations(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> 90.0 * i / count)
                .toArray();
    }

    private static String sweep(int spins, int inclinations) {
        return "{\"render\": {%s}, \"grid\": {\"blackHole.spin\": %s, \"camera.inclination\": %s}}"
                .formatted(
                        SCENE.formatted(""),
                        Arrays.toString(spins(spins)),
                        Arrays.toString(inclinations(inclinations)));
    }

    private static void jobs(Api api, int atOnce) {
        ExecutorService callers = Executors.newFixedThreadPool(atOnce);
        List<CompletableFuture<Void>> jobs = new ArrayList<>();
        for (double spin : spins(20)) {
            for (double inclination : inclinations(10)) {
                String request = "{\"blackHole\": {\"spin\": %s}, %s}"
                        .formatted(spin, SCENE.formatted(", \"inclination\": " + inclination));
                jobs.add(CompletableFuture.runAsync(() -> api.runUnchecked("/v1/renders", request), callers));
            }
        }
        callers.shutdown();
        jobs.forEach(CompletableFuture::join);
    }

    /** Prints and gives the median of warm runs. */
    private static double time(String name, Runnable survey, double sweepSeconds) {
        survey.run();
        double[] seconds = new double[REPEATS];
        double[] cpu = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            double cpuBefore = cpuSeconds();
            survey.run();
            seconds[i] = (System.nanoTime() - start) / 1e9;
            cpu[i] = cpuSeconds() - cpuBefore;
        }
        Arrays.sort(seconds);
        Arrays.sort(cpu);
        double median = seconds[REPEATS / 2];
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.1f × |%n",
                name,
                median,
                cpu[REPEATS / 2],
                sweepSeconds > 0 ? median / sweepSeconds : 1);
        return median;
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    /** What is left after a full collection, of which there is one each second. */
    private static void heap(Api api, int spins) throws InterruptedException {
        long start = System.nanoTime();
        CompletableFuture<Void> done = CompletableFuture.runAsync(() -> {
            String job = api.unchecked("POST", "/v1/sweeps", sweep(spins, 10))
                    .expect(202)
                    .header("Location");
            JsonNode state;
            do {
                state = api.unchecked("GET", job, "", "Prefer", "wait=60").json();
            } while (!state.has("finishedAt"));
            assertThat(state.at("/result/points").asInt()).isEqualTo(10 * spins);
        });
        long most = 0;
        for (long pause = 100; !done.isDone(); pause = 1000) {
            Thread.sleep(pause);
            System.gc();
            most = Math.max(
                    most,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getCollectionUsage() != null)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
        }
        done.join();
        System.out.printf(
                Locale.ROOT, "| %,d | %.0f | %d |%n", 10 * spins, (System.nanoTime() - start) / 1e9, most >> 20);
    }
}
