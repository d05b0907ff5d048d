package umbra.skies.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import umbra.web.problem.ProblemException;

/** How the tools are run, with other programs in their place. */
@EnabledOnOs(OS.LINUX)
class HeifDecoderTest {
    private static final long MEMORY = 64 << 20;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    @Test
    void aMissingToolIsNamed() {
        assertThatThrownBy(() -> HeifDecoder.run(folder, MEMORY, MINUTE, "umbra-no-such-tool"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("libheif", "heif-convert", "PATH", "JPEG");
    }

    @Test
    void aToolHasLimitsOfMemoryAndTime() throws IOException {
        assertThat(HeifDecoder.run(folder, MEMORY, MINUTE, "sh", "-c", "ulimit -d"))
                .isEqualTo("65536");
        assertThatThrownBy(() -> HeifDecoder.run(folder, MEMORY, Duration.ofMillis(50), "sleep", "60"))
                .hasMessageContaining("did not end");
    }

    @Test
    void aFileNameIsNoShellCode() throws IOException {
        assertThat(HeifDecoder.run(folder, MEMORY, MINUTE, "echo", "a b; $(pwd)"))
                .isEqualTo("a b; $(pwd)");
    }
}
