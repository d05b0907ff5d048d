package umbra.renders.request;

import umbra.engine.camera.BloomShape;
import umbra.renders.request.disk.DiskDefaults;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.image.ImageRequest;
import umbra.renders.request.sky.SkyRequest;
import umbra.renders.request.sky.SkyResolver;
import umbra.skies.SkyLookup;
import umbra.web.validation.RecordBuilder;

/** The defaults that a look gives to other fields. */
public final class Looks {
    private Looks() {}

    /** Fills in the look's defaults, where they have an effect. The caller's own values stay. */
    public static void apply(RecordBuilder<RenderRequest> request, boolean picture, SkyLookup skies) {
        RenderRequest given = request.build();
        if (given.look() != RenderRequest.Look.CINEMA) {
            return;
        }
        RecordBuilder<SkyRequest> sky = request.nested(RenderRequest::sky);
        if (picture && SkyResolver.source(sky.build(), skies) == SkyRequest.Source.STARS) {
            sky.fill(SkyRequest::brightness, -1.5);
        }
        if (Boolean.FALSE.equals(given.lensing())
                || (given.disk() != null && Boolean.FALSE.equals(given.disk().enabled()))) {
            return;
        }
        // Layers and products are those of the same disk, with a picture or without.
        RecordBuilder<DiskRequest> disk = request.nested(RenderRequest::disk);
        disk.fill(DiskRequest::opticalDepth, 0.45);
        disk.fill(DiskRequest::fade, 1.0);
        disk.fill(DiskRequest::filaments, 1.0);
        if (picture) {
            RecordBuilder<ImageRequest> image = request.nested(RenderRequest::image);
            image.fill(ImageRequest::toneMapping, ImageRequest.ToneMapping.FILMIC);
            image.fill(ImageRequest::bloomShape, BloomShape.GLARE);
        }
    }

    public static DiskDefaults diskDefaults(RenderRequest given) {
        return given.look() == RenderRequest.Look.CINEMA ? DiskDefaults.CINEMA : DiskDefaults.PLAIN;
    }
}
