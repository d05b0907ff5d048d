package umbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.JarProcess;
import umbra.testing.Servers;

/** The service on a small disk of its own. Mounting one takes root on Linux; without that, only CI insists. */
class FullDiskIT {
    private static final String TINY = "{\"image\": {\"width\": 32, \"height\": 18}}";
    private static final String MEGABYTES =
            "{\"image\": {\"width\": 640, \"height\": 480, \"samples\": 1}, \"formats\": [\"npz\"]}";

    @TempDir
    Path disk;

    @BeforeEach
    void mount() throws InterruptedException {
        boolean mounted = succeeds("mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", disk.toString());
        Servers.skipUnless(mounted, "Left out: a small disk cannot be mounted here");
    }

    @AfterEach
    void unmount() throws InterruptedException {
        succeeds("umount", disk.toString());
    }

    @Test
    void aFullDiskIsReportedAndOutlived() throws IOException {
        try (JarProcess service = JarProcess.start(disk.resolve("data"), JarProcess.QUICK_START)) {
            Api api = service.api();
            JsonNode kept = api.run("/v1/renders", TINY);
            JsonNode unwanted = api.run("/v1/renders", TINY);

            Path margin = Files.write(disk.resolve("margin"), new byte[300_000]);
            fill("first");
            Files.delete(margin);
            JsonNode failed = api.ended(api.submit("/v1/renders", MEGABYTES));
            assertThat(failed.at("/error/status").asInt(0)).as(failed::toString).isEqualTo(507);
            assertThat(failed.at("/error/detail").asString()).contains("disk is full");
            assertThat(failed.path("files")).isEmpty();

            fill("second");
            assertThat(api.post("/v1/renders", TINY).problem(507)).contains("disk is full");
            api.get("/actuator/health").expect(200);
            api.file(kept, "image.png");
            api.delete("/v1/jobs/" + unwanted.path("id").asString()).expect(204);

            Files.delete(disk.resolve("first"));
            api.file(api.run("/v1/renders", TINY), "image.png");
            assertThat(api.get("/v1/jobs").json().path("jobs")).hasSize(3);
        }
    }

    private void fill(String name) {
        assertThatIOException().isThrownBy(() -> Files.write(disk.resolve(name), new byte[16 << 20]));
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }
}
