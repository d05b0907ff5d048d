package umbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import umbra.testing.Commands;
import umbra.testing.JarProcess;

/**
 * Times the way to "Umbra listens on" for two commits, in alternating runs: {@code bench/run start OTHER [RUNS]}. Each
 * run clones the repository, so it measures HEAD and not the working tree.
 */
public final class StartBenchmark {
    private final String commit;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

    private StartBenchmark(String commit) {
        this.commit = commit;
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            System.err.println("Usage: bench/run start COMMIT [RUNS], where COMMIT is the one to compare HEAD with");
            System.exit(2);
        }
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        StartBenchmark other = new StartBenchmark(arguments[0]);
        StartBenchmark head = new StartBenchmark("HEAD");
        for (int run = 0; run < runs; run++) {
            other.measure();
            head.measure();
        }
        System.out.printf(
                "JDK %s; the medians of %d runs.%n%n| What | %s | HEAD | Ratio |%n|---|--:|--:|--:|%n",
                Runtime.version(), runs, other.commit);
        head.seconds.forEach((what, times) -> {
            double before = Percentiles.median(other.seconds.get(what));
            double now = Percentiles.median(times);
            System.out.printf(Locale.ROOT, "| %s | %.2f s | %.2f s | %.2f |%n", what, before, now, now / before);
        });
    }

    private void measure() throws IOException {
        Path clone = Files.createTempDirectory("umbra-start");
        try {
            Commands.run("git", "clone", "--quiet", "--no-checkout", ".", clone.toString());
            Commands.run("git", "-C", clone.toString(), "checkout", "--quiet", "--detach", commit);
            timeMaven(clone);
            String pom = clone.resolve("pom.xml").toString();
            Commands.run("mvn", "--quiet", "--file", pom, "-Dquick", "-Dmaven.test.skip", "package");
            timeJar(clone);
        } finally {
            FileSystemUtils.deleteRecursively(clone);
        }
    }

    private void timeMaven(Path clone) throws IOException {
        long start = System.nanoTime();
        try (JarProcess maven = launch(clone, "mvn", "--batch-mode", "spring-boot:run")) {
            record("From a fresh clone, `mvn spring-boot:run`", start);
            maven.handle().descendants().forEach(ProcessHandle::destroyForcibly);
        }
        FileSystemUtils.deleteRecursively(clone.resolve("data"));
    }

    private void timeJar(Path clone) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long start = System.nanoTime();
        try (JarProcess service = launch(clone, java, JarProcess.VECTOR, "-jar", "target/umbra.jar")) {
            record("From `java -jar`", start);
            service.api().runUnchecked("/v1/renders", "{}");
            record("The same, to the default picture asked for at once", start);
        }
    }

    private static JarProcess launch(Path clone, String... command) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command).directory(clone.toFile());
        process.environment().put("SERVER_PORT", "0");
        return JarProcess.start(process);
    }

    private void record(String what, long start) {
        seconds.computeIfAbsent(what, unused -> new ArrayList<>()).add((System.nanoTime() - start) / 1e9);
    }
}
