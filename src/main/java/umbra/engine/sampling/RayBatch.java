package umbra.engine.sampling;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.interpolation.RayInterpolator;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.SkyRedshift;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;

/** A batch of rays through a viewport, with the tracer that follows them. It serves one thread at a time. */
public final class RayBatch {
    private final Tracer tracer;
    private final Progress progress;
    private final boolean hasFeatures;

    /** Filaments fill a picture and have no place that could be checked, so they are worth the shorter pass. */
    private final boolean timesRoughly;

    private final Set<RayHits.Column> skyColumns;
    private final Rays rays;
    private RayHits hits;
    private boolean timed;

    /** Null unless the disk has features and the camera is far. */
    private final @Nullable FarDelays farDelays;

    /** The hits of a tile that is the mirror image of one that was traced. */
    private @Nullable RayHits reflection;

    private @Nullable Tile reflectedTile;

    private @Nullable RayInterpolator interpolator;

    public RayBatch(Scene scene, Kernel kernel, int capacity, Progress progress) {
        tracer = scene.method().tracer(scene.geometry(), kernel);
        hasFeatures = scene.hasFeatures();
        timesRoughly = scene.disk() != null && scene.disk().features().filaments() > 0;
        farDelays = hasFeatures ? FarDelays.ofFarCamera(scene, kernel, capacity) : null;
        this.progress = progress;
        boolean shifted = !scene.background().redshift().equals(SkyRedshift.NONE);
        skyColumns =
                EnumSet.range(RayHits.Column.P, shifted ? RayHits.Column.ANGULAR_MOMENTUM : RayHits.Column.COS_THETA);
        rays = new Rays(capacity);
        hits = new RayHits(capacity);
    }

    /** A rough estimate of what {@link #timeFeatures} takes for a ray. From far away it is followed twice more. */
    public static double secondsToTimeFeatures(Scene scene) {
        return !scene.hasFeatures() ? 0 : scene.camera().distance() > FarDelays.NEAR ? 2e-6 : 0.3e-6;
    }

    /** Traces the centres of a tile's pixels, and of its apron. */
    public RayHits traceTile(Viewport viewport, Tile tile) {
        aim(viewport, tile);
        tracer.trace(rays, hits, progress);
        return hits;
    }

    /** The same in a scene with mirror symmetry: if the tile's twin is asked for next, it is not traced. */
    public RayHits traceOrReflect(Viewport viewport, Tile tile, Tile twin) {
        RayHits spare = reflection != null ? reflection : new RayHits(Tile.MAX_RAYS);
        if (tile.equals(reflectedTile)) {
            aim(viewport, tile);
            reflection = hits;
            reflectedTile = null;
            hits = spare;
        } else {
            spare.reflect(traceTile(viewport, tile), tile.stride(), tile.rows() + 2 * tile.apron());
            reflection = spare;
            reflectedTile = twin;
        }
        return hits;
    }

    /** Finds a tile's centres from a few rays of this batch, and times their features. */
    public RayInterpolator interpolator() {
        if (interpolator == null) {
            interpolator = new RayInterpolator(this::traceAndTime, skyColumns);
        }
        return interpolator;
    }

    private RayHits traceAndTime(Consumer<Rays> aim) {
        clear();
        aim.accept(rays);
        return traceAndTime();
    }

    /** Traces the {@link #rays} as they now are, and times the disk's features. */
    public RayHits traceAndTime() {
        timed = false;
        tracer.trace(rays, hits, progress);
        timeFeatures();
        return hits;
    }

    /** Traces and times all rays of the pattern but the centre, for each of these pixels of a tile in turn. */
    RayHits traceExtraRays(Viewport viewport, Tile tile, int[] pixels, SamplePattern pattern) {
        return traceAndTime(into -> {
            for (int pixel : pixels) {
                int column = tile.columnOf(pixel);
                int row = tile.rowOf(pixel);
                for (int sample = 1; sample < pattern.count(); sample++) {
                    viewport.addRay(column + pattern.across(sample), row + pattern.down(sample), into);
                }
            }
        });
    }

    /** Gives the last rays their delays, as the layer has them. */
    public void addDelays() {
        tracer.addDelays(rays, hits, progress);
        timed = farDelays == null && !timesRoughly;
    }

    /** Gives the last rays the delays that the disk's features need, if it has any. They replace the layer's. */
    public void timeFeatures() {
        if (hasFeatures && !timed) {
            if (farDelays != null) {
                farDelays.measure(rays, hits, progress);
            } else if (timesRoughly) {
                tracer.addRoughDelays(rays, hits, progress);
            } else {
                addDelays();
            }
            timed = true;
        }
    }

    public Rays rays() {
        return rays;
    }

    private void aim(Viewport viewport, Tile tile) {
        clear();
        int apron = tile.apron();
        for (int row = -apron; row < tile.rows() + apron; row++) {
            for (int column = -apron; column < tile.columns() + apron; column++) {
                viewport.addPixel(tile.left() + column, tile.top() + row, rays);
            }
        }
    }

    private void clear() {
        rays.clear();
        timed = false;
    }
}
