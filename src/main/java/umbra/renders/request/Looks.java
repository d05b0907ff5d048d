package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

import umbra.engine.camera.BloomShape;
import umbra.renders.request.disk.DiskDefaults;
import umbra.renders.request.disk.DiskRequest;
import umbra.skies.SkyLookup;
import umbra.web.validation.RecordBuilder;

/** The defaults that a look gives to other fields. */
public final class Looks {
    private Looks() {}

    /** The request with its look's defaults, where they have an effect. The caller's own values stay. */
    public static RenderRequest apply(RenderRequest given, boolean picture, SkyLookup skies) {
        if (given.look() != RenderRequest.Look.CINEMA) {
            return given;
        }
        DiskRequest disk = requireNonNullElse(given.disk(), DiskRequest.EMPTY);
        SkyRequest sky = requireNonNullElse(given.sky(), SkyRequest.EMPTY);
        boolean hasDisk = !Boolean.FALSE.equals(given.lensing()) && !Boolean.FALSE.equals(disk.enabled());
        boolean showsStars = picture && SkyResolver.source(sky, skies) == SkyRequest.Source.STARS;
        RecordBuilder<RenderRequest> request = RecordBuilder.from(given);
        // Layers and products are those of the same disk, with a picture or without.
        if (hasDisk) {
            request.set(RenderRequest::disk, cinema(disk));
        }
        if (hasDisk && picture) {
            request.set(RenderRequest::image, cinema(requireNonNullElse(given.image(), ImageRequest.EMPTY)));
        }
        if (showsStars) {
            request.set(
                    RenderRequest::sky,
                    RecordBuilder.from(sky).fill(SkyRequest::brightness, -1.5).build());
        }
        return request.build();
    }

    public static DiskDefaults diskDefaults(RenderRequest given) {
        return given.look() == RenderRequest.Look.CINEMA ? DiskDefaults.CINEMA : DiskDefaults.PLAIN;
    }

    private static DiskRequest cinema(DiskRequest disk) {
        return RecordBuilder.from(disk)
                .fill(DiskRequest::opticalDepth, 0.45)
                .fill(DiskRequest::fade, 1.0)
                .fill(DiskRequest::filaments, 1.0)
                .build();
    }

    private static ImageRequest cinema(ImageRequest image) {
        return RecordBuilder.from(image)
                .fill(ImageRequest::toneMapping, ImageRequest.ToneMapping.FILMIC)
                .fill(ImageRequest::bloomShape, BloomShape.GLARE)
                .build();
    }
}
