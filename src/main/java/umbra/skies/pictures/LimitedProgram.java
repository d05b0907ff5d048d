package umbra.skies.pictures;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import umbra.formats.Subprocess;
import umbra.web.problem.ProblemException;

/** Runs a program that decodes an upload, within limits of memory and time. */
final class LimitedProgram {
    private LimitedProgram() {}

    /**
     * Returns what it printed. Java cannot limit a process's memory, so a shell does. The arguments reach it as data, not
     * as its script.
     *
     * @param missing what the caller is told if the program is not installed
     */
    static String run(Path folder, long memory, Duration timeout, String missing, String... arguments)
            throws IOException {
        String script = "ulimit -d " + (memory >> 10) + "; exec \"$0\" \"$@\"";
        List<String> command = Stream.concat(Stream.of("/bin/sh", "-c", script), Stream.of(arguments))
                .toList();
        try (Subprocess tool = new Subprocess(arguments[0], command, folder)) {
            return tool.finish(timeout);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).matches("(?s)(Cannot run program|\\S+ ended with 127).*")) {
                throw ProblemException.invalid("", missing);
            }
            throw e;
        }
    }
}
