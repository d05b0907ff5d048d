package umbra.engine.sampling;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.disk.Disk;
import umbra.engine.render.animation.TracedBlock;

/**
 * The blocks that a film has traced, for its later frames. They stay in memory up to a budget, and the rest go to a
 * shelf. It serves scenes that differ only in their time, their disk's features and the turn of their sky.
 */
public final class RayCache {

    /** Keeps nothing, for frames that each need rays of their own. */
    public static final RayCache NONE = new RayCache(false, 0, null);

    /** The grids of pixels that a frame is made from. */
    public enum Sheet {
        PICTURE,
        BLUR,
        GLOW
    }

    public record Place(Sheet sheet, int left, int top, int columns, int rows) {
        public static Place of(Sheet sheet, Tile tile) {
            return new Place(sheet, tile.left(), tile.band().top(), tile.columns(), tile.rows());
        }
    }

    private record Shelved(long place, int bytes) {}

    private final boolean skyMoves;
    private final AtomicLong bytesLeft;
    private final @Nullable SpillStore spillStore;
    private final Map<Place, TracedBlock> inMemory = new ConcurrentHashMap<>();
    private final Map<Place, Shelved> shelved = new ConcurrentHashMap<>();

    private RayCache(boolean skyMoves, long memoryBytes, @Nullable SpillStore spillStore) {
        this.skyMoves = skyMoves;
        bytesLeft = new AtomicLong(memoryBytes);
        this.spillStore = spillStore;
    }

    /** If the sky moves, it keeps each ray's place on it, and not just its light. */
    public static RayCache within(long memoryBytes, SpillStore spillStore, boolean skyMoves) {
        return new RayCache(skyMoves, memoryBytes, spillStore);
    }

    public boolean skyMoves() {
        return skyMoves;
    }

    /** The block at this place, which is traced only the first time. */
    public TracedBlock at(Place place, @Nullable Disk disk, Supplier<TracedBlock> tracing) {
        if (spillStore == null) {
            return tracing.get();
        }
        TracedBlock block = inMemory.get(place);
        if (block != null) {
            return block;
        }
        Shelved stored = shelved.get(place);
        if (stored != null) {
            ByteBuffer bytes = buffer(stored.bytes());
            spillStore.get(stored.place(), bytes);
            return TracedBlock.readFrom(bytes.flip(), disk);
        }
        block = tracing.get();
        if (bytesLeft.addAndGet(-block.bytes()) >= 0) {
            block.trim();
            inMemory.put(place, block);
        } else {
            ByteBuffer bytes = buffer(block.bytes());
            block.writeTo(bytes);
            shelved.put(place, new Shelved(spillStore.put(bytes.flip()), block.bytes()));
        }
        return block;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }
}
