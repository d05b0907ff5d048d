package umbra.engine.render;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Motion;
import umbra.engine.camera.Projection;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.Disk;
import umbra.engine.disk.emission.Exposure;
import umbra.engine.observation.Beam;
import umbra.engine.observation.Telescope;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.Fate;
import umbra.engine.trace.LorentzBoost;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.mino.Kernel;

/**
 * Finds the exposure from the disk as if it were opaque and had no features, so that neither changes the rest. A ride is
 * metered at one point of its way, and so has one exposure from start to end.
 */
public final class ExposureMeter {

    private static final int SIDE = 48;

    public static final int RAYS = SIDE * SIDE;

    /** The meter frames this many inner radii, which holds the disk's hottest ring. */
    private static final double REACH = 4;

    private static final int OBSERVED_SIDE = 128;
    private static final int OBSERVED_SAMPLES = 4;

    /** A ride is metered where it comes this near, in inner radii. There the disk fills its view, and is well blueshifted. */
    private static final double APPROACH = 1.6;

    private static final double MIN_APPROACH = 10;

    private ExposureMeter() {}

    /** One exposure for a still, or for all these frames of a film. Null if none has a disk or an observation. */
    public static @Nullable Exposure across(List<Scene> frames, Kernel kernel, Progress progress) {
        if (frames.get(0).observation() != null) {
            return observed(frames, kernel, progress);
        }
        DoubleStream.Builder metered = DoubleStream.builder();
        double hottest = Double.NEGATIVE_INFINITY;
        for (Scene scene : frames) {
            Disk disk = scene.disk();
            if (disk != null) {
                DoubleStream.of(temperatures(scene, disk, kernel, progress)).forEach(metered);
                hottest = Math.max(hottest, disk.hottest());
            }
        }
        return hottest < 0 ? null : Exposure.automatic(metered.build().toArray(), hottest);
    }

    /** For the highest brightness temperature in any of the frames, which are measured small for this. */
    private static Exposure observed(List<Scene> frames, Kernel kernel, Progress progress) {
        Workers caller = new Workers(Runnable::run, 1, progress);
        double white = 0;
        for (Scene frame : frames) {
            Scene small = frame.thumbnail(OBSERVED_SIDE, Math.min(frame.image().samples(), OBSERVED_SAMPLES));
            StokesImage image = Beam.of(small)
                    .smooth(new Telescope(small, kernel, caller).measure().image(), caller);
            double peak = new Beam(small.image().blur()).smooth(image, caller).peak();
            white = Math.max(
                    white, peak * requireNonNull(small.observation()).kelvinPerJansky(small.camera(), small.image()));
        }
        return new Exposure(white, 1, white);
    }

    /** The rays are those of a camera at rest, which frame the disk at any speed. The motion then shifts their light. */
    private static double[] temperatures(Scene scene, Disk disk, Kernel kernel, Progress progress) {
        Camera camera = scene.camera();
        Observer observer = camera.observer(scene.spacetime());
        if (camera.motion() instanceof Motion.Ride ride) {
            observer = ride.path()
                    .at(ride.path()
                            .timeOfApproach(Math.max(APPROACH * disk.radii().min(), MIN_APPROACH)));
        }
        Scene atRest = camera.isMoving() ? scene.withCamera(camera.at(observer.position(), Motion.REST)) : scene;
        RayBatch batch = new RayBatch(
                atRest.withDisk(disk.opaque()).tracedBy(scene.method().fastest()), kernel, RAYS, progress);
        RayHits hits = batch.traceTile(view(atRest, disk), new Tile(0, 0, SIDE, SIDE, 0));
        if (camera.isMoving()) {
            new LorentzBoost(scene.spacetime(), observer).shift(batch.rays(), hits);
        }
        return IntStream.range(0, RAYS)
                .filter(ray -> hits.fate(ray) == Fate.DISK)
                .mapToDouble(
                        ray -> disk.redshift(hits, ray) * disk.temperature().applyAsDouble(hits.radius(ray)))
                .toArray();
    }

    /** It looks at the hole whatever the camera frames, so that zooming, turning and resizing keep the exposure. */
    private static Viewport view(Scene scene, Disk disk) {
        Camera camera = scene.camera();
        double radius =
                Math.min(Math.max(REACH * disk.radii().min(), 16), disk.radii().max());
        double halfAngle = Math.toDegrees(Camera.apparentRadius(scene.spacetime(), radius, camera.distance()));
        Projection frame = camera.isAtInfinity()
                ? new Projection.Bardeen(1.1 * (radius + 1), 0, 0)
                : new Projection.Perspective(Math.min(2.2 * halfAngle, 150));
        // Rolled, so that its rows do not all miss a disk that is seen nearly edge-on.
        Camera aimed =
                new Camera(camera.distance(), camera.inclination(), camera.azimuth(), frame, 0, 0, 20, Motion.REST);
        return new Viewport(aimed, SIDE, SIDE);
    }
}
