package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Appearance;
import umbra.engine.disk.Appearance.Color;
import umbra.engine.disk.Appearance.Law;
import umbra.renders.request.context.PictureKind;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Fills in the disk's colour and brightness. */
final class AppearanceResolver {
    record Choice(@Nullable Color color, @Nullable BrightnessRequest brightness) {}

    private AppearanceResolver() {}

    /** @param hottest the temperature of the disk's hottest ring */
    static Resolved<Choice, Appearance> resolve(
            DiskRequest given, double hottest, PictureKind picture, ValidationErrors errors) {
        if (!picture.showsColors()) {
            errors.noEffect(given.color(), "/disk/color", picture.whyNoColors());
            errors.noEffect(given.brightness(), "/disk/brightness", picture.whyNoColors());
            return new Resolved<>(new Choice(given.color(), given.brightness()), Appearance.TRUE_TO_LIFE);
        }
        Color color = requireNonNullElse(given.color(), Color.BLACKBODY);
        BrightnessRequest brightness = requireNonNullElse(given.brightness(), BrightnessRequest.EMPTY);
        Law law = requireNonNullElse(brightness.law(), Law.PHYSICAL);
        Double scale = brightness.scale();
        if (law != Law.WIEN_PEAK) {
            errors.noEffect(scale, "/disk/brightness/scale", "the law is not wien-peak; image.exposure serves any law");
        } else if (scale == null) {
            scale = Double.valueOf(Words.number(1 / (Appearance.WIEN_PEAK_CONSTANT * StrictMath.pow(hottest, 5)), 3));
        }
        return new Resolved<>(
                new Choice(color, new BrightnessRequest(law, scale)),
                new Appearance(color, law, requireNonNullElse(scale, 1.0)));
    }
}
