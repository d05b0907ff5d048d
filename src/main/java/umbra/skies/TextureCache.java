package umbra.skies;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import umbra.engine.sky.Texture;
import umbra.skies.pictures.Picture;
import umbra.web.problem.ProblemException;

/**
 * The decoded skies of this node, within a share of the heap. Those who use one picture share its texture, and one
 * that does not fit beside the textures in use waits its turn. A texture that nobody uses stays until its room is needed.
 */
final class TextureCache {
    private static final double HEAP_SHARE = 0.7;

    /** What the service needs besides, however small its heap. */
    private static final long RESERVED_BYTES = 96 << 20;

    interface Loader {
        Texture load() throws IOException;
    }

    /** A texture that stays in memory until this is closed. */
    final class Lease implements AutoCloseable {
        private final Slot slot;
        private final Texture texture;

        private Lease(Slot slot, Texture texture) {
            this.slot = slot;
            this.texture = texture;
        }

        Texture texture() {
            return texture;
        }

        @Override
        public void close() {
            synchronized (TextureCache.this) {
                slot.users--;
                TextureCache.this.notifyAll();
            }
        }
    }

    private static final class Slot {
        long bytes;
        int users = 1;

        /** Null while it loads. It is soft, so that an idle texture gives way to any other need for memory. */
        @Nullable
        SoftReference<Texture> texture;
    }

    private final long heap;
    private final long budget;

    /** By the SHA-256 of the file, with the least recently used first. */
    private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    TextureCache(long heap) {
        this.heap = heap;
        budget = Math.max(heap / 8, Math.min((long) (HEAP_SHARE * heap), heap - RESERVED_BYTES));
    }

    /** Gives a sky's texture, and waits up to the given time for the memory to load it in. */
    Lease lease(StoredSky sky, Duration timeout, Loader loader) throws IOException {
        Picture picture = sky.picture();
        if (picture.peakBytes() > budget) {
            throw tooLarge(picture);
        }
        Slot slot = new Slot();
        slot.bytes = picture.peakBytes();
        Lease shared = shareOrReserve(sky.sha256(), slot, timeout);
        if (shared != null) {
            return shared;
        }
        Texture texture = null;
        try {
            texture = loader.load();
            return new Lease(slot, texture);
        } catch (OutOfMemoryError e) {
            throw ProblemException.invalid(
                    "",
                    "the service ran out of memory for the picture, with a heap of " + (heap >> 20)
                            + " MB; scale the picture down, or start the service with a larger -Xmx");
        } finally {
            finishLoading(sky.sha256(), slot, texture);
        }
    }

    /** Gives a lease if the texture is there. Otherwise it adds the slot, once that fits, for the caller to fill. */
    private synchronized @Nullable Lease shareOrReserve(String key, Slot fresh, Duration timeout) {
        long start = System.nanoTime();
        while (true) {
            slots.values().removeIf(slot -> slot.texture != null && slot.texture.refersTo(null));
            Slot slot = slots.get(key);
            Texture texture = slot == null || slot.texture == null ? null : slot.texture.get();
            if (slot != null && texture != null) {
                slot.users++;
                return new Lease(slot, texture);
            }
            if (slot == null && makeRoom(fresh.bytes)) {
                slots.put(key, fresh);
                return null;
            }
            if (System.nanoTime() - start >= timeout.toNanos()) {
                throw ProblemException.busy(
                        "The memory for pictures is taken by other skies; send this one again when their jobs have run",
                        Duration.ofSeconds(10));
            }
            try {
                wait(250);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private boolean makeRoom(long bytes) {
        long inUse = slots.values().stream()
                .filter(slot -> slot.users > 0)
                .mapToLong(slot -> slot.bytes)
                .sum();
        if (inUse + bytes > budget) {
            return false;
        }
        long total =
                bytes + slots.values().stream().mapToLong(slot -> slot.bytes).sum();
        for (Iterator<Slot> oldest = slots.values().iterator(); total > budget; ) {
            Slot slot = oldest.next();
            if (slot.users == 0) {
                total -= slot.bytes;
                oldest.remove();
            }
        }
        return true;
    }

    private synchronized void finishLoading(String key, Slot slot, @Nullable Texture texture) {
        if (texture == null) {
            slots.remove(key);
        } else {
            slot.texture = new SoftReference<>(texture);
            slot.bytes = Texture.bytes(texture.width(), texture.height());
        }
        notifyAll();
    }

    private ProblemException tooLarge(Picture picture) {
        long needed = Math.max((long) (picture.peakBytes() / HEAP_SHARE), picture.peakBytes() + RESERVED_BYTES);
        // Some collectors report a little less than -Xmx, so the advice has a margin.
        return ProblemException.invalid(
                "",
                "the picture of " + picture.width() + " x " + picture.height() + " pixels needs "
                        + (picture.peakBytes() >> 20) + " MB of memory, and the service's heap of " + (heap >> 20)
                        + " MB is too small for that; scale the picture down, or start the service with -Xmx"
                        + ((needed + needed / 8) / (128 << 20) + 1) * 128 + "m or more");
    }
}
