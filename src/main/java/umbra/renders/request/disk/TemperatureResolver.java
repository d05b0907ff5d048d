package umbra.renders.request.disk;

import java.util.function.DoubleUnaryOperator;
import umbra.engine.disk.DiskFlux;
import umbra.engine.disk.FluxProfile;
import umbra.engine.disk.PageThorneFlux;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.TemperatureRequest.Model;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the temperature of a disk whose radii are known. */
record TemperatureResolver(ResolveContext context, Interval radii, double defaultPeak) {

    private static final String MODEL = "/disk/temperature/model";
    private static final String PEAK = "/disk/temperature/peak";
    private static final String RATE = "/disk/temperature/accretionRate";

    DoubleUnaryOperator resolve(RecordBuilder<TemperatureRequest> request) {
        TemperatureRequest given = request.build();
        if (given.model() == Model.CUSTOM) {
            return powerLaw(request);
        }
        context.noEffect(given.inner(), "/disk/temperature/inner", "the model is not custom");
        context.noEffect(given.outer(), "/disk/temperature/outer", "the model is not custom");
        FluxProfile profile = profile(request.fill(TemperatureRequest::model, Model.PAGE_THORNE));
        if (!profile.isPhysical()) {
            String cause = "the Page–Thorne flux is negative on part of this disk" + hint();
            if (given.model() == null) {
                context.warn("no-page-thorne", MODEL, "shakura-sunyaev is used, because " + cause);
            } else {
                context.reject(MODEL, cause + "; use the model shakura-sunyaev, or other radii");
            }
            request.set(TemperatureRequest::model, Model.SHAKURA_SUNYAEV);
            profile = profile(Model.SHAKURA_SUNYAEV);
        }
        Double rate = given.accretionRate();
        if (rate != null && given.peak() != null) {
            context.reject(RATE, "accretionRate and peak each set how hot the disk is; give one of them");
        }
        double peak = rate != null
                ? profile.peakTemperature(rate, context.solarMasses())
                : request.fill(TemperatureRequest::peak, defaultPeak);
        return profile.temperatureWithPeak(peak);
    }

    private DoubleUnaryOperator powerLaw(RecordBuilder<TemperatureRequest> request) {
        String because = "the model custom takes inner and outer";
        context.noEffect(request.get(TemperatureRequest::peak), PEAK, because);
        context.noEffect(request.get(TemperatureRequest::accretionRate), RATE, because);
        double inner = request.fill(TemperatureRequest::inner, defaultPeak);
        double outer = request.fill(TemperatureRequest::outer, Math.max(1, inner / 2));
        double power = StrictMath.log(outer / inner) / StrictMath.log(radii.max() / radii.min());
        return r -> inner * StrictMath.pow(Math.min(r, radii.max()) / radii.min(), power);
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
