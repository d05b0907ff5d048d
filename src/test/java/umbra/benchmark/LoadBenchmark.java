package umbra.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.JarProcess;
import umbra.testing.SharedStorage;

/**
 * A class at work: 200 callers run 5,000 small renders, while 500 event streams follow a large one. The argument, if
 * any, is the number of rounds of 1,000 jobs. With {@code .ci/with-servers} before it, it runs on PostgreSQL and S3.
 */
public final class LoadBenchmark {
    private static final int CLIENTS = 200;
    private static final int JOBS_A_ROUND = 5;
    private static final int STREAMS = 500;
    private static final long POLL_MILLIS = 1000;
    private static final String HEAP = "-Xmx384m";
    private static final String SMALL = "{\"image\": {\"width\": 32, \"height\": 32, \"samples\": 1}}";

    /** It is minutes of work, and is cancelled once the small jobs are done. */
    private static final String LARGE = """
        {"blackHole": {"spin": 1.1}, "accuracy": "high", "image": {"width": 16384, "height": 16384}}\
        """;

    private final JarProcess service;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<Integer, Integer> statuses = new ConcurrentHashMap<>();

    private LoadBenchmark(JarProcess service) {
        this.service = service;
    }

    public static void main(String[] arguments) throws Exception {
        // This client takes far less of the shared cores than java.net.http does.
        System.setProperty("http.maxConnections", "" + CLIENTS);
        String[] settings = Stream.concat(
                        Stream.of("umbra.warm-up=true", "umbra.limits.picture-pixels=300000000"),
                        IntStream.rangeClosed(0, CLIENTS)
                                .mapToObj(client -> "umbra.auth.keys.client" + client + "=" + key(client)))
                .toArray(String[]::new);
        Path data = Files.createTempDirectory(Path.of("target"), "load");
        try (SharedStorage shared = System.getenv("TEST_POSTGRES_URL") == null ? null : new SharedStorage();
                JarProcess service = JarProcess.start(
                        data,
                        List.of(JarProcess.VECTOR, HEAP),
                        shared == null ? settings : shared.settings(settings))) {
            service.awaitWarmUp();
            LoadBenchmark benchmark = new LoadBenchmark(service);
            try {
                benchmark.run(arguments.length == 0 ? 5 : Integer.parseInt(arguments[0]));
            } finally {
                benchmark.threads.shutdownNow();
            }
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private void run(int rounds) throws Exception {
        Api teacher = service.api().as(key(CLIENTS));
        teacher.run("/v1/renders", "{}");
        String large = teacher.submit("/v1/renders", LARGE);
        List<Future<String>> streams = new ArrayList<>();
        for (int i = 0; i < STREAMS; i++) {
            InputStream events = connect(CLIENTS, large + "/events").getInputStream();
            streams.add(threads.submit(() -> lastEvent(events)));
        }

        // What the clients keep is moved now, so that their own collector's pauses do not count as the service's.
        System.gc();
        System.out.println(
                "| Jobs so far | Jobs a second | Reads | Median (ms) | 99th percentile (ms) | Live heap (MB) |");
        System.out.println("|--:|--:|--:|--:|--:|--:|");
        List<Double> all = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            all.addAll(round(round));
        }

        assertThat(teacher.get(large).json().path("status").asString()).isEqualTo("running");
        assertThat(streams).noneMatch(Future::isDone);
        teacher.post(large + "/cancel", "").expect(200);
        for (Future<String> stream : streams) {
            assertThat(stream.get(1, TimeUnit.MINUTES)).contains("\"cancelled\"");
        }
        for (int client = 0; client < CLIENTS; client++) {
            assertThat(call(client, "/v1/jobs?status=succeeded&limit=1000", null)
                            .path("jobs"))
                    .hasSize(rounds * JOBS_A_ROUND);
        }
        System.out.printf(
                Locale.ROOT,
                "%nWith %s, every job succeeded and every stream saw the end. Answers by status: %s."
                        + " The 99th percentile of all reads is %.0f ms.%n",
                HEAP,
                statuses,
                Percentiles.at(all, 0.99));
    }

    private List<Double> round(int number) throws Exception {
        long start = System.nanoTime();
        List<Double> reads = new ArrayList<>();
        for (Future<List<Double>> client : threads.invokeAll(IntStream.range(0, CLIENTS)
                .<Callable<List<Double>>>mapToObj(client -> () -> work(client))
                .toList())) {
            reads.addAll(client.get());
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "| %,d | %.0f | %,d | %.1f | %.0f | %.0f |%n",
                number * CLIENTS * JOBS_A_ROUND,
                CLIENTS * JOBS_A_ROUND / seconds,
                reads.size(),
                Percentiles.median(reads),
                Percentiles.at(reads, 0.99),
                liveMegabytes());
        return reads;
    }

    /** Runs a caller's jobs one after another, and gives the milliseconds that each read of one took. */
    private List<Double> work(int client) throws IOException, InterruptedException {
        List<Double> reads = new ArrayList<>();
        Thread.sleep(client * POLL_MILLIS / CLIENTS);
        for (int i = 0; i < JOBS_A_ROUND; i++) {
            JsonNode job = call(client, "/v1/renders", SMALL);
            while (!job.has("finishedAt")) {
                Thread.sleep(POLL_MILLIS);
                long start = System.nanoTime();
                job = call(client, "/v1/jobs/" + job.path("id").asString(), null);
                reads.add((System.nanoTime() - start) / 1e6);
            }
        }
        return reads;
    }

    private JsonNode call(int client, String path, String body) throws IOException {
        HttpURLConnection connection = connect(client, path);
        if (body != null) {
            connection.setDoOutput(true);
            connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        }
        statuses.merge(connection.getResponseCode(), 1, Integer::sum);
        // It throws on any refusal or failure.
        try (InputStream response = connection.getInputStream()) {
            return JsonMapper.shared().readTree(response.readAllBytes());
        }
    }

    private HttpURLConnection connect(int client, String path) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + service.api().port() + path)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Authorization", "Bearer " + key(client));
        connection.setReadTimeout(120_000);
        return connection;
    }

    private static String lastEvent(InputStream events) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(events, StandardCharsets.UTF_8))) {
            return lines.lines().filter(line -> line.startsWith("data:")).reduce("", (earlier, later) -> later);
        }
    }

    /** What the heap holds after a full collection. */
    private double liveMegabytes() {
        Commands.run(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                "" + service.handle().pid(),
                "GC.run");
        return service.api().as(key(CLIENTS)).metric("jvm_gc_live_data_size_bytes") / 1e6;
    }

    private static String key(int client) {
        return "the-key-of-client-number-" + client;
    }
}
