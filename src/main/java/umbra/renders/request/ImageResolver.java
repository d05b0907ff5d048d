package umbra.renders.request;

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

    private final ImageRequest given;
    private final ValidationErrors errors;

    public ImageResolver(ImageRequest given, ValidationErrors errors) {
        this.given = given;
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
        warnIfIdle("bitDepth", given.bitDepth(), formats.contains(RenderFormat.PNG) ? null : "no format is png");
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
    public ImageRequest echo(Scene scene, boolean picture, boolean hdrSky) {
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
        warnIfIdle(
                "interpolate",
                given.interpolate(),
                !picture && scene.observation() == null
                        ? noPicture
                        : scene.interpolatesRays() ? null : "this picture is always traced in full");

        Observation observation = scene.observation();
        boolean observed = observation != null;
        String noGlow = picture && observed ? PictureKind.OBSERVED.whyNoColors() : noDisk;
        String noMap = observed ? noPicture : "there is no observation";
        warnIfIdle("bloomShape", given.bloomShape(), noGlow);
        warnIfIdle("toneMapping", given.toneMapping(), hdrSky ? noPicture : noGlow);
        warnIfIdle("colorMap", given.colorMap(), noMap);
        warnIfIdle("stretch", given.stretch(), noMap);
        warnIfIdle(
                "ticks",
                given.ticks(),
                observation != null && !observation.polarized() ? "observation.polarization is false" : noMap);
        return RecordBuilder.from(given)
                .set(ImageRequest::width, image.width())
                .set(ImageRequest::height, image.height())
                .set(
                        ImageRequest::samples,
                        echo("samples", given.samples(), image.samples(), observed ? null : noPicture))
                .set(
                        ImageRequest::exposure,
                        echo("exposure", given.exposure(), image.exposure(), hdrSky || observed ? noPicture : noDisk))
                .set(ImageRequest::blur, echo("blur", given.blur(), image.blur(), noPicture))
                .set(ImageRequest::bloom, echo("bloom", given.bloom(), image.bloom(), noGlow))
                .set(ImageRequest::legend, echo("legend", given.legend(), false, observed ? noPicture : noKey))
                .set(ImageRequest::scaleBar, echo("scaleBar", given.scaleBar(), false, noPicture))
                .build();
    }

    private <T> @Nullable T echo(String name, @Nullable T value, T fallback, @Nullable String idleBecause) {
        warnIfIdle(name, value, idleBecause);
        return idleBecause == null ? requireNonNullElse(value, fallback) : value;
    }

    private void warnIfIdle(String name, @Nullable Object value, @Nullable String because) {
        if (because != null) {
            errors.noEffect(Boolean.FALSE.equals(value) ? null : value, "/image/" + name, because);
        }
    }
}
