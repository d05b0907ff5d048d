package umbra.engine.render;

import org.jspecify.annotations.Nullable;
import umbra.engine.shading.Disk;
import umbra.engine.shading.DiskShader;
import umbra.engine.trace.RayEnds;

/**
 * What is fixed for the whole picture before any tile is shaded, so that each tile can be finished on its own.
 *
 * @param diskShader null without a disk
 * @param glow null without a disk, or without bloom
 * @param overlay null without a legend or a scale bar
 */
record Lighting(
        @Nullable DiskShader diskShader,
        @Nullable Glow glow,
        @Nullable Overlay overlay) {

    static final Lighting NONE = new Lighting(null, null, null);

    private static final int METER_SIDE = 48;

    /** The meter frames this many inner radii, which holds the disk's hottest ring. */
    private static final double METER_REACH = 4;

    static Lighting of(Scene scene, Pool<Probe> probes, Workers workers) {
        Disk disk = scene.disk();
        if (disk == null) {
            return new Lighting(null, null, Overlay.of(scene, null));
        }
        DiskShader shader = probes.use(probe -> {
            RayEnds ends = probe.traceBlock(meter(scene, disk), 0, 0, METER_SIDE, METER_SIDE);
            return new DiskShader(
                    disk, ends, METER_SIDE * METER_SIDE, scene.film().exposure());
        });
        return new Lighting(
                shader,
                scene.film().bloom() > 0 ? new Glow(scene, shader, probes, workers) : null,
                Overlay.of(scene, shader));
    }

    /** It looks at the hole whatever the camera frames, so that zooming, turning and resizing keep the exposure. */
    private static Viewport meter(Scene scene, Disk disk) {
        Camera camera = scene.camera();
        double radius = Math.min(
                Math.max(METER_REACH * disk.radii().min(), 16), disk.radii().max());
        double halfAngle = Math.toDegrees(Camera.apparentRadius(scene.spacetime(), radius, camera.distance()));
        Projection frame = camera.isAtInfinity()
                ? new Projection.Bardeen(1.1 * (radius + 1), 0, 0)
                : new Projection.Perspective(Math.min(2.2 * halfAngle, 150));
        // Rolled, so that its rows do not all miss a disk that is seen nearly edge-on.
        Camera aimed = new Camera(camera.distance(), camera.inclination(), camera.azimuth(), frame, 0, 0, 20);
        return new Viewport(aimed, METER_SIDE, METER_SIDE);
    }
}
