package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import umbra.engine.Reference;
import umbra.testing.JarProcess;

class ScalarKernelIT {

    @Test
    void theJarAloneMeetsTheReferenceAndSaysHowToGoFaster(@TempDir Path data) throws IOException {
        try (JarProcess service = JarProcess.start(data, List.of("-Dumbra.warm-up=true"))) {
            Reference.views().forEach(scene -> ReferenceRays.check(service.api(), scene, "scalar"));

            assertThat(service.log()).contains("--add-modules=jdk.incubator.vector");
        }
    }
}
