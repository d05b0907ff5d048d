package umbra.skies;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

    /** For many scenes that name the same sky, since finding one asks the database. */
    default SkyLookup askedOnce() {
        SkyLookup lookup = this;
        Map<String, Optional<StoredSky>> found = new ConcurrentHashMap<>();
        return new SkyLookup() {
            @Override
            public Optional<StoredSky> find(String id) {
                return found.computeIfAbsent(id, lookup::find);
            }

            @Override
            public Optional<StoredSky> attached() {
                return lookup.attached();
            }

            @Override
            public Optional<Texture> pixels(StoredSky sky) {
                return lookup.pixels(sky);
            }
        };
    }
}
