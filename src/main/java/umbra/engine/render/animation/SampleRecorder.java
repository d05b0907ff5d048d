package umbra.engine.render.animation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.Rgb;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;
import umbra.engine.render.TilePainter;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.sky.SkyFootprint;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Makes a {@link TracedBlock} of the rays that a {@link TilePainter} spends on a tile. It serves one thread. */
public final class SampleRecorder {

    private final @Nullable Disk disk;
    private final Viewport viewport;
    private final boolean skyMoves;
    private @Nullable Tile tile;
    private TracedBlock block = new TracedBlock(0, null);

    public SampleRecorder(Scene scene, Viewport viewport, boolean skyMoves) {
        disk = scene.disk();
        this.viewport = viewport;
        this.skyMoves = skyMoves;
    }

    /** Notes the centres that met the disk. They are what the probe traced last. */
    public void begin(Tile next, RayHits centres, RayBatch batch) {
        tile = next;
        block = new TracedBlock(next.rayCount(), disk == null ? null : new GasSamples(disk, 0));
        batch.timeFeatures();
        for (int row = 0; row < next.rows(); row++) {
            for (int ray = next.ray(0, row); ray < next.ray(next.columns(), row); ray++) {
                noteGas(ray, centres, batch, ray);
            }
        }
    }

    /** Notes any ray of a pixel that met the sky, with its light as the sky stands now. */
    public void sawSky(int pixel, SkyFootprint patch, Rgb light) {
        block.lit[pixel]++;
        if (skyMoves) {
            block.movingSky.add(patch, pixel);
        } else {
            block.skyLight[3 * pixel] += (float) light.red;
            block.skyLight[3 * pixel + 1] += (float) light.green;
            block.skyLight[3 * pixel + 2] += (float) light.blue;
        }
    }

    /** Notes how many extra rays a pixel got, and those of them that met the disk. */
    public void sawMore(int pixel, RayHits hits, RayBatch batch, int firstRay, int extraRays) {
        block.shares[pixel] = 1f / (1 + extraRays);
        for (int ray = firstRay; ray < firstRay + extraRays; ray++) {
            noteGas(pixel, hits, batch, ray);
        }
    }

    private void noteGas(int pixel, RayHits hits, RayBatch batch, int ray) {
        if (block.gas != null && hits.fate(ray) == Fate.DISK) {
            block.gas.add(hits, ray, batch.featureDelay(ray), pixel);
            block.lit[pixel]++;
            if (block.solidAngles[pixel] == 0) {
                Tile at = requireNonNull(tile);
                block.solidAngles[pixel] = (float) viewport.solidAngle(
                        at.left() + pixel % at.stride() - at.apron(),
                        at.band().top() + pixel / at.stride() - at.apron());
            }
        }
    }

    /** Turns each pixel's sums into means. */
    public TracedBlock finish() {
        for (int pixel = 0; pixel < block.shares.length; pixel++) {
            float share = block.shares[pixel];
            block.lit[pixel] *= share;
            block.solidAngles[pixel] *= share;
            block.skyLight[3 * pixel] *= share;
            block.skyLight[3 * pixel + 1] *= share;
            block.skyLight[3 * pixel + 2] *= share;
        }
        return block;
    }
}
