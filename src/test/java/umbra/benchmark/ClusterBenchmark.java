package umbra.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import umbra.cluster.JarCluster;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.JarProcess;

/**
 * Two one-core workers against one, and the time of a tiny job: {@code .ci/with-servers bench/run cluster}. With the
 * argument {@code busy}, it keeps a worker's core busy for three minutes instead. It needs Linux and two cores.
 */
public final class ClusterBenchmark {
    private static final int RUNS = 7;
    private static final String RENDERS = "/v1/renders";
    private static final List<String> FLAGS = List.of(JarProcess.VECTOR);
    private static final String TINY = "{\"image\": {\"width\": 64, \"height\": 64}}";
    private static final String WARM_UP = "{\"image\": {\"width\": 5120, \"height\": 2880}}";
    private static final String LARGE = "{\"image\": {\"width\": 7680, \"height\": 4320}}";
    private static final String ENDLESS = "{\"method\": \"hamilton\", \"image\": {\"width\": 16384, \"height\": 64}}";

    private ClusterBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (JarCluster cluster = new JarCluster()) {
            if (List.of(arguments).contains("busy")) {
                busy(cluster);
                return;
            }
            scaling(cluster);
        }
        Path data = Files.createTempDirectory(Path.of("target"), "lone");
        try (JarProcess lone = JarProcess.start(data, FLAGS)) {
            latency("One node on SQLite", lone.api());
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private static void scaling(JarCluster cluster) throws IOException {
        Api splitting = cluster.start(FLAGS, "umbra.role=api").api();
        Api whole = cluster.start(JarProcess.QUICK_START, "umbra.role=api", "umbra.workers.part-work=1h")
                .api();
        worker(cluster, 0);
        JarProcess second = worker(cluster, 1);
        splitting.run(RENDERS, WARM_UP);

        Set<String> hashes = new HashSet<>();
        List<Double> twoSplit = new ArrayList<>();
        List<Double> oneSplit = new ArrayList<>();
        List<Double> oneWhole = new ArrayList<>();
        // They take turns, so that a shared machine's slow spells fall on all alike.
        for (int run = 0; run < RUNS; run++) {
            twoSplit.add(seconds(splitting, hashes));
            JarCluster.signal(second, "STOP");
            oneSplit.add(seconds(splitting, hashes));
            oneWhole.add(seconds(whole, hashes));
            JarCluster.signal(second, "CONT");
        }
        double two = Percentiles.median(twoSplit);
        double split = Percentiles.median(oneSplit);
        double one = Percentiles.median(oneWhole);
        assertThat(hashes).as("all pictures have the same bytes").hasSize(1);
        System.out.printf("| 7680 x 4320 | Seconds | Speed |%n|---|---|---|%n");
        System.out.printf("| One worker, whole | %.1f | 1 |%n", one);
        System.out.printf("| One worker, split | %.1f | %.2f x |%n", split, one / split);
        System.out.printf("| Two workers, split | %.1f | %.2f x |%n", two, one / two);
        System.out.printf("%n| 64 x 64, from POST to done | Median | 90th percentile |%n|---|---|---|%n");
        latency("An API node and two workers", splitting);
    }

    private static void latency(String name, Api api) {
        double[] millis = new double[100];
        for (int i = -2 * millis.length; i < millis.length; i++) {
            long start = System.nanoTime();
            api.runUnchecked(RENDERS, TINY);
            millis[Math.max(i, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf("| %s | %.0f ms | %.0f ms |%n", name, millis[50], millis[90]);
    }

    private static void busy(JarCluster cluster) throws IOException, InterruptedException {
        Api api = cluster.start(JarProcess.QUICK_START, "umbra.role=api").api();
        JarProcess worker = worker(cluster, 0, "umbra.workers.threads=8", "umbra.workers.large-jobs=2");
        String job = api.submit(RENDERS, ENDLESS);

        Thread.sleep(Duration.ofMinutes(3).toMillis());

        System.out.printf(
                "After 3 minutes with 8 threads on one core, the job is %s, and %.0f tries were taken for lost%n",
                api.get(job).json().path("status").asString(), worker.api().metric("umbra_job_losses_total"));
    }

    private static double seconds(Api api, Set<String> hashes) {
        long start = System.nanoTime();
        JsonNode job = api.run(RENDERS, LARGE);
        double seconds = (System.nanoTime() - start) / 1e9;
        hashes.addAll(job.findValuesAsString("sha256"));
        return seconds;
    }

    private static JarProcess worker(JarCluster cluster, int core, String... more) throws IOException {
        String[] settings = Arrays.copyOf(more, more.length + 1);
        settings[more.length] = "umbra.role=worker";
        JarProcess worker = cluster.start(List.of(JarProcess.VECTOR, "-XX:ActiveProcessorCount=1"), settings);
        Commands.run(
                "taskset",
                "--all-tasks",
                "--pid",
                "--cpu-list",
                "" + core,
                "" + worker.handle().pid());
        return worker;
    }
}
