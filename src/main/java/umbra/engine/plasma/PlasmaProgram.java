package umbra.engine.plasma;

import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;
import umbra.engine.formula.Program;
import umbra.engine.formula.Vector3;
import umbra.engine.plasma.gas.Gas;
import umbra.engine.plasma.gas.GasCoefficients;
import umbra.engine.plasma.gas.LocalMetric;
import umbra.engine.plasma.gas.LocalPhoton;
import umbra.engine.plasma.path.EquatorCounter;
import umbra.engine.plasma.path.GasBounds;
import umbra.engine.plasma.path.PathPoint;
import umbra.engine.plasma.path.PathStepper;
import umbra.engine.plasma.transfer.TransferIntegrator;
import umbra.engine.plasma.transfer.TransferRates;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.DiskSurface;

/**
 * One adaptive step of a ray through a plasma, at one frequency: its path, the gas at the middle and the end, and the
 * transfer. Every kernel runs this {@link Program}. The fields are the variables of a ray's state.
 */
final class PlasmaProgram {

    /** A ray's tolerance grows once it has tried so many steps, so that every ray ends. */
    private static final double MANY_STEPS = 300;

    private static final double MAX_STEPS = 4000;

    /** No sum overflows below this. With a good unit of intensity, no gas comes near it. */
    private static final double MAX_LOG_EMISSION = 48;

    /** A step is kept if its errors are less than these, which are set by trials on random scenes. */
    private record Tolerance(double light, double path) {
        static Tolerance of(Accuracy accuracy) {
            return accuracy == Accuracy.HIGH ? new Tolerance(2.5e-5, 2e-7) : new Tolerance(5e-4, 3e-6);
        }
    }

    private final LaneState state = new LaneState();
    private final Plasma plasma;

    private final boolean polarized;

    final PathStepper path;
    final TransferIntegrator integrator;

    /** The unit number with the phase of P(north). */
    final Complex north = new Complex(state.variable(), state.variable());

    /** The logarithm of the unit of intensity, in cgs, over the plasma's {@link #logPeak}. */
    final Expr logUnit = state.variable();

    /** The length of the next step to try. */
    final Expr stepLength = state.variable();

    /** How many steps it has tried. The first has no length: it only samples the gas at the camera. */
    final Expr steps = state.variable();

    /** The ray pauses once it has crossed the equator more often than this, to meet the disk. */
    final Expr pauseAfter = state.variable();

    /** Positive until it has met all its gas. */
    final Expr unfinished = state.variable();

    final Expr running = state.variable();

    final double frequency;
    final double logPeak;
    final Program program;

    PlasmaProgram(Plasma plasma, PlasmaView view, GasBounds bounds, double frequency) {
        this.plasma = plasma;
        this.frequency = frequency;
        polarized = view.polarized() && plasma.gas().polarizes();
        logPeak = plasma.logPeakIntensity(frequency);
        boolean countsCrossings = view.disk() != null || plasma.subring() != DiskSurface.ALL_SUBRINGS;
        path = PathStepper.variables(state, plasma.spacetime(), bounds, countsCrossings);
        integrator = TransferIntegrator.variables(state, polarized);
        step(Tolerance.of(view.accuracy()));
        program = state.compile(running);
    }

    private void step(Tolerance tolerance) {
        Expr h = stepLength.min(path.longestStep(plasma.gas().thickness()));
        PathStepper.Step move = path.step(h, steps.min(1));
        TransferIntegrator.Step light = integrator.step(
                rates(move.middle()),
                rates(move.end()),
                move.length(),
                shine(),
                move.passes(plasma.gas().kinkRadius()));

        Expr error = move.error()
                .mul(1 / tolerance.path)
                .add(path.inGas().ifPositive(light.error(), Expr.ZERO).mul(1 / tolerance.light))
                .div(steps.mul(1 / MANY_STEPS).square().square().square().add(1));
        Expr accepted = error.mulAdd(-1, 1).ifPositive(1, 0);
        move.commit(accepted);
        light.commit(accepted, path.inGas());

        // The error goes as the fifth power of the step. A step that was cut short says little of the next.
        Expr proposed = move.length()
                .mul(error.add(1e-9)
                        .min(1e9)
                        .log()
                        .mulAdd(-0.2, -0.3)
                        .exp()
                        .max(0.1)
                        .min(3));
        state.set(stepLength, accepted.min(move.isCut()).ifPositive(h, proposed));
        state.set(steps, steps.add(1));

        Expr ends = accepted.min(move.isLast().max(light.endsOpaque().min(path.inGas())))
                .max(steps.sub(MAX_STEPS));
        Expr goesOn = ends.ifPositive(0, 1);
        state.set(unfinished, goesOn);
        state.set(running, goesOn.min(pauseAfter.sub(move.crossings(accepted)).add(1)));
    }

    /** 1 where the light belongs to the subring that is shown. */
    private Expr shine() {
        EquatorCounter equator = path.equator();
        return equator == null || plasma.subring() == DiskSurface.ALL_SUBRINGS
                ? Expr.ONE
                : equator.turns().sub(plasma.subring()).abs().ifPositive(0, 1);
    }

    private TransferRates rates(PathPoint point) {
        Expr x = point.x().max(path.bounds().outerX()).min(path.bounds().innerX());
        LocalMetric place = LocalMetric.at(plasma.spacetime(), x.reciprocal(), point.u());
        Gas gas = plasma.gas();
        LocalPhoton photon =
                path.constants().photon(point, place, gas.flow(place).velocity(), frequency);
        GasCoefficients local = gas.coefficients(place, photon);

        // The path in the gas is dℓ = (GM/c²) Σ dτ/g, and intensities reach the camera times g³.
        double logLength = StrictMath.log(plasma.lengthUnit());
        Expr stretch = place.sigma().mul(photon.shift());
        Expr emission = local.logEmission()
                .sub(logUnit)
                .sub(photon.shift().log().mul(3))
                .add(logLength - logPeak)
                .min(MAX_LOG_EMISSION)
                .exp()
                .mul(stretch);
        Expr absorption = local.logAbsorption().add(logLength).exp().mul(stretch);
        if (!polarized) {
            return new TransferRates(emission, absorption, Vector3.ZERO, Vector3.ZERO);
        }

        // The camera sees the field at the phase of P(north)/P(field), and the light is polarised across it.
        Complex seen = local.field()
                .mul(new Complex(place.r(), place.cos().mul(place.spin())))
                .mul(north);
        Expr scale = Expr.of(-1).div(seen.norm().add(1e-20));
        Complex axis = seen.mul(seen).mul(scale);
        return new TransferRates(
                emission,
                absorption,
                stokes(axis, local.linear(), local.circular()).mul(emission),
                stokes(axis, local.conversion(), local.rotation()).mul(stretch.mul(plasma.lengthUnit())));
    }

    private static Vector3 stokes(Complex axis, Expr linear, Expr circular) {
        return new Vector3(axis.re().mul(linear), axis.im().mul(linear), circular);
    }
}
