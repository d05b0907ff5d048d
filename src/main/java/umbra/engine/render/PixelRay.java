package umbra.engine.render;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import umbra.engine.Progress;
import umbra.engine.geodesic.Integration;
import umbra.engine.geodesic.Method;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Kernel;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayEnds;
import umbra.engine.trace.RayPath;

/** The ray through one pixel's centre, replayed alone. Its values are those in the layers of the whole picture. */
public final class PixelRay {
    /** The fast tracer takes only a few long steps, so its path is drawn by this. */
    private static final Integration FOR_THE_PATH = Integration.adaptive(Method.CARTER, Integration.DEFAULT_TOLERANCE);

    private final Scene scene;
    private final Probe probe;
    private final RayEnds ends;

    public PixelRay(Scene scene, int column, int row, Kernel kernel) {
        this.scene = scene;
        probe = new Probe(scene.tracer(kernel), 1, Progress.NONE);
        Film film = scene.film();
        ends = probe.traceBlock(new Viewport(scene.camera(), film.width(), film.height()), column, row, 1, 1);
        probe.addDelays();
    }

    public Fate fate() {
        return ends.fate(0);
    }

    /** NaN where the layer does not apply. */
    public double value(Layer layer, Units units) {
        return layer.of(ends, 0, scene.disk(), units);
    }

    /** Points (x, y, z) from the camera to the ray's end. */
    public List<double[]> path() {
        if (!scene.lensing()) {
            return straightPath();
        }
        Integration integration = Objects.requireNonNullElse(scene.integration(), FOR_THE_PATH);
        return RayPath.of(scene.stage(), integration, probe.rays(), Progress.NONE).stream()
                .map(point -> point.cartesian(scene.spacetime().spin()))
                .toList();
    }

    private List<double[]> straightPath() {
        Observer eye = scene.stage().observer();
        double[] start = new Position(eye.radius(), eye.sinTheta(), eye.cosTheta(), eye.azimuth()).cartesian(0);
        double[] end = new double[3];
        ends.direction(0, end, 0);
        double sky = scene.skyRadius();
        Arrays.setAll(end, axis -> Double.isFinite(sky) ? sky * end[axis] : start[axis] + 3 * eye.radius() * end[axis]);
        return List.of(start, end);
    }
}
