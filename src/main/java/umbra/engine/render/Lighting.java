package umbra.engine.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.color.ColorKey;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Disk;
import umbra.engine.disk.emission.DiskLight;
import umbra.engine.disk.emission.Exposure;
import umbra.engine.sampling.Lights;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.TileSampler;
import umbra.engine.sampling.TileShader;
import umbra.engine.scene.Scene;
import umbra.engine.sky.SkyLight;
import umbra.engine.trace.mino.Kernel;

/** Makes a scene's sources of light, and holds what all frames with the same rays share. */
final class Lighting {
    final ObjectPool<RayBatch> batches;

    /** The bloom comes from the fast tracer, and so is the same by every method. */
    final ObjectPool<RayBatch> fastBatches;

    private final @Nullable DiskLight diskLight;
    private final RayCache cache;
    private final Progress progress;
    private final ObjectPool<TileSampler> samplers;

    /** Without a film's exposure, it exposes for this scene. */
    Lighting(
            Scene scene,
            @Nullable Exposure exposure,
            RayCache cache,
            Kernel kernel,
            ObjectPool<RayBatch> batches,
            Workers workers) {
        this.batches = batches;
        this.cache = cache;
        progress = workers.progress();
        Scene fast = scene.tracedBy(scene.method().fastest());
        fastBatches = fast.method().equals(scene.method())
                ? batches
                : new ObjectPool<>(() -> new RayBatch(fast, kernel, Tile.MAX_RAYS, progress));
        Disk disk = scene.disk();
        Exposure metered = exposure != null ? exposure : ExposureMeter.across(List.of(scene), kernel, progress);
        diskLight = disk == null || metered == null
                ? null
                : new DiskLight(disk, metered, scene.image().exposure());
        Lights lights = lights(scene);
        samplers = new ObjectPool<>(() -> new TileSampler(scene, lights, progress));
    }

    /** A shader of this frame for each thread that asks. */
    ObjectPool<TileShader> shaders(Scene frame) {
        Lights lights = lights(frame);
        return new ObjectPool<>(() -> new TileShader(lights, samplers, cache, progress));
    }

    /** What the picture's colours mean, or null if they mean nothing. */
    @Nullable
    ColorKey key(ToneCurve toneCurve) {
        return diskLight == null ? null : diskLight.key(toneCurve);
    }

    private Lights lights(Scene frame) {
        Disk disk = frame.disk();
        return new Lights(
                diskLight == null || disk == null ? List.of() : List.of(diskLight.with(disk.features())),
                new SkyLight(frame.background(), cache.skyRotates()),
                frame.image().blur() > 0 ? ToneCurve.LINEAR : frame.toneCurve());
    }
}
