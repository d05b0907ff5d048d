package umbra.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.Workers;
import umbra.engine.display.PixelFormat;
import umbra.engine.observation.Telescope;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngWriter;
import umbra.renders.Scenes;

/**
 * Measures observations beside plain pictures, from the scene to the PNG on one thread, and prints a table. Each figure
 * is that of the best run, and the runs take turns.
 */
public final class ObservationBenchmark {
    private static final int RUNS = 8;
    private static final double[] FREQUENCIES =
            IntStream.range(0, 100).mapToDouble(i -> 1e12 * Math.pow(1.1, i)).toArray();

    private ObservationBenchmark() {}

    public static void main(String[] arguments) {
        ObjectNode scene = (ObjectNode) JsonMapper.shared().readTree(Path.of("examples/benchmark.json"));
        System.out.printf(
                "JDK %s; the best of %d runs.%n%n| Scene | Plain | Polarised observation | Its speed | With a spectrum of 100 points |%n|---|--:|--:|--:|--:|%n",
                Runtime.version(), RUNS);
        compare("The benchmark scene", scene);
        compare("The default picture, with spin 0.9", (ObjectNode)
                JsonMapper.shared().readTree("{\"blackHole\": {\"spin\": 0.9}}"));
    }

    private static void compare(String name, ObjectNode request) {
        Scene plain = Scenes.of(request.toString());
        request.withObject("/disk").put("atmosphere", "scattering");
        request.putObject("observation").put("frequency", 5e14).put("polarization", true);
        Scene observed = Scenes.of(request.toString());

        double picture = Double.POSITIVE_INFINITY;
        double observation = Double.POSITIVE_INFINITY;
        double spectrum = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            picture = Math.min(picture, cpuSeconds(() -> writePng(plain)));
            observation = Math.min(observation, cpuSeconds(() -> writePng(observed)));
            spectrum = Math.min(
                    spectrum,
                    cpuSeconds(() -> new Telescope(observed, Kernel.fastest(), Workers.CALLER).spectrum(FREQUENCIES)));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f CPU-s | %.3f CPU-s | %.2f × plain | %.2f × the observation's time |%n",
                name,
                picture,
                observation,
                picture / observation,
                1 + spectrum / observation);
    }

    private static void writePng(Scene scene) {
        try {
            new PngWriter(
                            OutputStream.nullOutputStream(),
                            scene.image().width(),
                            scene.image().height(),
                            PixelFormat.RGB8,
                            List.of(),
                            Runnable::run)
                    .writeAll(new Renderer(scene, Outputs.PICTURE, Kernel.fastest(), Workers.CALLER)::render);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double cpuSeconds(Runnable work) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = thread.getCurrentThreadCpuTime();
        work.run();
        return (thread.getCurrentThreadCpuTime() - start) / 1e9;
    }
}
