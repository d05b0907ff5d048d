package umbra.engine.scene;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Disk;
import umbra.engine.sky.Background;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.stokes.Observation;
import umbra.engine.trace.SkyRedshift;
import umbra.engine.trace.TraceGeometry;

/** Everything that a picture depends on. Its values are valid: the engine checks none of them. */
public record Scene(
        Spacetime spacetime,
        Camera camera,
        @Nullable Disk disk,
        Background background,
        double skyRadius,
        ImageSettings image,
        TraceMethod method,
        @Nullable Observation observation) {

    private static final int MIN_INTERPOLATED_SIDE = 200;

    public Scene withObservation(@Nullable Observation other) {
        return new Scene(spacetime, camera, disk, background, skyRadius, image, method, other);
    }

    public Scene withBackground(Background other) {
        return new Scene(spacetime, camera, disk, other, skyRadius, image, method, observation);
    }

    public Scene withCamera(Camera other) {
        return new Scene(spacetime, other, disk, background, skyRadius, image, method, observation);
    }

    public Scene withDisk(Disk other) {
        return new Scene(spacetime, camera, other, background, skyRadius, image, method, observation);
    }

    public Scene tracedBy(TraceMethod other) {
        return new Scene(spacetime, camera, disk, background, skyRadius, image, other, observation);
    }

    /** The same view in at most so many pixels a side, without labels, and with one fast ray for each. */
    public Scene thumbnail(int side) {
        return thumbnail(side, 1);
    }

    /** The same, with so many samples. */
    public Scene thumbnail(int side, int samples) {
        double scale = Math.min(1, (double) side / Math.max(image.width(), image.height()));
        ImageSettings small = new ImageSettings(
                (int) Math.ceil(scale * image.width()),
                (int) Math.ceil(scale * image.height()),
                samples,
                image.exposure(),
                image.bloom(),
                image.bloomShape(),
                image.toneCurve(),
                scale * image.blur(),
                null);
        return new Scene(spacetime, camera, disk, background, skyRadius, small, method.fastest(), observation);
    }

    /**
     * Of the tiles that it is rendered in. With the paper's methods they are narrow, so that even a small picture keeps
     * every thread busy.
     */
    public int tileWidth() {
        return method instanceof TraceMethod.Reference ? Tile.WIDTH / 4 : Tile.WIDTH;
    }

    public Viewport viewport() {
        return new Viewport(camera, image.width(), image.height());
    }

    /** What brings all light but the sky's within white. */
    public ToneCurve toneCurve() {
        return requireNonNullElse(
                image.toneCurve(),
                disk == null ? ToneCurve.LINEAR : disk.appearance().toneCurve());
    }

    /** Whether a pixel's colour depends on its neighbours' rays, which show edges and footprints. */
    public boolean needsNeighbours() {
        return image.samples() > 1 || background.sky().needsFootprint() || hasFeatures();
    }

    /** Whether anything moves on its disk. */
    public boolean hasFeatures() {
        return disk != null && !disk.features().isEmpty();
    }

    /** Whether each ray of the fast tracer ends, to the last bit, at the mirror image of the one across the picture. */
    public boolean hasMirroredRays() {
        return spacetime.spin() == 0
                && method instanceof TraceMethod.Mino
                && camera.observer(spacetime).frame().velocity().azimuthal() == 0
                && camera.yaw() == 0
                && camera.roll() == 0
                && !(camera.projection() instanceof Projection.Bardeen screen && screen.alpha() != 0)
                && image.width() % 2 == 0;
    }

    /**
     * Whether the picture takes most of its rays from a coarse lattice. Too little is smooth for that in a small picture
     * and round a naked singularity, and a blur has rays of its own.
     */
    public boolean interpolatesRays() {
        return (observation == null || observation.source().takesInterpolatedHits())
                && method instanceof TraceMethod.Mino mino
                && mino.interpolates()
                && spacetime.eventHorizon().isPresent()
                && image.blur() == 0
                && Math.min(image.width(), image.height()) >= MIN_INTERPOLATED_SIDE;
    }

    public boolean lensing() {
        return !(method instanceof TraceMethod.Straight);
    }

    public SkyRedshift skyRedshift() {
        return lensing() ? SkyRedshift.lensed(spacetime, skyRadius) : SkyRedshift.straight(spacetime, skyRadius);
    }

    public TraceGeometry geometry() {
        return new TraceGeometry(
                spacetime, camera.observer(spacetime), disk == null ? null : disk.surface(), skyRadius);
    }
}
