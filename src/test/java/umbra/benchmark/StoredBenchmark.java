package umbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.JarProcess;
import umbra.testing.SharedStorage;

/**
 * What submitting and listing cost with 100 stored jobs and with 100,000, all of one caller. With
 * {@code .ci/with-servers} before it, it runs on PostgreSQL and S3.
 */
public final class StoredBenchmark {
    private static final String SMALL = "{\"image\": {\"width\": 8, \"height\": 8}}";
    private static final int TIMES = 200;
    private static final List<String> LISTS =
            List.of("", "?status=succeeded", "?kind=render", "?status=failed", "?kind=orbit&status=succeeded");

    private StoredBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "stored");
        try (SharedStorage shared = System.getenv("TEST_POSTGRES_URL") == null ? null : new SharedStorage();
                JarProcess service = JarProcess.start(
                        data, List.of(JarProcess.VECTOR), shared == null ? new String[0] : shared.settings())) {
            JdbcClient sql = shared != null
                    ? shared.sql()
                    : JdbcClient.create(new DriverManagerDataSource("jdbc:sqlite:" + data.resolve("umbra.db")));
            Api api = service.api();
            String model = api.run("/v1/renders", SMALL).path("id").asString();
            copy(sql, model, 2, 100);
            // The first two only warm the JIT.
            measure(api);
            measure(api);
            Map<String, Double> few = measure(api);
            copy(sql, model, 101, 100_000);
            Map<String, Double> many = measure(api);

            System.out.println("| Median (ms) | 100 jobs | 100,000 jobs |\n|---|--:|--:|");
            few.forEach((name, millis) ->
                    System.out.printf(Locale.ROOT, "| `%s` | %.1f | %.1f |%n", name, millis, many.get(name)));
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private static Map<String, Double> measure(Api api) {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int i = 0; i < TIMES; i++) {
            String key = UUID.randomUUID().toString();
            String job = timed(
                            times,
                            "POST /v1/renders",
                            () -> api.unchecked("POST", "/v1/renders", SMALL, "Idempotency-Key", key))
                    .expect(202)
                    .header("Location");
            api.ended(job);
            api.delete(job).expect(204);
            for (String query : LISTS) {
                timed(times, "GET /v1/jobs" + query, () -> api.unchecked("GET", "/v1/jobs" + query, ""))
                        .expect(200);
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        times.forEach((name, all) -> medians.put(name, Percentiles.median(all)));
        return medians;
    }

    private static ApiResponse timed(Map<String, List<Double>> times, String name, Supplier<ApiResponse> call) {
        long start = System.nanoTime();
        ApiResponse response = call.get();
        times.computeIfAbsent(name, unused -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
        return response;
    }

    /** Copies a finished job's row, since running so many would take a quarter of an hour. */
    private static void copy(JdbcClient sql, String model, int first, int last) {
        sql.sql("""
            with recursive numbers(n) as (select %d union all select n + 1 from numbers where n < %d)
            insert into jobs (id, owner, kind, status, lane, parts, created_at, finished_at, expires_at,
                              idempotency_key, request, warnings, result, files)
            select substr(id, 1, 29) || (1000000 + n), owner, kind, status, lane, parts, created_at - n, finished_at,
                   expires_at, 'key-' || n, request, warnings, result, files
            from jobs, numbers where id = ?\
            """.formatted(first, last)).param(model).update();
    }
}
