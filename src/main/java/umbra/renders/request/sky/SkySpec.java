package umbra.renders.request.sky;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.ImageSettings;
import umbra.engine.color.ToneCurve;
import umbra.engine.scene.Scene;
import umbra.engine.sky.BackdropSky;
import umbra.engine.sky.Background;
import umbra.engine.sky.EquirectangularSky;
import umbra.engine.sky.GridSky;
import umbra.engine.sky.RotatedSky;
import umbra.engine.sky.ShiftedSky;
import umbra.engine.sky.Sky;
import umbra.engine.sky.StarSky;
import umbra.engine.sky.Texture;
import umbra.engine.trace.SkyRedshift;
import umbra.engine.trace.TraceGeometry;
import umbra.renders.request.sky.SkyRequest.Mapping;
import umbra.renders.request.sky.SkyRequest.Source;
import umbra.skies.SkyLookup;
import umbra.skies.StoredSky;

/**
 * What is drawn on the sky sphere.
 *
 * @param upload the picture, if that is the source
 * @param radius in M
 * @param rotation in degrees
 * @param brightness in stops
 * @param shift whether its light is red- and blueshifted
 */
public record SkySpec(
        Source source,
        @Nullable StoredSky upload,
        Mapping mapping,
        double radius,
        double rotation,
        double brightness,
        boolean shift) {

    /** Keeps a scene that was planned without the pixels from being drawn with the wrong sky. */
    private static final Sky NOT_LOADED = (footprint, into) -> {
        throw new IllegalStateException("The scene was planned without the pixels of its sky");
    };

    /** Whether the picture's exposure applies to it. */
    public boolean isHdr() {
        return upload != null && upload.picture().hdr();
    }

    /** The engine's sky. For an upload it takes the pixels from the lookup, which may have to decode them. */
    public Background toBackground(SkyLookup lookup, Scene scene) {
        ImageSettings image = scene.image();
        Sky sky = switch (source) {
            case STARS -> new StarSky();
            case GRID -> new GridSky();
            case BLACK, TRANSPARENT -> Sky.BLACK;
            case UPLOAD ->
                lookup.pixels(requireNonNull(upload))
                        .map(texture -> mapTexture(
                                texture, scene.withCamera(scene.camera().atRest())))
                        .orElse(NOT_LOADED);
        };
        // The stars know their temperatures, and shift themselves.
        boolean colorsOnly = source != Source.STARS && !source.isDark();
        return new Background(
                RotatedSky.of(shift && colorsOnly ? new ShiftedSky(sky, isHdr()) : sky, rotation),
                shift && !source.isDark() ? scene.skyRedshift() : SkyRedshift.NONE,
                StrictMath.pow(2, brightness),
                toneCurve(image),
                source == Source.TRANSPARENT);
    }

    /** A blueshifted sky can be far above white. Unless each ray is clipped, the shadow's edge would be jagged. */
    private ToneCurve toneCurve(ImageSettings image) {
        if (isHdr()) {
            return requireNonNullElse(image.toneCurve(), ToneCurve.ROLL_OFF);
        }
        return shift ? ToneCurve.CLIP : ToneCurve.LINEAR;
    }

    /** The camera is at rest, so that the picture stays in its place on the sky however that moves. */
    private Sky mapTexture(Texture texture, Scene scene) {
        ImageSettings image = scene.image();
        TraceGeometry geometry = scene.geometry();
        return switch (mapping) {
            case PANORAMA -> EquirectangularSky.panorama(texture, image.exposure());
            case HEMISPHERE -> EquirectangularSky.hemisphere(texture, image.exposure(), geometry.observer());
            case BACKDROP -> new BackdropSky(texture, geometry, scene.camera(), image);
        };
    }
}
