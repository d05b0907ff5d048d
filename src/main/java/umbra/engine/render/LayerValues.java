package umbra.engine.render;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.disk.Disk;
import umbra.engine.disk.emission.GasTemperature;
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
        double[] values = new double[tile.rayCount()];
        // The delay comes first, because timing the features may overwrite it.
        for (Layer layer : layers.stream()
                .sorted(Comparator.comparing(each -> each != Layer.DELAY))
                .toList()) {
            read(layer, hits, batch, values);
            if (layer.holdsBytes()) {
                putBytes(values, tile, band.layer(layer), band.width());
            } else {
                putDoubles(values, tile, band.buffer(layer).asDoubleBuffer(), band.width());
            }
        }
    }

    private static void putBytes(double[] values, Tile tile, byte[] layer, int width) {
        for (int row = 0; row < tile.rows(); row++) {
            int pixel = row * width + tile.left();
            int ray = tile.ray(0, row);
            for (int column = 0; column < tile.columns(); column++) {
                layer[pixel + column] = (byte) (int) values[ray + column];
            }
        }
    }

    private static void putDoubles(double[] values, Tile tile, DoubleBuffer layer, int width) {
        for (int ray = 0; ray < values.length; ray++) {
            // NaNs differ in their sign bit by how they arose, and files must not.
            if (Double.isNaN(values[ray])) {
                values[ray] = Double.NaN;
            }
        }
        for (int row = 0; row < tile.rows(); row++) {
            layer.put(row * width + tile.left(), values, tile.ray(0, row), tile.columns());
        }
    }

    /** Writes the first rays' values, with NaN where the layer does not apply. It traces any delays that are needed. */
    void read(Layer layer, RayHits hits, RayBatch batch, double[] into) {
        switch (layer) {
            case FATE -> Arrays.setAll(into, ray -> hits.fate(ray).code());
            case ORDER -> Arrays.setAll(into, ray -> Math.min(hits.order(ray), 255));
            case RADIUS ->
                Arrays.setAll(
                        into,
                        ray -> Double.isFinite(hits.radius(ray)) ? hits.radius(ray) * units.length() : Double.NaN);
            case THETA -> Arrays.setAll(into, hits::theta);
            case PHI -> Arrays.setAll(into, hits::phi);
            case DELAY -> {
                batch.addDelays();
                Arrays.setAll(into, ray -> hits.delay(ray) * units.time());
            }
            case SKY_REDSHIFT ->
                Arrays.setAll(into, ray -> hits.fate(ray) == Fate.SKY ? skyRedshift.of(hits, ray) : Double.NaN);
            default -> {
                if (layer == Layer.TEMPERATURE && gasTemperature != null) {
                    batch.timeFeatures();
                }
                Arrays.fill(into, Double.NaN);
                if (disk != null && !hits.areAllSky(into.length)) {
                    readOnDisk(layer, hits, disk, into);
                }
            }
        }
    }

    private void readOnDisk(Layer layer, RayHits hits, Disk disk, double[] into) {
        for (int ray = 0; ray < into.length; ray++) {
            if (hits.fate(ray) == Fate.DISK) {
                into[ray] = switch (layer) {
                    case REDSHIFT -> disk.redshift(hits, ray);
                    case TEMPERATURE ->
                        gasTemperature != null
                                ? gasTemperature.of(hits, ray)
                                : disk.temperature().applyAsDouble(hits.radius(ray));
                    case EMISSION_COSINE -> disk.flow().emissionCosine(hits, ray);
                    default -> Double.NaN;
                };
            }
        }
    }
}
