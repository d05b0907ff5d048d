package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.ApproximateShift;
import umbra.engine.disk.GasFlow;
import umbra.engine.disk.Redshift;
import umbra.engine.disk.Redshift.Model;
import umbra.engine.disk.Redshift.Shift;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;

/** Fills in and checks the redshift of a disk whose radii are known. */
final class ShiftResolver {
    private static final String MODEL = "/disk/shiftModel";

    record Choice(Shift shift, @Nullable Model model) {}

    private final ResolveContext context;
    private final Interval radii;

    ShiftResolver(ResolveContext context, Interval radii) {
        this.context = context;
        this.radii = radii;
    }

    Resolved<Choice, Redshift> resolve(DiskRequest given, GasFlow flow) {
        Shift shift = requireNonNullElse(given.shift(), Shift.BOTH);
        Model model = requireNonNullElse(given.shiftModel(), Model.EXACT);
        if (shift == Shift.NONE) {
            context.errors().noEffect(given.shiftModel(), MODEL, "shift is none");
        } else if (model == Model.APPROXIMATE && !context.errors().hasErrorAt("/disk/shift")) {
            checkApproximation(shift);
        }
        return new Resolved<>(
                new Choice(shift, shift == Shift.NONE ? given.shiftModel() : model),
                Redshift.by(shift, model, context.spacetime(), context.orbits(), flow));
    }

    private void checkApproximation(Shift shift) {
        ApproximateShift paper = new ApproximateShift(context.spacetime(), context.orbits());
        if (shift != Shift.GRAVITATIONAL) {
            paper.firstAsFastAsLight(radii)
                    .ifPresent(radius -> context.errors()
                            .reject(
                                    MODEL,
                                    "approximate takes the gas's speed as in flat space, and that reaches the speed of"
                                            + " light at radius " + context.show(radius, 3)
                                            + "; use the shiftModel exact, or a disk without that radius"));
        }
        if (shift != Shift.DOPPLER) {
            paper.firstInErgoregion(radii)
                    .ifPresent(radius -> context.errors()
                            .warn(
                                    "disk-in-ergoregion",
                                    MODEL,
                                    "approximate takes the shift of an emitter at rest, but at radius "
                                            + context.show(radius, 3) + " the disk is in the ergoregion, where nothing"
                                            + " can rest; √|g_tt| is used there, and the shiftModel exact has no such"
                                            + " flaw"));
        }
    }
}
