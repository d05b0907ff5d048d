package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import umbra.engine.disk.Appearance;
import umbra.engine.disk.Appearance.Color;
import umbra.engine.disk.Appearance.Law;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in the disk's colour and brightness. */
final class AppearanceResolver {

    private AppearanceResolver() {}

    /** @param hottest the temperature of the disk's hottest ring */
    static Appearance resolve(ResolveContext context, RecordBuilder<DiskRequest> request, double hottest) {
        if (!context.picture().showsColors()) {
            String because = context.picture().whyNoColors();
            context.noEffect(request.get(DiskRequest::color), "/disk/color", because);
            context.noEffect(request.get(DiskRequest::brightness), "/disk/brightness", because);
            return Appearance.TRUE_TO_LIFE;
        }
        RecordBuilder<BrightnessRequest> brightness = request.nested(DiskRequest::brightness);
        Law law = brightness.fill(BrightnessRequest::law, Law.PHYSICAL);
        if (law == Law.WIEN_PEAK) {
            double white = 1 / (Appearance.WIEN_PEAK_CONSTANT * StrictMath.pow(hottest, 5));
            brightness.fill(BrightnessRequest::scale, Double.valueOf(Words.number(white, 3)));
        }
        Double scale = brightness.get(BrightnessRequest::scale);
        context.noEffect(
                law == Law.WIEN_PEAK ? null : scale,
                "/disk/brightness/scale",
                "the law is not wien-peak; image.exposure serves any law");
        return new Appearance(request.fill(DiskRequest::color, Color.BLACKBODY), law, requireNonNullElse(scale, 1.0));
    }
}
