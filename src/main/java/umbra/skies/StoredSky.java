package umbra.skies;

import java.time.Instant;
import java.util.UUID;
import umbra.skies.pictures.Picture;
import umbra.web.Caller;

/**
 * An uploaded picture.
 *
 * @param sha256 of its file
 * @param bytes the size of its file
 */
public record StoredSky(UUID id, Caller owner, String sha256, long bytes, Picture picture, Instant expiresAt) {

    /** The folder in the file store that holds a sky's file. */
    static String prefix(UUID id) {
        return "skies/" + id;
    }

    String key() {
        return prefix(id) + "/picture";
    }
}
