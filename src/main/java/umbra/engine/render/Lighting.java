package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.disk.Disk;
import umbra.engine.disk.DiskLight;
import umbra.engine.display.Bloom;
import umbra.engine.display.Overlay;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.scene.Scene;

/**
 * What is fixed for the whole picture before any tile is shaded, so that each tile can be finished on its own.
 *
 * @param diskShader null without a disk
 * @param bloom null without a disk, or without bloom
 * @param overlay null without a legend or a scale bar
 * @param kept the rays of a film's earlier frames
 */
public record Lighting(
        @Nullable DiskLight diskShader,
        @Nullable Bloom bloom,
        @Nullable Overlay overlay,
        RayCache kept) {

    static final Lighting NONE = new Lighting(null, null, null, RayCache.NONE);

    /** For a still, which is exposed for itself. */
    static Lighting of(Scene scene, ObjectPool<RayBatch> probes, Workers workers) {
        Disk disk = scene.disk();
        DiskLight shader = disk == null
                ? null
                : new DiskLight(
                        disk,
                        probes.use(batch -> ExposureMeter.of(scene, disk, batch)),
                        scene.image().exposure());
        return of(scene, shader, RayCache.NONE, probes, workers);
    }

    public static Lighting of(
            Scene scene, @Nullable DiskLight shader, RayCache kept, ObjectPool<RayBatch> probes, Workers workers) {
        Bloom bloom =
                shader != null && scene.image().bloom() > 0 ? new Bloom(scene, shader, kept, probes, workers) : null;
        return new Lighting(shader, bloom, Overlay.of(scene, shader), kept);
    }
}
