package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import umbra.testing.Commands;
import umbra.testing.Servers;

/** The astronomers' programs that .ci/science-tools installs. Without one its test is left out, and only CI insists. */
public final class ScienceTools {
    private static final String MISSING = " is missing; .ci/science-tools installs it";

    private ScienceTools() {}

    /** Asserts that the script succeeds, and gives what it printed. */
    public static String python(String script, List<String> arguments) throws IOException {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache");
        Path python = Path.of(cache, "umbra", "science-tools", "bin", "python");
        Servers.skipUnless(Files.isExecutable(python), "A Python with astropy and matplotlib" + MISSING);
        return run(List.of(python.toString(), script), arguments);
    }

    /** Asserts that it finds no error in the files, and nothing to warn of. */
    public static void fitsverify(List<String> files) throws IOException {
        Optional<Path> program = Commands.onPath("fitsverify");
        Servers.skipUnless(program.isPresent(), "fitsverify" + MISSING);
        assertThat(run(List.of(program.orElseThrow().toString(), "-q"), files).lines())
                .hasSameSizeAs(files)
                .allMatch(line -> line.startsWith("verification OK"));
    }

    private static String run(List<String> program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
        builder.environment().put("no_proxy", "*");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as(() -> command + " printed " + printed)
                .isZero();
        return printed;
    }
}
