package umbra.engine.geodesic.integration;

import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.equations.CarterEquations;
import umbra.engine.geodesic.equations.Equations;
import umbra.engine.geodesic.equations.EulerLagrangeEquations;
import umbra.engine.geodesic.equations.HamiltonEquations;
import umbra.engine.geodesic.equations.PolarEquations;
import umbra.engine.geodesic.equations.WeierstrassEquations;
import umbra.engine.spacetime.Spacetime;

/** The nine ways in which Garnier 2023 follows a path. */
@SuppressWarnings("ImmutableEnumChecker") // Constructor references hold no state.
public enum Method {
    CARTER(CarterEquations::new),
    HAMILTON(HamiltonEquations::new),
    EULER_LAGRANGE(EulerLagrangeEquations::new),
    VERLET(Scheme.VERLET),
    STORMER_VERLET(Scheme.STORMER_VERLET),
    SYMPLECTIC_EULER_P(Scheme.EULER_P),
    SYMPLECTIC_EULER_Q(Scheme.EULER_Q),
    POLAR(PolarEquations::new),
    WEIERSTRASS(WeierstrassEquations::new);

    /** An angular momentum below this share of the energy leaves no angle to measure the path by. */
    private static final double RADIAL = 1e-20;

    private final BiFunction<Geodesic, State, Equations> equations;
    private final @Nullable Scheme scheme;

    Method(BiFunction<Geodesic, State, Equations> equations) {
        this.equations = equations;
        this.scheme = null;
    }

    Method(Scheme scheme) {
        this.equations = HamiltonEquations::new;
        this.scheme = scheme;
    }

    /** Whether it is a fixed-step scheme of its own. */
    boolean isScheme() {
        return scheme != null;
    }

    /** Whether it is a differential equation that any {@link Solver} can step. */
    public boolean takesSolver() {
        return !isScheme() && this != WEIERSTRASS;
    }

    /** Whether it works in the path's plane, with the angle there as its parameter. */
    public boolean isPlanar() {
        return this == POLAR || this == WEIERSTRASS;
    }

    /** Why it can follow no such particle in that spacetime, as words that follow the method's name. */
    public Optional<String> whyUnsupported(Spacetime spacetime, Particle particle) {
        if (isPlanar() && spacetime.spin() != 0) {
            return Optional.of("needs spin 0, since only then does a path lie in a plane");
        }
        if (this == WEIERSTRASS && particle.isMassive()) {
            return Optional.of("follows only photons");
        }
        return Optional.empty();
    }

    /** Why it cannot follow that path, as words that follow the method's name. */
    public Optional<String> whyUnsupported(Geodesic geodesic) {
        return whyUnsupported(geodesic.spacetime(), geodesic.particle())
                .or(() -> Optional.ofNullable(whyPathUnsupported(geodesic)));
    }

    private @Nullable String whyPathUnsupported(Geodesic geodesic) {
        if (this == EULER_LAGRANGE
                && geodesic.spacetime().spin() != 0
                && geodesic.angularMomentum() == 0
                && geodesic.polarTurningPoints().max() > 1 - 1e-12) {
            return "is singular on the axis of a spinning hole, and with no angular momentum this path can reach it";
        }
        if (isPlanar() && geodesic.angularRate() <= RADIAL * Math.abs(geodesic.energy())) {
            return "gives r as a function of the angle, and this path is radial";
        }
        if (this == WEIERSTRASS && !(WeierstrassEquations.leadingCoefficient(geodesic) > 0)) {
            return "needs Λ/3 above −E²/L², and this photon has too much angular momentum for that";
        }
        if (this == WEIERSTRASS
                && geodesic.start().pR() == 0
                && geodesic.radialTurningPoints().isAtRest()) {
            return "has no solution for a circular path";
        }
        return null;
    }

    Equations equations(Geodesic geodesic, State origin) {
        return equations.apply(geodesic, origin);
    }

    @Nullable
    Scheme scheme() {
        return scheme;
    }
}
