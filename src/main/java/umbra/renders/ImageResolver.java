package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.render.Film;
import umbra.engine.render.Labels;
import umbra.engine.render.Scene;
import umbra.engine.shading.Appearance;
import umbra.engine.shading.Disk;
import umbra.formats.Roboto;
import umbra.web.Checks;
import umbra.web.Limits;

/** Fills in and checks the picture's size and finish. */
final class ImageResolver {
    private static final String NO_PICTURE = "no format holds a picture";
    /** In pixels. */
    private static final double SMALLEST_LEGIBLE_TEXT = 6;

    private final ImageRequest given;
    private final Checks checks;

    ImageResolver(ImageRequest given, Checks checks) {
        this.given = given;
        this.checks = checks;
    }

    Film film(Limits limits, boolean picture) {
        boolean legend = requireNonNullElse(given.legend(), false);
        boolean scaleBar = requireNonNullElse(given.scaleBar(), false);
        Film film = new Film(
                requireNonNullElse(given.width(), 1280),
                requireNonNullElse(given.height(), 720),
                requireNonNullElse(given.samples(), 64),
                requireNonNullElse(given.exposure(), 0.0),
                requireNonNullElse(given.bloom(), 1.0),
                picture ? requireNonNullElse(given.blur(), 0.0) : 0,
                legend || scaleBar ? new Labels(legend, scaleBar, Roboto.REGULAR) : null);
        limits.checkPicture(checks, "/image", film.width(), film.height());
        return film;
    }

    /** Fills in only the defaults that apply, so that the request can be sent again without new warnings. */
    ImageRequest echo(Scene scene, boolean picture, boolean hdrSky) {
        Film film = scene.film();
        Disk disk = scene.disk();
        String noPicture = picture ? null : NO_PICTURE;
        String noDisk = picture && disk == null ? "there is no disk" : noPicture;
        String noKey = picture && disk != null && disk.appearance().color() == Appearance.Color.PLAIN
                ? "the color plain means nothing"
                : noDisk;
        if (picture && film.labels() != null && Labels.textSize(film.width(), film.height()) < SMALLEST_LEGIBLE_TEXT) {
            checks.warn(
                    "tiny-labels",
                    "/image",
                    "the legend and the scale bar cannot be read in less than 180 x 36 pixels");
        }
        return new ImageRequest(
                film.width(),
                film.height(),
                echo("samples", given.samples(), film.samples(), noPicture),
                echo("exposure", given.exposure(), film.exposure(), hdrSky ? noPicture : noDisk),
                echo("blur", given.blur(), film.blur(), noPicture),
                echo("bloom", given.bloom(), film.bloom(), noDisk),
                echo("legend", given.legend(), false, noKey),
                echo("scaleBar", given.scaleBar(), false, noPicture));
    }

    private <T> @Nullable T echo(String name, @Nullable T value, T fallback, @Nullable String idleBecause) {
        if (idleBecause == null) {
            return requireNonNullElse(value, fallback);
        }
        checks.noEffect(Boolean.FALSE.equals(value) ? null : value, "/image/" + name, idleBecause);
        return value;
    }
}
