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

    private final Setting setting;
    private final Interval radii;

    TemperatureResolver(Setting setting, Interval radii) {
        this.setting = setting;
        this.radii = radii;
    }

    Resolved<TemperatureRequest, DoubleUnaryOperator> resolve(TemperatureRequest given) {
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
        double peak = requireNonNullElse(given.peak(), DEFAULT_PEAK);
        return new Resolved<>(new TemperatureRequest(model, peak), profile.temperatureWithPeak(peak));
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
