package umbra.renders.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.BloomShape;
import umbra.engine.numerics.Interval;
import umbra.renders.request.disk.DiskRequest;
import umbra.skies.SkyLookup;
import umbra.spacetimes.BlackHole;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** The defaults that a look gives to other fields. */
public final class Looks {
    private Looks() {}

    /** The request with its look's defaults, where they have an effect. The caller's own values stay. */
    public static RenderRequest apply(RenderRequest given, boolean picture, SkyLookup skies, ValidationErrors errors) {
        if (given.look() != RenderRequest.Look.CINEMA) {
            return given;
        }
        if (!picture) {
            errors.noEffect(given.look(), "/look", "no format holds a picture");
            return given;
        }
        DiskRequest disk = requireNonNullElse(given.disk(), DiskRequest.EMPTY);
        SkyRequest sky = requireNonNullElse(given.sky(), SkyRequest.EMPTY);
        boolean showsDisk = !Boolean.FALSE.equals(given.lensing()) && !Boolean.FALSE.equals(disk.enabled());
        boolean showsStars = SkyResolver.source(sky, skies) == SkyRequest.Source.STARS;
        RecordBuilder<RenderRequest> request = RecordBuilder.from(given);
        if (showsDisk) {
            request.set(RenderRequest::disk, cinema(disk))
                    .set(RenderRequest::image, cinema(requireNonNullElse(given.image(), ImageRequest.EMPTY), given));
        }
        if (showsStars) {
            request.set(
                    RenderRequest::sky,
                    RecordBuilder.from(sky).fill(SkyRequest::brightness, -1.5).build());
        }
        return request.build();
    }

    /** The default temperature of a disk's hottest ring. In cinema a wide disk is hotter, so that its rim is still amber. */
    public static double peakTemperature(RenderRequest.@Nullable Look look, Interval radii) {
        double width = Math.max(3, Math.min(radii.max() / radii.min(), 30)) / 3;
        return look == RenderRequest.Look.CINEMA ? Math.rint(2550 * StrictMath.pow(width, 0.47)) : 3500;
    }

    private static DiskRequest cinema(DiskRequest disk) {
        return RecordBuilder.from(disk)
                .fill(DiskRequest::opticalDepth, 0.4)
                .fill(DiskRequest::fade, 1.0)
                .fill(DiskRequest::filaments, 1.0)
                .build();
    }

    private static ImageRequest cinema(ImageRequest image, RenderRequest given) {
        // The faster the spin, the smaller and brighter the core that is metered, and the darker the rest.
        double spin = Math.max(
                0,
                Math.min(
                        requireNonNull(BlackHole.withDefaults(given.blackHole()).spin()), 1));
        return RecordBuilder.from(image)
                .fill(ImageRequest::exposure, Math.rint(100 * (0.3 + 0.9 * StrictMath.pow(spin, 8))) / 100)
                .fill(ImageRequest::toneMapping, ImageRequest.ToneMapping.FILMIC)
                .fill(ImageRequest::bloomShape, BloomShape.GLARE)
                .build();
    }
}
