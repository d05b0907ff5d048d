package umbra.engine.render;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Tile;
import umbra.engine.disk.Disk;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.observation.Telescope;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.Fate;
import umbra.engine.trace.LorentzBoost;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoPath;
import umbra.engine.trace.reference.MethodTracer;
import umbra.engine.trace.reference.RayPath;

/** The ray through one pixel's centre, replayed alone. Its values are those in the layers of the whole picture. */
public final class PixelRay {
    /** The fast tracer takes only a few long steps, so its path is drawn by this. */
    private static final Integration FOR_THE_PATH = Integration.adaptive(Method.CARTER, Integration.DEFAULT_TOLERANCE);

    /** For a camera at infinity, one this many times as far as the path is drawn stands in. */
    private static final double STAND_IN = 1e7;

    /** Its disk ends the ray at the first hit. */
    private final Scene scene;

    private final Scene wholeScene;
    private final Progress progress;
    private final RayBatch batch;
    private final RayHits hits;
    private final Tile pixel;
    private final Kernel kernel;

    public PixelRay(Scene scene, int column, int row, Kernel kernel, Progress progress) {
        this.progress = progress;
        Disk disk = scene.disk();
        this.scene = disk == null ? scene : scene.withDisk(disk.upToFirstHit());
        wholeScene = scene;
        this.kernel = kernel;
        pixel = new Tile(column, row, 1, 1, 0);
        batch = new RayBatch(this.scene, kernel, 1, progress);
        hits = batch.traceTile(scene.viewport(), pixel);
    }

    public Fate fate() {
        return hits.fate(0);
    }

    /** NaN where the layer does not apply. */
    public double value(Layer layer, Units units) {
        double[] value = new double[1];
        new LayerValues(scene, Set.of(layer), units).read(layer, hits, batch, value);
        return value[0];
    }

    /** The pixel as an image of its own, before any beam. Null without an observation. */
    public @Nullable StokesImage observed() {
        return scene.observation() == null
                ? null
                : new Telescope(wholeScene, kernel, new Workers(Runnable::run, 1, progress))
                        .measure(pixel, true)
                        .image();
    }

    /** Points (x, y, z) from the camera to the ray's end. None for a pixel without a ray. */
    public List<double[]> path() {
        if (fate() == Fate.OUTSIDE) {
            return List.of();
        }
        boolean atInfinity = scene.camera().isAtInfinity();
        if (!atInfinity && !scene.lensing()) {
            return straightPath();
        }
        List<Position> path = atInfinity ? pathFromInfinity() : lensedPath();
        return path.stream()
                .map(point -> point.cartesian(scene.spacetime().spin()))
                .toList();
    }

    private List<Position> lensedPath() {
        TraceGeometry geometry = scene.geometry();
        if (geometry.observer().isIngoing()) {
            double far = Double.isFinite(scene.skyRadius())
                    ? scene.skyRadius()
                    : 2 * MethodTracer.radiiFollowed(geometry).max();
            return MinoPath.of(geometry, batch.rays(), hits, far);
        }
        Rays atRest = batch.rays();
        if (scene.camera().isMoving()) {
            atRest = new Rays(1);
            new LorentzBoost(scene.spacetime(), geometry.observer()).addRayAtRest(batch.rays(), 0, atRest);
        }
        Integration integration =
                scene.method() instanceof TraceMethod.Reference reference ? reference.integration() : FOR_THE_PATH;
        return RayPath.of(geometry.atRest(), integration, atRest, progress);
    }

    private List<Position> pathFromInfinity() {
        double alpha = batch.rays().right(0);
        double beta = batch.rays().up(0);
        Disk disk = scene.disk();
        double cut = 2
                * Math.max(
                        Math.hypot(alpha, beta),
                        Math.max(10, disk == null ? 0 : disk.radii().max()));
        Camera camera = scene.camera();
        Observer observer =
                Observer.hovering(scene.spacetime(), STAND_IN * cut, camera.inclination(), camera.azimuth());
        Rays ray = new Rays(1);
        observer.addEquivalentRay(scene.geometry().observer(), batch.rays(), 0, ray);
        TraceGeometry geometry =
                new TraceGeometry(scene.spacetime(), observer, scene.geometry().disk(), scene.skyRadius());
        return RayPath.of(geometry, FOR_THE_PATH, ray, progress).stream()
                .filter(point -> point.r() <= cut)
                .toList();
    }

    private List<double[]> straightPath() {
        Observer observer = scene.geometry().observer();
        double[] start = observer.position().cartesian(0);
        double[] end = new double[3];
        hits.direction(0, end, 0);
        double sky = scene.skyRadius();
        Arrays.setAll(
                end, axis -> Double.isFinite(sky) ? sky * end[axis] : start[axis] + 3 * observer.radius() * end[axis]);
        return List.of(start, end);
    }
}
