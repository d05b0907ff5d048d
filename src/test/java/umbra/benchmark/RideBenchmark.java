package umbra.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import umbra.engine.Workers;
import umbra.engine.camera.Motion;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

/**
 * Measures moving cameras beside one at rest, on one thread. Each figure is that of the best run.
 */
public final class RideBenchmark {

    private static final int RUNS = Integer.getInteger("runs", 10);
    private static final Outputs REDSHIFT = new Outputs(false, Set.of(Layer.REDSHIFT), Units.GEOMETRIC);

    private static final String SCENE = """
        {"blackHole": {"spin": 0.9}, "disk": {"outerRadius": 12}, "image": {"width": 640, "height": 360, "samples": 4},
         "camera": {%s}}""";

    private static final String PLACE = "'fov': 90, 'distance': 20, 'inclination': 75";
    private static final String FALL =
            "'ride': {'start': {'r': 20, 'theta': 1.309, 'velocity': {'r': -0.3, 'phi': 0.05}}, 'properTime': %s}";

    private static final class Row {
        private final String name;
        private final Scene scene;
        private double tracer;
        private double picture;

        Row(String name, String camera) {
            this.name = name;
            scene = Scenes.of(SCENE.formatted(camera));
        }

        void measure() {
            tracer = Math.max(tracer, speed(REDSHIFT));
            picture = Math.max(picture, speed(Outputs.PICTURE));
        }

        private double speed(Outputs outputs) {
            ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long start = thread.getCurrentThreadCpuTime();
            new Renderer(scene, outputs, Kernel.VECTOR, Workers.CALLER).render(band -> {});
            return 1e9 * scene.image().width() * scene.image().height() / (thread.getCurrentThreadCpuTime() - start);
        }
    }

    private RideBenchmark() {}

    public static void main(String[] arguments) {
        List<Row> rows = List.of(
                new Row("At rest", PLACE),
                new Row("With a velocity of 0.3 c", PLACE + ", 'velocity': {'phi': 0.3}"),
                new Row(
                        "On an orbit",
                        "'ride': {'start': {'elements': {'periapsis': 20, 'inclination': 15}}, 'properTime': 130}"),
                new Row("Inside the horizon", "'fov': 140, " + FALL.formatted(timeAt(1.2))),
                new Row("Inside, the whole sphere", "'projection': 'equirectangular', " + FALL.formatted(timeAt(1.2))),
                new Row(
                        "Near the ride's end, the whole sphere",
                        "'projection': 'equirectangular', " + FALL.formatted(timeAt(0.65))));
        // They take turns, so that a shared machine's slow spells fall on all alike.
        for (int run = 0; run < RUNS; run++) {
            rows.forEach(Row::measure);
        }
        System.out.printf("JDK %s; pixels per CPU-s, the best of %d runs.%n%n", Runtime.version(), RUNS);
        System.out.printf(
                "| The camera | r | The tracer alone | Ratio | The picture | Ratio |%n|---|--:|--:|--:|--:|--:|%n");
        Row atRest = rows.get(0);
        for (Row row : rows) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3g | %,.0f | %.2f × | %,.0f | %.2f × |%n",
                    row.name,
                    row.scene.camera().distance(),
                    row.tracer,
                    row.tracer / atRest.tracer,
                    row.picture,
                    row.picture / atRest.picture);
        }
    }

    private static double timeAt(double r) {
        return ((Motion.Ride)
                        Scenes.of(SCENE.formatted(FALL.formatted(0))).camera().motion())
                .path()
                .timeOfApproach(r);
    }
}
