package umbra.engine.geodesic;

import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/** A particle at its start, with what its constants of motion tell of its path before any step is taken. */
public final class Geodesic {

    private final Spacetime spacetime;
    private final Particle particle;
    private final State start;
    private final PolarPotential polar;
    private final double carter;
    private final RadialPotential radial;
    private final Boundaries boundaries;

    /** Found on first use, since most rays never need it. A race only finds it twice. */
    private @Nullable TurningPoints radialTurningPoints;

    /** Takes a start between the horizons, at affine parameter 0, with 2H = μ. {@link InitialConditions} makes one. */
    public Geodesic(Spacetime spacetime, Particle particle, State start) {
        this.spacetime = spacetime;
        this.particle = particle;
        this.start = start;
        polar = new PolarPotential(spacetime, particle, start.energy(), start.angularMomentum());
        carter = polar.carter(start.position(), start.pTheta());
        radial = new RadialPotential(spacetime, particle, start, carter);
        boundaries = Boundaries.of(spacetime, start.r());
    }

    public Spacetime spacetime() {
        return spacetime;
    }

    public Particle particle() {
        return particle;
    }

    public State start() {
        return start;
    }

    public double energy() {
        return start.energy();
    }

    public double angularMomentum() {
        return start.angularMomentum();
    }

    /** C = κ − χ²(aE − L)², which is 0 in the equator. */
    public double carter() {
        return carter;
    }

    public RadialPotential radial() {
        return radial;
    }

    public PolarPotential polar() {
        return polar;
    }

    public Boundaries boundaries() {
        return boundaries;
    }

    /** The range of r. Where it does not turn, the path ends. */
    public TurningPoints radialTurningPoints() {
        TurningPoints turningPoints = radialTurningPoints;
        if (turningPoints == null) {
            turningPoints = TurningPoints.of(
                    radial.polynomial(), start.r(), radial.delta(start.r()) * start.pR(), boundaries.radii());
            radialTurningPoints = turningPoints;
        }
        return turningPoints;
    }

    /** The range of cos²θ. */
    public TurningPoints polarTurningPoints() {
        Position at = start.position();
        double cos = at.cosTheta();
        double speed = 2 * cos * at.sinTheta() * spacetime.deltaTheta(cos) * start.pTheta();
        return TurningPoints.of(polar.polynomial(carter), cos * cos, speed, new Interval(0, 1));
    }

    /** About the largest dθ/dτ or dφ/dτ in Mino time, away from the axis and the horizons. */
    public double angularRate() {
        double a = spacetime.spin();
        double e = spacetime.chi() * energy();
        double l = spacetime.chi() * angularMomentum();
        return Math.sqrt(Math.abs(carter) + l * l + a * a * (e * e - particle.mu()));
    }

    /** H, worked out afresh from a state. It is μ/2 on an exact path. */
    public double hamiltonian(State state) {
        Position at = state.position();
        double deltaTheta = spacetime.deltaTheta(at.cosTheta());
        double wTheta =
                spacetime.chi() * (spacetime.spin() * state.energy() * at.sinTheta() - state.azimuthalMomentum());
        double moving = radial.delta(at.r()) * state.pR() * state.pR()
                + deltaTheta * state.pTheta() * state.pTheta()
                + wTheta * wTheta / deltaTheta;
        return (moving / spacetime.sigma(at.r(), at.cosTheta()) - localEnergySquared(state)) / 2;
    }

    /** |2H − μ|. */
    public double hamiltonianError(State state) {
        return Math.abs(2 * hamiltonian(state) - particle.mu());
    }

    /** C, worked out afresh from a state. */
    public double carter(State state) {
        return new PolarPotential(spacetime, particle, state.energy(), state.angularMomentum())
                .carter(state.position(), state.pTheta());
    }

    /** |C − C₀|. */
    public double carterError(State state) {
        return Math.abs(carter(state) - carter);
    }

    /** W²/(ΣΔr): the square of the energy that Carter's hovering observer measures. */
    public double localEnergySquared(State state) {
        double a = spacetime.spin();
        double r = state.r();
        double w = spacetime.chi() * (state.energy() * (r * r + a * a) - a * state.angularMomentum())
                - particle.charge() * spacetime.charge() * r;
        return w * w / (spacetime.sigma(r, state.position().cosTheta()) * radial.delta(r));
    }
}
