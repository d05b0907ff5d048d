package umbra.skies;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.util.function.ThrowingFunction;
import umbra.engine.sky.Texture;

/** The skies of a running job, deleted ones too. Their pixels stay in memory until this is closed. */
public final class SkyLease implements SkyLookup, AutoCloseable {

    private final SkyRepository repository;
    private final ThrowingFunction<StoredSky, TextureCache.Lease> loader;
    private final Map<UUID, TextureCache.Lease> leases = new HashMap<>();

    SkyLease(SkyRepository repository, ThrowingFunction<StoredSky, TextureCache.Lease> loader) {
        this.repository = repository;
        this.loader = loader;
    }

    @Override
    public Optional<StoredSky> find(String id) {
        return repository.find(id);
    }

    @Override
    public synchronized Optional<Texture> pixels(StoredSky sky) {
        return Optional.of(
                leases.computeIfAbsent(sky.id(), id -> loader.apply(sky)).texture());
    }

    /** The same skies, for a plan that is not drawn. */
    public SkyLookup withoutPixels() {
        return repository::find;
    }

    @Override
    public synchronized void close() {
        leases.values().forEach(TextureCache.Lease::close);
        leases.clear();
    }
}
