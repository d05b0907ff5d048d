package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.shading.Disk;
import umbra.engine.shading.DiskShader;

/**
 * What is fixed for the whole picture before any tile is shaded, so that each tile can be finished on its own.
 *
 * @param diskShader null without a disk
 * @param glow null without a disk, or without bloom
 * @param overlay null without a legend or a scale bar
 * @param kept the rays of a film's earlier frames
 */
record Lighting(
        @Nullable DiskShader diskShader,
        @Nullable Glow glow,
        @Nullable Overlay overlay,
        KeptRays kept) {

    static final Lighting NONE = new Lighting(null, null, null, KeptRays.NONE);

    /** For a still, which is exposed for itself. */
    static Lighting of(Scene scene, Pool<Probe> probes, Workers workers) {
        Disk disk = scene.disk();
        DiskShader shader = disk == null
                ? null
                : new DiskShader(
                        disk,
                        probes.use(probe -> Meter.of(scene, disk, probe)),
                        scene.film().exposure());
        return of(scene, shader, KeptRays.NONE, probes, workers);
    }

    static Lighting of(Scene scene, @Nullable DiskShader shader, KeptRays kept, Pool<Probe> probes, Workers workers) {
        Glow glow = shader != null && scene.film().bloom() > 0 ? new Glow(scene, shader, kept, probes, workers) : null;
        return new Lighting(shader, glow, Overlay.of(scene, shader), kept);
    }
}
