package umbra.skies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import umbra.engine.sky.Texture;

/** The skies of a running job, deleted ones too. Their pixels stay in memory until this is closed. */
public final class SkyLease implements SkyLookup, AutoCloseable {

    interface Lender {
        TextureCache.Lease lend(StoredSky sky) throws IOException;
    }

    private final SkyRepository rows;
    private final Lender lender;
    private final Map<UUID, TextureCache.Lease> leases = new HashMap<>();

    SkyLease(SkyRepository rows, Lender lender) {
        this.rows = rows;
        this.lender = lender;
    }

    @Override
    public Optional<StoredSky> find(String id) {
        return rows.find(id);
    }

    @Override
    public synchronized Optional<Texture> pixels(StoredSky sky) {
        return Optional.of(leases.computeIfAbsent(sky.id(), id -> lease(sky)).texture());
    }

    /** The same skies, for a plan that is not drawn. */
    public SkyLookup withoutPixels() {
        return rows::find;
    }

    private TextureCache.Lease lease(StoredSky sky) {
        try {
            return lender.lend(sky);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        leases.values().forEach(TextureCache.Lease::close);
        leases.clear();
    }
}
