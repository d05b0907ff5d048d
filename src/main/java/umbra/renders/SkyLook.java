package umbra.renders;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import umbra.engine.render.Backdrop;
import umbra.engine.render.Camera;
import umbra.engine.render.Film;
import umbra.engine.shading.EquirectangularSky;
import umbra.engine.shading.GridSky;
import umbra.engine.shading.Sky;
import umbra.engine.shading.StarSky;
import umbra.engine.shading.Texture;
import umbra.engine.shading.TurnedSky;
import umbra.engine.trace.Stage;
import umbra.renders.SkyRequest.Mapping;
import umbra.renders.SkyRequest.Source;
import umbra.skies.SkyShelf;
import umbra.skies.StoredSky;

/**
 * What is drawn on the sky sphere.
 *
 * @param upload the picture, if that is the source
 * @param rotation in degrees
 */
record SkyLook(Source source, @Nullable StoredSky upload, Mapping mapping, double rotation) {

    /** Keeps a scene that was planned without the pixels from being drawn with the wrong sky. */
    private static final Sky NOT_LOADED = (patch, into) -> {
        throw new IllegalStateException("The scene was planned without the pixels of its sky");
    };

    /** Whether the picture's exposure applies to it. */
    boolean isHdr() {
        return upload != null && upload.picture().hdr();
    }

    /** The engine's sky. For an upload it takes the pixels from the shelf, which may have to decode them. */
    Sky paint(SkyShelf shelf, Stage stage, Camera camera, Film film) {
        Sky sky = switch (source) {
            case STARS -> new StarSky();
            case GRID -> new GridSky();
            case BLACK -> Sky.BLACK;
            case UPLOAD ->
                shelf.pixels(requireNonNull(upload))
                        .map(texture -> hang(texture, stage, camera, film))
                        .orElse(NOT_LOADED);
        };
        return TurnedSky.of(sky, rotation);
    }

    private Sky hang(Texture texture, Stage stage, Camera camera, Film film) {
        return switch (mapping) {
            case PANORAMA -> EquirectangularSky.panorama(texture, film.exposure());
            case HEMISPHERE -> EquirectangularSky.hemisphere(texture, film.exposure(), stage.observer());
            case BACKDROP -> new Backdrop(texture, stage, camera, film);
        };
    }
}
