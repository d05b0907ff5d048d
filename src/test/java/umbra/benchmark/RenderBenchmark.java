package umbra.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Workers;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;
import umbra.testing.JarProcess;

/**
 * Measures the tracer and whole render jobs beside Gyoto, and prints the table of docs/performance.md. Each figure is
 * that of the best run, Gyoto's too, because neighbours on a shared machine only ever add time.
 */
public final class RenderBenchmark {

    private static final int RUNS = 10;
    private static final int STARTS = 4;
    private static final String FULL_FRAME = """
        {"blackHole": {"spin": 0.95, "charge": 0.3, "cosmologicalConstant": 3e-4},
         "camera": {"distance": 20, "fov": 60}, "image": {"width": 1024, "height": 1024}}\
        """;
    private static final String PLAIN = """
        {"sky": {"source": "black"}, "image": {"samples": 1, "bloom": 0}}\
        """;

    /** A scene on one thread, with the redshift of each pixel as Gyoto gives it, but no picture. */
    private static final class Trace {
        private static final Outputs REDSHIFT = new Outputs(false, Set.of(Layer.REDSHIFT), Units.GEOMETRIC);

        private final Scene scene;
        private final Kernel kernel;
        private double speed;
        private double bytesPerRay;

        Trace(String request, Kernel kernel) {
            scene = Scenes.of(request);
            this.kernel = kernel;
        }

        void measure() {
            ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            double pixels = (double) scene.image().width() * scene.image().height();
            long allocated = thread.getCurrentThreadAllocatedBytes();
            long start = thread.getCurrentThreadCpuTime();
            new Renderer(scene, REDSHIFT, kernel, Workers.CALLER).render(band -> {});
            speed = Math.max(speed, pixels * 1e9 / (thread.getCurrentThreadCpuTime() - start));
            bytesPerRay = (thread.getCurrentThreadAllocatedBytes() - allocated) / pixels;
        }
    }

    private record Times(double cpu, double clock) {
        static Times median(List<Times> runs) {
            return new Times(
                    Percentiles.median(runs.stream().map(Times::cpu).toList()),
                    Percentiles.median(runs.stream().map(Times::clock).toList()));
        }

        Times min(Times other) {
            return new Times(Math.min(cpu, other.cpu), Math.min(clock, other.clock));
        }
    }

    private RenderBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        ObjectNode scene = (ObjectNode) JsonMapper.shared().readTree(Path.of("examples/benchmark.json"));
        System.out.printf(
                "JDK %s, %d cores; the best of %d runs.%n%n| What | Measured | Ratio |%n|---|--:|--:|%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), RUNS);
        double gyoto = tracerBesideGyoto(scene);
        double first = Double.POSITIVE_INFINITY;
        for (int start = 1; start <= STARTS; start++) {
            Path data = Files.createTempDirectory(Path.of("target"), "benchmark");
            try (JarProcess service = JarProcess.start(data, List.of(JarProcess.VECTOR, "-Dumbra.warm-up=true"))) {
                service.awaitWarmUp();
                first = Math.min(first, once(service, "{}").clock());
                if (start == STARTS) {
                    defaultLook(service, first);
                    wholeJobs(service, scene, gyoto);
                    twoCores(service, scene.toString());
                }
            } finally {
                FileSystemUtils.deleteRecursively(data);
            }
        }
    }

    /** Gives the speed of Gyoto's best run. */
    private static double tracerBesideGyoto(ObjectNode scene) throws IOException, InterruptedException {
        Trace vector = new Trace(scene.toString(), Kernel.VECTOR);
        Trace scalar = new Trace(scene.toString(), Kernel.SCALAR);
        Trace high = new Trace(scene.deepCopy().put("accuracy", "high").toString(), Kernel.VECTOR);
        Trace full = new Trace(FULL_FRAME, Kernel.VECTOR);
        // They take turns, so that a shared machine's slow spells fall on all alike.
        double gyoto = 0;
        for (int run = 0; run < RUNS; run++) {
            gyoto = Math.max(gyoto, Gyoto.pixelsPerCpuSecond());
            for (Trace trace : List.of(vector, high, full, scalar)) {
                trace.measure();
            }
        }
        row("Gyoto", rate(gyoto), "1");
        double standard = vector.speed;
        row("The tracer alone", rate(standard), times(standard / gyoto) + " Gyoto");
        row(
                "The scalar kernel",
                rate(scalar.speed),
                "the vector one is " + times(standard / scalar.speed) + " as fast");
        row("Allocation, the band of results included", format("%.1f bytes a ray", vector.bytesPerRay), "");
        row("`accuracy: high`", rate(high.speed), times(high.speed / standard) + " `standard`");
        row(
                "A charged hole with Λ that fills the frame",
                rate(full.speed),
                times(full.speed / standard) + " the benchmark scene");
        return gyoto;
    }

