package umbra.renders.request.image;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.BloomShape;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Labels;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Appearance;
import umbra.engine.disk.Disk;
import umbra.engine.display.PixelFormat;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.trace.Accuracy;
import umbra.formats.RobotoTypeface;
import umbra.renders.request.context.PictureKind;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the picture's size and finish. */
public final class ImageResolver {
    private static final String NO_PICTURE = "no format holds a picture";
    /** In pixels. */
    private static final double SMALLEST_LEGIBLE_TEXT = 6;

    private final RecordBuilder<ImageRequest> request;
    private final ImageRequest given;
    private final ValidationErrors errors;

    public ImageResolver(RecordBuilder<ImageRequest> request, ValidationErrors errors) {
        this.request = request;
        given = request.build();
        this.errors = errors;
    }

    public ImageSettings resolve(Limits limits, boolean picture) {
        ImageSettings image = settings(given, picture);
        LimitValidator.checkPicture(limits, errors, "/image", image.width(), image.height());
        Integer bitDepth = given.bitDepth();
        if (bitDepth != null && bitDepth != 8 && bitDepth != 16) {
            errors.reject("/image/bitDepth", "bitDepth " + bitDepth + " is not one that a PNG has; use 8 or 16");
        }
        return image;
    }

    public boolean interpolates(Accuracy accuracy, boolean stokesLayers) {
        return requireNonNullElse(given.interpolate(), accuracy == Accuracy.STANDARD && !stokesLayers);
    }

    /** The forms in which these formats need the picture. */
    public Set<PixelFormat> pixelFormats(List<RenderFormat> formats, boolean transparent) {
        warnIfUnused(ImageRequest::bitDepth, formats.contains(RenderFormat.PNG) ? null : "no format is png");
        return formats.stream()
                .filter(RenderFormat::isPicture)
                .map(format -> format.pixels(given, transparent))
                .collect(Collectors.toSet());
    }

    public static ImageSettings settings(ImageRequest given, boolean picture) {
        boolean legend = requireNonNullElse(given.legend(), false);
        boolean scaleBar = requireNonNullElse(given.scaleBar(), false);
        return new ImageSettings(
                requireNonNullElse(given.width(), 1280),
                requireNonNullElse(given.height(), 720),
                requireNonNullElse(given.samples(), 64),
                requireNonNullElse(given.exposure(), 0.0),
                requireNonNullElse(given.bloom(), 1.0),
                requireNonNullElse(given.bloomShape(), BloomShape.HALO),
                given.toneMapping() == ImageRequest.ToneMapping.FILMIC ? ToneCurve.FILMIC : null,
                picture ? requireNonNullElse(given.blur(), 0.0) : 0,
                legend || scaleBar || Boolean.TRUE.equals(given.ticks())
                        ? new Labels(legend, scaleBar, RobotoTypeface.REGULAR)
                        : null);
    }

    /** Fills in only the defaults that apply, so that the request can be sent again without new warnings. */
    public void fillDefaults(Scene scene, boolean picture, boolean hdrSky) {
        ImageSettings image = scene.image();
        Disk disk = scene.disk();
        String noPicture = picture ? null : NO_PICTURE;
        String noDisk = picture && disk == null ? "there is no disk" : noPicture;
        String noKey = picture && disk != null && disk.appearance().color() == Appearance.Color.PLAIN
                ? "the color plain means nothing"
                : noDisk;
        if (picture
                && (Boolean.TRUE.equals(given.legend()) || Boolean.TRUE.equals(given.scaleBar()))
                && Labels.textSize(image.width(), image.height()) < SMALLEST_LEGIBLE_TEXT) {
            errors.warn(
                    "tiny-labels",
                    "/image",
                    "the legend and the scale bar cannot be read in less than 180 x 36 pixels");
        }
        warnIfUnused(
                ImageRequest::interpolate,
                !picture && scene.observation() == null
                        ? noPicture
                        : scene.interpolatesRays() ? null : "this picture is always traced in full");

        Observation observation = scene.observation();
        boolean observed = observation != null;
        String noGlow = picture && observed ? PictureKind.OBSERVED.whyNoColors() : noDisk;
        String noMap = observed ? noPicture : "there is no observation";
        warnIfUnused(ImageRequest::bloomShape, noGlow);
        warnIfUnused(ImageRequest::toneMapping, hdrSky ? noPicture : noGlow);
        warnIfUnused(ImageRequest::colorMap, noMap);
        warnIfUnused(ImageRequest::stretch, noMap);
        warnIfUnused(
                ImageRequest::ticks,
                observation != null && !observation.polarized() ? "observation.polarization is false" : noMap);
        request.set(ImageRequest::width, image.width()).set(ImageRequest::height, image.height());
        fillIfUsed(ImageRequest::samples, image.samples(), observed ? null : noPicture);
        fillIfUsed(ImageRequest::exposure, image.exposure(), hdrSky || observed ? noPicture : noDisk);
        fillIfUsed(ImageRequest::blur, image.blur(), noPicture);
        fillIfUsed(ImageRequest::bloom, image.bloom(), noGlow);
        fillIfUsed(ImageRequest::legend, false, observed ? noPicture : noKey);
        fillIfUsed(ImageRequest::scaleBar, false, noPicture);
    }

    private <T> void fillIfUsed(RecordBuilder.Accessor<ImageRequest, T> field, T fallback, @Nullable String whyUnused) {
        warnIfUnused(field, whyUnused);
        if (whyUnused == null) {
            request.fill(field, fallback);
        }
    }

    private void warnIfUnused(RecordBuilder.Accessor<ImageRequest, ?> field, @Nullable String because) {
        Object value = field.get(given);
        if (because != null && !Boolean.FALSE.equals(value)) {
            errors.noEffect(value, "/image/" + request.nameOf(field), because);
        }
    }
}
