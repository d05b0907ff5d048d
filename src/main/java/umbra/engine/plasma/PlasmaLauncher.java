package umbra.engine.plasma;

import java.util.function.ToDoubleFunction;
import umbra.engine.plasma.path.EquatorCounter;
import umbra.engine.plasma.path.GasBounds;
import umbra.engine.plasma.path.PathStepper;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.stokes.CameraNorth;
import umbra.engine.trace.Momentum;
import umbra.engine.trace.Observer;
import umbra.engine.trace.Rays;

/** Turns a direction at the camera into the first state of a {@link PlasmaProgram}. It serves one thread. */
final class PlasmaLauncher {

    /**
     * The Walker–Penrose constant vanishes on the two principal rays, where κ = 0, and a float loses it close to them.
     * So a ray is moved until √κ is at least this many M.
     */
    private static final double MIN_ROOT_KAPPA = 1e-3;

    static final float NEVER = 1e9f;

    private final PlasmaProgram variables;
    private final Spacetime spacetime;
    private final Observer observer;
    private final CameraNorth north;
    private final GasBounds bounds;
    private final float[] blank;
    private final Rays moved = new Rays(1);
    private final double[] northConstant = new double[2];

    PlasmaLauncher(PlasmaProgram variables, Observer observer, CameraNorth north, double logUnit) {
        this.variables = variables;
        this.observer = observer;
        this.north = north;
        spacetime = variables.path.constants().spacetime();
        bounds = variables.path.bounds();
        float x = (float) (1 / observer.radius());
        blank = new float[variables.program.variables()];
        variables.integrator.transfer().unitParts().forEach(part -> blank[part.index()] = 1);
        blank[variables.path.point().x().index()] = x;
        blank[variables.path.point().u().index()] = (float) observer.cosTheta();
        blank[variables.path.zone().index()] = bounds.zone(x);
        blank[variables.steps.index()] = bounds.zone(x) == 0 ? 0 : 1;
        blank[variables.logUnit.index()] = (float) logUnit;
        blank[variables.stepLength.index()] = NEVER;
        blank[variables.pauseAfter.index()] = NEVER;
    }

    void launch(Rays rays, int ray, float[] states, int offset) {
        System.arraycopy(blank, 0, states, offset, blank.length);
        if (!rays.isBlank(ray) && !start(rays, ray, states, offset)) {
            double angle = 2.5
                    * MIN_ROOT_KAPPA
                    * Math.abs(energy(rays, ray) / observer.frame().up().polarRate());
            moved.clear();
            moved.add(rays.forward(ray), rays.right(ray), rays.up(ray) + angle);
            start(moved, 0, states, offset);
        }
    }

    /** Returns false for a ray that is too close to a principal one. */
    private boolean start(Rays rays, int ray, float[] states, int offset) {
        double a = spacetime.spin();
        double chi = spacetime.chi();
        double sin = observer.sinTheta();
        double azimuthal = component(rays, ray, Momentum::azimuthal);
        double energy = energy(rays, ray);
        double thetaRate = component(rays, ray, Momentum::polarRate);
        double around = chi * (a * energy * sin - azimuthal);
        double kappa = (thetaRate * thetaRate + around * around) / spacetime.deltaTheta(observer.cosTheta());
        double perRadius = observer.isAtInfinity() ? 1 : 1 / observer.radius();
        double xRate = component(rays, ray, Momentum::radialRate) * perRadius * perRadius;
        if (missesGas(energy, azimuthal * sin, kappa, xRate)) {
            return true;
        }
        PathStepper path = variables.path;
        states[offset + path.constants().energy().index()] = (float) (chi * energy);
        states[offset + path.constants().angularMomentum().index()] = (float) (chi * azimuthal * sin);
        states[offset + path.constants().kappa().index()] = (float) kappa;
        states[offset + path.point().xRate().index()] = (float) xRate;
        states[offset + path.point().uRate().index()] = (float) (thetaRate * sin);
        EquatorCounter equator = path.equator();
        if (equator != null) {
            // Starting in the plane is no crossing: the ray is on the side that it leaves for.
            double side = observer.cosTheta() != 0 ? observer.cosTheta() : thetaRate;
            states[offset + equator.side().index()] = (float) Math.signum(side);
        }
        north.constant(rays, ray, northConstant);
        double length = Math.sqrt(northConstant[0] * northConstant[0] + northConstant[1] * northConstant[1]);
        states[offset + variables.north.re().index()] = (float) (northConstant[0] / length);
        states[offset + variables.north.im().index()] = (float) (northConstant[1] / length);
        states[offset + variables.unfinished.index()] = 1;
        states[offset + variables.running.index()] = 1;
        return kappa >= MIN_ROOT_KAPPA * MIN_ROOT_KAPPA * energy * energy;
    }

    /** Whether a ray from outside the gas turns back before it, or leaves for good. */
    private boolean missesGas(double energy, double angularMomentum, double kappa, double xRate) {
        double x = 1 / observer.radius();
        if (x >= bounds.outerX()) {
            return false;
        }
        double r = 1.0 / bounds.outerX();
        double a = spacetime.spin();
        double w = spacetime.chi() * (energy * (r * r + a * a) - a * angularMomentum);
        return w * w < kappa * spacetime.deltaR(r) || (xRate < 0 && x <= bounds.escapeX());
    }

    private double energy(Rays rays, int ray) {
        double angularMomentum = component(rays, ray, Momentum::azimuthal) * observer.sinTheta();
        return component(rays, ray, Momentum::energy) + observer.drag() * angularMomentum;
    }

    /** Of the photon k = u − d. */
    private double component(Rays rays, int ray, ToDoubleFunction<Momentum> part) {
        Observer.Frame frame = observer.frame();
        return part.applyAsDouble(frame.velocity())
                - rays.forward(ray) * part.applyAsDouble(frame.forward())
                - rays.right(ray) * part.applyAsDouble(frame.right())
                - rays.up(ray) * part.applyAsDouble(frame.up());
    }
}