    private static void defaultLook(JarProcess service, double first) {
        Times look = best(service, "{}");
        row("The first 1280 × 720 picture", seconds(first), times(first / look.clock()) + " a warm one");
        row("A warm one", seconds(look.clock()), "");
        double plain = best(service, PLAIN).cpu();
        row("The default look", format("%.2f CPU-s", look.cpu()), times(look.cpu() / plain) + " one plain ray a pixel");

        // The default hole has no spin, so half its rays are reflected. The least roll prevents that.
        String roll = "{\"camera\": {\"roll\": 1e-9}";
        double rolled = best(service, roll + "}").cpu();
        double rolledPlain = best(service, roll + ", " + PLAIN.substring(1)).cpu();
        row("The same without symmetry", format("%.2f CPU-s", rolled), times(rolled / rolledPlain) + " likewise");
        double cinema = best(service, "{\"look\": \"cinema\"}").cpu();
        row("`look: cinema`", format("%.2f CPU-s", cinema), times(cinema / look.cpu()) + " `plain`");
        double rolledCinema = best(service, roll + ", \"look\": \"cinema\"}").cpu();
        row(
                "The same without symmetry",
                format("%.2f CPU-s", rolledCinema),
                times(rolledCinema / rolled) + " likewise");
    }

    private static void wholeJobs(JarProcess service, ObjectNode scene, double gyoto) {
        int side = scene.at("/image/width").asInt();
        Times whole = best(service, scene.toString());
        double speed = side * side / whole.cpu();
        row("The whole job, from POST to stored PNG", rate(speed), times(speed / gyoto) + " Gyoto");

        ObjectNode large = scene.deepCopy();
        long largeSide = Math.round(side * Math.sqrt(10));
        large.withObject("/image").put("width", largeSide).put("height", largeSide);
        double tenfold = best(service, large.toString()).clock();
        row("Ten times the pixels, by the clock", seconds(tenfold), times(tenfold / whole.clock()) + " the time");
    }

    /** The medians of runs that take turns. Best runs would favour one core, which is left in peace more often than two. */
    private static void twoCores(JarProcess service, String request) throws IOException, InterruptedException {
        List<Times> onOne = new ArrayList<>();
        List<Times> onTwo = new ArrayList<>();
        for (int run = 0; run < 3 * RUNS; run++) {
            onOne.add(pinned(service, "0", request));
            onTwo.add(pinned(service, "0,1", request));
        }
        Times one = Times.median(onOne);
        Times two = Times.median(onTwo);
        row("Two cores, by the clock", seconds(two.clock()), times(one.clock() / two.clock()) + " as fast as one");
        row(
                "Two cores, by their work",
                format("%.0f%% busy", 50 * two.cpu() / two.clock()),
                times(two.cpu() / one.cpu()) + " the CPU time of one");
    }

    private static Times pinned(JarProcess service, String cores, String request)
            throws IOException, InterruptedException {
        Process taskset = new ProcessBuilder(
                        "taskset",
                        "-a",
                        "-p",
                        "-c",
                        cores,
                        Long.toString(service.handle().pid()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (taskset.waitFor() != 0) {
            throw new IllegalStateException("taskset could not pin the service to the cores " + cores);
        }
        return once(service, request);
    }

    private static Times best(JarProcess service, String request) {
        return Stream.generate(() -> once(service, request))
                .limit(RUNS)
                .reduce(Times::min)
                .orElseThrow();
    }

    /** The CPU time is the whole service's, with its compiler, its collector and its database. */
    private static Times once(JarProcess service, String request) {
        long cpu = service.cpuTime().toNanos();
        long start = System.nanoTime();
        service.api().runUnchecked("/v1/renders", request);
        return new Times((service.cpuTime().toNanos() - cpu) / 1e9, (System.nanoTime() - start) / 1e9);
    }

    private static void row(String what, String measured, String ratio) {
        System.out.printf("| %s | %s | %s |%n", what, measured, ratio);
    }

    private static String rate(double pixelsPerSecond) {
        return format("%,.0f pixels per CPU-s", pixelsPerSecond);
    }

    private static String seconds(double seconds) {
        return format("%.2f s", seconds);
    }

    private static String times(double ratio) {
        return ratio < 100 ? format("%.2f ×", ratio) : format("%,.0f ×", ratio);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be a dependency for this alone.
    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
