package umbra.engine.render;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasTemperature;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.SkyRedshift;

/** Reads the layers off the rays that a batch traced last. Any thread may ask. */
final class LayerValues {
    private final @Nullable Disk disk;
    private final Set<Layer> layers;
    private final SkyRedshift skyRedshift;
    private final Units units;

    /** Null unless features show in a layer. */
    private final @Nullable GasTemperature gasTemperature;

    LayerValues(Scene scene, Set<Layer> layers, Units units) {
        this.layers = layers.stream().filter(layer -> !layer.isObserved()).collect(Collectors.toUnmodifiableSet());
        disk = scene.disk();
        skyRedshift = scene.skyRedshift();
        this.units = units;
        gasTemperature = disk != null && scene.hasFeatures() && layers.contains(Layer.TEMPERATURE)
                ? new GasTemperature(disk)
                : null;
    }

    /** Writes the tile's part of each layer of the band. */
    void fill(Band band, Tile tile, RayHits hits, RayBatch batch) {
        // The delay comes first, because timing the features may overwrite it.
        for (Layer layer : layers.stream()
                .sorted(Comparator.comparing(each -> each != Layer.DELAY))
                .toList()) {
            prepare(layer, batch);
            ByteBuffer values = band.buffer(layer);

            long[] bits = new long[tile.columns()];
            for (int row = 0; row < tile.rows(); row++) {
                int pixel = row * band.width() + tile.left();
                int ray = tile.ray(0, row);
                if (layer.holdsBytes()) {
                    for (int column = 0; column < bits.length; column++) {
                        values.put(pixel + column, (byte) (int) of(layer, hits, ray + column));
                    }
                } else {
                    for (int column = 0; column < bits.length; column++) {
                        // NaNs differ in their sign bit by how they arose, and files must not.
                        bits[column] = Double.doubleToLongBits(of(layer, hits, ray + column));
                    }
                    values.asLongBuffer().put(pixel, bits);
                }
            }
        }
    }

    /** Traces what the layer needs beyond the rays' hits. */
    void prepare(Layer layer, RayBatch batch) {
        if (layer == Layer.DELAY) {
            batch.addDelays();
        } else if (layer == Layer.TEMPERATURE) {
            batch.timeFeatures();
        }
    }

    /** NaN where the layer does not apply. */
    double of(Layer layer, RayHits hits, int ray) {
        return gasTemperature != null && layer == Layer.TEMPERATURE && hits.fate(ray) == Fate.DISK
                ? gasTemperature.of(hits, ray)
                : layer.of(hits, ray, disk, skyRedshift, units);
    }
}
