package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import java.util.function.DoubleUnaryOperator;
import umbra.engine.disk.DiskFlux;
import umbra.engine.disk.FluxProfile;
import umbra.engine.disk.PageThorneFlux;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.renders.request.disk.TemperatureRequest.Model;

/** Fills in and checks the temperature of a disk whose radii are known. */
final class TemperatureResolver {

    private static final String MODEL = "/disk/temperature/model";
    private static final String PEAK = "/disk/temperature/peak";
    private static final String RATE = "/disk/temperature/accretionRate";

    private final ResolveContext context;
    private final Interval radii;
    private final double defaultPeak;

    TemperatureResolver(ResolveContext context, Interval radii, double defaultPeak) {
        this.defaultPeak = defaultPeak;
        this.context = context;
        this.radii = radii;
    }

    Resolved<TemperatureRequest, DoubleUnaryOperator> resolve(TemperatureRequest given, double solarMasses) {
        if (given.model() == Model.CUSTOM) {
            return powerLaw(given);
        }
        context.errors().noEffect(given.inner(), "/disk/temperature/inner", "the model is not custom");
        context.errors().noEffect(given.outer(), "/disk/temperature/outer", "the model is not custom");
        Model model = requireNonNullElse(given.model(), Model.PAGE_THORNE);
        FluxProfile profile = profile(model);
        if (!profile.isPhysical()) {
            String cause = "the Page–Thorne flux is negative on part of this disk" + hint();
            if (given.model() == null) {
                context.errors().warn("no-page-thorne", MODEL, "shakura-sunyaev is used, because " + cause);
            } else {
                context.errors().reject(MODEL, cause + "; use the model shakura-sunyaev, or other radii");
            }
            model = Model.SHAKURA_SUNYAEV;
            profile = profile(model);
        }
        Double rate = given.accretionRate();
        if (rate != null && given.peak() != null) {
            context.errors().reject(RATE, "accretionRate and peak each set how hot the disk is; give one of them");
        }
        double peak = rate != null
                ? profile.peakTemperature(rate, solarMasses)
                : requireNonNullElse(given.peak(), defaultPeak);
        return new Resolved<>(
                new TemperatureRequest(model, rate != null ? null : peak, rate, given.inner(), given.outer()),
                profile.temperatureWithPeak(peak));
    }

    private Resolved<TemperatureRequest, DoubleUnaryOperator> powerLaw(TemperatureRequest given) {
        String because = "the model custom takes inner and outer";
        context.errors().noEffect(given.peak(), PEAK, because);
        context.errors().noEffect(given.accretionRate(), RATE, because);
        double inner = requireNonNullElse(given.inner(), defaultPeak);
        double outer = requireNonNullElse(given.outer(), Math.max(1, inner / 2));
        double power = StrictMath.log(outer / inner) / StrictMath.log(radii.max() / radii.min());
        return new Resolved<>(
                new TemperatureRequest(Model.CUSTOM, given.peak(), given.accretionRate(), inner, outer),
                r -> inner * StrictMath.pow(Math.min(r, radii.max()) / radii.min(), power));
    }

    private FluxProfile profile(Model model) {
        DiskFlux flux = model == Model.PAGE_THORNE
                ? new PageThorneFlux(context.spacetime(), context.orbits(), radii)
                : DiskFlux.shakuraSunyaev(radii.min());
        return new FluxProfile(flux, radii);
    }

    private String hint() {
        Interval stable = context.orbits().stableRange().orElse(null);
        if (stable == null) {
            return ", where no orbit is stable";
        }
        if (radii.min() < stable.min()) {
            return ", which begins inside the innermost stable orbit at " + context.show(stable.min());
        }
        return radii.max() > stable.max()
                ? ", which ends beyond the outermost stable orbit at " + context.show(stable.max())
                : "";
    }
}
