package umbra.engine.sampling;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.light.SampleTable;

/**
 * The tiles that a film has traced, for its later frames. They stay in memory up to a budget, and the rest are spilled.
 * It serves scenes that differ only in their time, their disk's features and the turn of their sky.
 */
public final class RayCache {
    /** Keeps nothing, for frames that each need rays of their own. */
    public static final RayCache NONE = new RayCache(0, null, false);

    private record Key(PixelGrid.Purpose grid, Tile tile) {}

    private final boolean skyRotates;
    private final AtomicLong bytesLeft;
    private final @Nullable SpillStore spillStore;
    private final Map<Key, Supplier<TileSamples>> entries = new ConcurrentHashMap<>();

    public RayCache(long memoryBytes, @Nullable SpillStore spillStore, boolean skyRotates) {
        this.skyRotates = skyRotates;
        bytesLeft = new AtomicLong(memoryBytes);
        this.spillStore = spillStore;
    }

    public boolean skyRotates() {
        return skyRotates;
    }

    /** The tile's samples, which are traced only the first time. */
    TileSamples get(PixelGrid.Purpose grid, Tile tile, Supplier<TileSamples> tracing) {
        Key key = new Key(grid, tile);
        Supplier<TileSamples> entry = entries.get(key);
        if (entry != null) {
            return entry.get();
        }
        TileSamples samples = tracing.get();
        if (spillStore != null) {
            entries.put(key, bytesLeft.addAndGet(-samples.bytes()) >= 0 ? keep(samples) : spill(samples, spillStore));
        }
        return samples;
    }

    private static Supplier<TileSamples> keep(TileSamples samples) {
        samples.tables().forEach(SampleTable::trim);
        return () -> samples;
    }

    private static Supplier<TileSamples> spill(TileSamples samples, SpillStore store) {
        int bytes = samples.bytes();
        ByteBuffer out = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        samples.writeTo(out);
        long offset = store.put(out.flip());
        return () -> {
            ByteBuffer in = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
            store.get(offset, in);
            return TileSamples.readFrom(in.flip());
        };
    }
}
