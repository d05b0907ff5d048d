package umbra.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngWriter;
import umbra.renders.Scenes;

/** Redoes the timings of pictures in Garnier 2023, and prints the figures of docs/performance.md. */
public final class PaperBenchmark {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final List<Integer> SIDES = List.of(10, 14, 20, 30);

    /** A preset by a method, with the paper's time and exponent for it. */
    private record Case(String preset, String method, String paperSeconds, String paperExponent) {

        /** One ray a pixel, as in the paper. */
        Scene scene(int side) {
            try (InputStream file = Case.class.getResourceAsStream("/presets/render/" + preset + ".json")) {
                ObjectNode request =
                        (ObjectNode) JsonMapper.shared().readTree(file).get("request");
                request.put("method", method)
                        .putObject("image")
                        .put("width", side)
                        .put("height", side)
                        .put("samples", 1);
                return Scenes.of(request.toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final List<Case> WITH_SPIN = List.of(
            new Case("paper-spin-high", "auto", "", ""),
            new Case("paper-method-carter", "carter", "190", "1.02"),
            new Case("paper-method-hamilton", "hamilton", "887", "1.05"),
            new Case("paper-method-euler-lagrange", "euler-lagrange", "1,116", "1.05"),
            new Case("paper-method-verlet", "verlet", "690", "1.02"),
            new Case("paper-method-stormer-verlet", "stormer-verlet", "2,391", "1.01"),
            new Case("paper-method-symplectic-euler-q", "symplectic-euler-q", "1,198", "1.01"),
            new Case("paper-method-symplectic-euler-q", "symplectic-euler-p", "", ""));
    private static final List<Case> WITHOUT_SPIN = List.of(
            new Case("paper-no-spin-carter", "carter", "521", "1.03"),
            new Case("paper-no-spin-carter", "polar", "", ""),
            new Case("paper-no-spin-weierstrass", "weierstrass", "32", "0.80"));

    private final Workers workers;

    private PaperBenchmark(Workers workers) {
        this.workers = workers;
    }

    public static void main(String[] arguments) {
        ExecutorService threads = Executors.newFixedThreadPool(CORES);
        try {
            new PaperBenchmark(new Workers(threads, CORES, Progress.NONE)).run();
        } finally {
            threads.shutdown();
        }
    }

    private void run() {
        System.out.printf("JDK %s, %d cores, the %s kernel.%n", Runtime.version(), CORES, Kernel.fastest());
        Case auto = WITH_SPIN.get(0);
        double[] runs =
                DoubleStream.generate(() -> seconds(auto.scene(600))).limit(15).toArray();
        double fast = DoubleStream.of(runs).skip(10).sorted().toArray()[2];
        // All are warmed before any is timed, since they share code that the compiler specialises.
        WITH_SPIN.forEach(each -> seconds(each.scene(30)));
        WITHOUT_SPIN.forEach(each -> seconds(each.scene(30)));

        System.out.printf("%n| 600 × 600 | Seconds | In the paper |%n|---|---|---|%n| `auto` | %.2f | |%n", fast);
        System.out.printf(
                "| `carter` | %.1f | 5,200 |%n", seconds(WITH_SPIN.get(1).scene(600)));
        print("With spin, 100 × 100", WITH_SPIN, 100);
        print("Without spin, 240 × 240", WITHOUT_SPIN, 240);
    }

    private void print(String title, List<Case> cases, int side) {
        System.out.printf(
                "%n| %s | Seconds | In the paper | Milliseconds of one core at sides %s | Exponent | In the paper |%n",
                title, SIDES);
        System.out.println("|---|---|---|---|---|---|");
        for (Case each : cases) {
            double seconds = seconds(each.scene(side));
            double[] small = SIDES.stream()
                    .mapToDouble(pixels -> coreSeconds(each.scene(pixels)))
                    .toArray();
            System.out.printf(
                    "| `%s` | %.3g | %s | %s | %.2f | %s |%n",
                    each.method(),
                    seconds,
                    each.paperSeconds(),
                    DoubleStream.of(small)
                            .mapToObj(time -> "%.3g".formatted(1000 * time))
                            .collect(Collectors.joining(", ")),
                    exponent(small),
                    each.paperExponent());
        }
    }

    /** The slope of log time against log pixels, by least squares. */
    private static double exponent(double[] times) {
        double[] logPixels =
                SIDES.stream().mapToDouble(side -> 2 * Math.log(side)).toArray();
        double mean = DoubleStream.of(logPixels).average().orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < times.length; i++) {
            covariance += (logPixels[i] - mean) * Math.log(times[i]);
            variance += (logPixels[i] - mean) * (logPixels[i] - mean);
        }
        return covariance / variance;
    }

    private double seconds(Scene scene) {
        long start = System.nanoTime();
        render(scene, workers);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The best of five runs. */
    private static double coreSeconds(Scene scene) {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            render(scene, Workers.CALLER);
            best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return best / 1e9;
    }

    /** To a finished PNG. */
    private static void render(Scene scene, Workers workers) {
        try {
            PngWriter png = new PngWriter(
                    OutputStream.nullOutputStream(),
                    scene.image().width(),
                    scene.image().height(),
                    Runnable::run);
            png.writeAll(new Renderer(scene, Outputs.PICTURE, Kernel.fastest(), workers)::render);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
