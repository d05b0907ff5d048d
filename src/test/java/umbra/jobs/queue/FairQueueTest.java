package umbra.jobs.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static umbra.sample.Samples.ROUTE;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.AuthServer;

/** In the large lane one job runs at a time, so the order in which jobs start is the order of the queue. */
class FairQueueTest {
    private static final String LARGE = "{\"work\": 40, \"seconds\": 0.001}";

    private final Api first = AuthServer.newCaller(AuthServer.server());
    private final Api second = AuthServer.newCaller(AuthServer.server());
    private final Api third = AuthServer.newCaller(AuthServer.server());

    @Test
    void callersTakeTurnsAndEachOnesJobsKeepTheirOrder() {
        String blocker = Samples.startLongJob(first, 40);
        Map<String, Supplier<JsonNode>> jobs = new LinkedHashMap<>();
        submit(first, "a", 6, jobs);
        submit(second, "b", 3, jobs);
        first.delete(blocker).expect(204);

        assertThat(inOrderOfStart(jobs)).containsExactly("b1", "a1", "b2", "a2", "b3", "a3", "a4", "a5", "a6");
    }

    @Test
    void aCallerWhoComesLateGetsNoCreditForTheTimeBefore() {
        String blocker = Samples.startLongJob(third, 40);
        submit(first, "early", 4, new HashMap<>());
        String pause = first.submit(ROUTE, "{\"work\": 40, \"seconds\": 600}");
        Map<String, Supplier<JsonNode>> jobs = new LinkedHashMap<>();
        submit(first, "a", 3, jobs);
        third.delete(blocker).expect(204);
        await().until(() -> Samples.status(first, pause).equals("running"));
        submit(second, "b", 3, jobs);
        first.delete(pause).expect(204);

        assertThat(inOrderOfStart(jobs)).containsExactly("b1", "a1", "b2", "a2", "b3", "a3");
    }

    private static void submit(Api caller, String name, int count, Map<String, Supplier<JsonNode>> jobs) {
        for (int i = 1; i <= count; i++) {
            String job = caller.submit(ROUTE, LARGE);
            jobs.put(name + i, () -> caller.ended(job));
        }
    }

    private static List<String> inOrderOfStart(Map<String, Supplier<JsonNode>> jobs) {
        Map<Instant, String> byStart = new TreeMap<>();
        jobs.forEach((name, job) ->
                byStart.put(Instant.parse(job.get().path("startedAt").asString()), name));
        return List.copyOf(byStart.values());
    }
}
