package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import umbra.engine.disk.ApproximateShift;
import umbra.engine.disk.GasFlow;
import umbra.engine.disk.Redshift;
import umbra.engine.disk.Redshift.Model;
import umbra.engine.disk.Redshift.Shift;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the redshift of a disk whose radii are known. */
record ShiftResolver(ResolveContext context, Interval radii) {
    private static final String MODEL = "/disk/shiftModel";

    Redshift resolve(RecordBuilder<DiskRequest> request, GasFlow flow) {
        Shift shift = request.fill(DiskRequest::shift, Shift.BOTH);
        Model model = requireNonNullElse(request.get(DiskRequest::shiftModel), Model.EXACT);
        if (shift == Shift.NONE) {
            context.noEffect(request.get(DiskRequest::shiftModel), MODEL, "shift is none");
        } else if (request.fill(DiskRequest::shiftModel, model) == Model.APPROXIMATE
                && !context.hasErrorAt("/disk/shift")) {
            checkApproximation(shift);
        }
        return Redshift.by(shift, model, context.spacetime(), context.orbits(), flow);
    }

    private void checkApproximation(Shift shift) {
        ApproximateShift paper = new ApproximateShift(context.spacetime(), context.orbits());
        if (shift != Shift.GRAVITATIONAL) {
            paper.firstAsFastAsLight(radii)
                    .ifPresent(radius -> context.reject(
                            MODEL,
                            "approximate takes the gas's speed as in flat space, and that reaches the speed of"
                                    + " light at radius " + context.show(radius, 3)
                                    + "; use the shiftModel exact, or a disk without that radius"));
        }
        if (shift != Shift.DOPPLER) {
            paper.firstInErgoregion(radii)
                    .ifPresent(radius -> context.warn(
                            "disk-in-ergoregion",
                            MODEL,
                            "approximate takes the shift of an emitter at rest, but at radius "
                                    + context.show(radius, 3) + " the disk is in the ergoregion, where nothing"
                                    + " can rest; √|g_tt| is used there, and the shiftModel exact has no such"
                                    + " flaw"));
        }
    }
}
