package umbra.sample;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** The service with a kind of job that only tests have. */
public final class Samples {
    public static final String ROUTE = "/v1/samples";

    static final String PROFILE = "samples";

    private Samples() {}

    /** The shared service that has sample jobs and these settings. */
    public static TestServer server(String... settings) {
        return TestServer.shared(Stream.concat(Stream.of("spring.profiles.active=" + PROFILE), Stream.of(settings))
                .toArray(String[]::new));
    }

    /** What a sample job writes to {@code image.png}. */
    public static byte[] bytes(long seed, int count) {
        byte[] bytes = new byte[count];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    public static String status(Api api, String job) {
        return api.get(job).expect(200).json().path("status").asString();
    }

    /** Submits a job that would compute for ten minutes, and gives its address once it runs. */
    public static String startLongJob(Api api, double work) {
        String job = api.submit(ROUTE, "{\"seconds\": 600, \"work\": " + work + "}");
        await().pollInterval(Duration.ofMillis(10)).until(() -> status(api, job).equals("running"));
        return job;
    }

    public static void deleteAllJobs(Api api) {
        for (JsonNode job : api.get("/v1/jobs?limit=1000").json().path("jobs")) {
            api.delete("/v1/jobs/" + job.path("id").asString());
        }
    }
}
