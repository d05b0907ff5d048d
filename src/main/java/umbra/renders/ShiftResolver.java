package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.shading.ApproximateShift;
import umbra.engine.shading.Redshift;
import umbra.engine.shading.Redshift.Model;
import umbra.engine.shading.Redshift.Shift;

/** Fills in and checks the redshift of a disk whose radii are known. */
final class ShiftResolver {
    private static final String MODEL = "/disk/shiftModel";

    record Choice(Shift shift, @Nullable Model model) {}

    private final Setting setting;
    private final Interval radii;

    ShiftResolver(Setting setting, Interval radii) {
        this.setting = setting;
        this.radii = radii;
    }

    Resolved<Choice, Redshift> resolve(DiskRequest given) {
        Shift shift = requireNonNullElse(given.shift(), Shift.BOTH);
        Model model = requireNonNullElse(given.shiftModel(), Model.EXACT);
        if (shift == Shift.NONE) {
            setting.checks().noEffect(given.shiftModel(), MODEL, "shift is none");
        } else if (model == Model.APPROXIMATE && !setting.checks().isFaulty("/disk/shift")) {
            checkApproximation(shift);
        }
        return new Resolved<>(
                new Choice(shift, shift == Shift.NONE ? given.shiftModel() : model),
                Redshift.by(shift, model, setting.spacetime(), setting.orbits()));
    }

    private void checkApproximation(Shift shift) {
        ApproximateShift paper = new ApproximateShift(setting.spacetime(), setting.orbits());
        if (shift != Shift.GRAVITATIONAL) {
            paper.firstAsFastAsLight(radii)
                    .ifPresent(radius -> setting.checks()
                            .fault(
                                    MODEL,
                                    "approximate takes the gas's speed as in flat space, and that reaches the speed of"
                                            + " light at radius " + setting.show(radius, 3)
                                            + "; use the shiftModel exact, or a disk without that radius"));
        }
        if (shift != Shift.DOPPLER) {
            paper.firstInErgoregion(radii)
                    .ifPresent(radius -> setting.checks()
                            .warn(
                                    "disk-in-ergoregion",
                                    MODEL,
                                    "approximate takes the shift of an emitter at rest, but at radius "
                                            + setting.show(radius, 3) + " the disk is in the ergoregion, where nothing"
                                            + " can rest; √|g_tt| is used there, and the shiftModel exact has no such"
                                            + " flaw"));
        }
    }
}
