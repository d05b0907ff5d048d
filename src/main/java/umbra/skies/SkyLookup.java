package umbra.skies;

import java.util.Optional;
import umbra.engine.sky.Texture;

/** The uploaded skies as one request or one job sees them. */
public interface SkyLookup {

    Optional<StoredSky> find(String id);

    /** The picture that came with the request. */
    default Optional<StoredSky> attached() {
        return Optional.empty();
    }

    /** A sky's pixels. A lookup that serves only to check a request has none. */
    default Optional<Texture> pixels(StoredSky sky) {
        return Optional.empty();
    }
}
