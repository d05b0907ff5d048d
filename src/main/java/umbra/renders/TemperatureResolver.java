package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import java.util.function.DoubleUnaryOperator;
import umbra.engine.numerics.Interval;
import umbra.engine.shading.DiskFlux;
import umbra.engine.shading.FluxProfile;
import umbra.engine.shading.PageThorneFlux;
import umbra.renders.TemperatureRequest.Model;

/** Fills in and checks the temperature of a disk whose radii are known. */
final class TemperatureResolver {

    private static final double DEFAULT_PEAK = 3500;
    private static final String MODEL = "/disk/temperature/model";
    private static final String PEAK = "/disk/temperature/peak";
    private static final String RATE = "/disk/temperature/accretionRate";

    private final Setting setting;
    private final Interval radii;

    TemperatureResolver(Setting setting, Interval radii) {
        this.setting = setting;
        this.radii = radii;
    }

    Resolved<TemperatureRequest, DoubleUnaryOperator> resolve(TemperatureRequest given, double solarMasses) {
        if (given.model() == Model.CUSTOM) {
            return powerLaw(given);
        }
        setting.checks().noEffect(given.inner(), "/disk/temperature/inner", "the model is not custom");
        setting.checks().noEffect(given.outer(), "/disk/temperature/outer", "the model is not custom");
        Model model = requireNonNullElse(given.model(), Model.PAGE_THORNE);
        FluxProfile profile = profile(model);
        if (!profile.isPhysical()) {
            String cause = "the Page–Thorne flux is negative on part of this disk" + hint();
            if (given.model() == null) {
                setting.checks().warn("no-page-thorne", MODEL, "shakura-sunyaev is used, because " + cause);
            } else {
                setting.checks().fault(MODEL, cause + "; use the model shakura-sunyaev, or other radii");
            }
            model = Model.SHAKURA_SUNYAEV;
            profile = profile(model);
        }
        Double rate = given.accretionRate();
        if (rate != null && given.peak() != null) {
            setting.checks().fault(RATE, "accretionRate and peak each set how hot the disk is; give one of them");
        }
        double peak = rate != null
                ? profile.peakTemperature(rate, solarMasses)
                : requireNonNullElse(given.peak(), DEFAULT_PEAK);
        return new Resolved<>(
                new TemperatureRequest(model, rate != null ? null : peak, rate, given.inner(), given.outer()),
                profile.temperatureWithPeak(peak));
    }

    private Resolved<TemperatureRequest, DoubleUnaryOperator> powerLaw(TemperatureRequest given) {
        String because = "the model custom takes inner and outer";
        setting.checks().noEffect(given.peak(), PEAK, because);
        setting.checks().noEffect(given.accretionRate(), RATE, because);
        double inner = requireNonNullElse(given.inner(), DEFAULT_PEAK);
        double outer = requireNonNullElse(given.outer(), Math.max(1, inner / 2));
        double power = StrictMath.log(outer / inner) / StrictMath.log(radii.max() / radii.min());
        return new Resolved<>(
                new TemperatureRequest(Model.CUSTOM, given.peak(), given.accretionRate(), inner, outer),
                r -> inner * StrictMath.pow(Math.min(r, radii.max()) / radii.min(), power));
    }

    private FluxProfile profile(Model model) {
        DiskFlux flux = model == Model.PAGE_THORNE
                ? new PageThorneFlux(setting.spacetime(), setting.orbits(), radii)
                : DiskFlux.shakuraSunyaev(radii.min());
        return new FluxProfile(flux, radii);
    }

    private String hint() {
        Interval stable = setting.orbits().stableRange().orElse(null);
        if (stable == null) {
            return ", where no orbit is stable";
        }
        if (radii.min() < stable.min()) {
            return ", which begins inside the innermost stable orbit at " + setting.show(stable.min());
        }
        return radii.max() > stable.max()
                ? ", which ends beyond the outermost stable orbit at " + setting.show(stable.max())
                : "";
    }
}
