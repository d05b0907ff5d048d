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

    interface Loader {
        TextureCache.Lease load(StoredSky sky) throws IOException;
    }

    private final SkyRepository repository;
    private final Loader loader;
    private final Map<UUID, TextureCache.Lease> leases = new HashMap<>();

    SkyLease(SkyRepository repository, Loader loader) {
        this.repository = repository;
        this.loader = loader;
    }

    @Override
    public Optional<StoredSky> find(String id) {
        return repository.find(id);
    }

    @Override
    public synchronized Optional<Texture> pixels(StoredSky sky) {
        return Optional.of(leases.computeIfAbsent(sky.id(), id -> lease(sky)).texture());
    }

    /** The same skies, for a plan that is not drawn. */
    public SkyLookup withoutPixels() {
        return repository::find;
    }

    private TextureCache.Lease lease(StoredSky sky) {
        try {
            return loader.load(sky);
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
