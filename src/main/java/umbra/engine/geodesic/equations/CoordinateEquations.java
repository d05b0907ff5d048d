package umbra.engine.geodesic.equations;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * Equations in the affine parameter whose first variables are t, r, θ and φ. t and φ count from the origin. θ counts
 * from the nearer pole, which the mirror symmetry allows, because a double near π cannot resolve a close pass.
 */
public abstract class CoordinateEquations implements Equations {

    static final int T = 0;
    static final int R = 1;
    static final int THETA = 2;
    static final int PHI = 3;

    /** How many of the variables are coordinates. */
    public static final int COORDINATES = 4;

    final Geodesic geodesic;
    final Spacetime spacetime;
    final State origin;
    private final double hemisphere;

    CoordinateEquations(Geodesic geodesic, State origin) {
        this.geodesic = geodesic;
        this.origin = origin;
        spacetime = geodesic.spacetime();
        hemisphere = origin.position().cosTheta() < 0 ? -1 : 1;
    }

    final double initialTheta() {
        return StrictMath.atan2(
                origin.position().sinTheta(), Math.abs(origin.position().cosTheta()));
    }

    final double initialPTheta() {
        return hemisphere * origin.pTheta();
    }

    /** The place as the equations see it: perhaps mirrored, and with a negative sine beyond a pole. */
    static Position rawPosition(double[] y) {
        if (y[THETA] == Math.PI / 2) {
            return new Position(y[R], 1, 0, y[PHI]);
        }
        SinCos theta = FastMath.sinCos(y[THETA]);
        return new Position(y[R], theta.sin(), theta.cos(), y[PHI]);
    }

    /** Undoes the mirror and the origin, and folds θ back into [0, π]. */
    final State unfolded(
            double parameter, double[] y, double pR, double pTheta, double energy, double angularMomentum) {
        Position raw = rawPosition(y);
        double side = raw.sinTheta() < 0 ? -1 : 1;
        double poles = Math.abs(Math.floor(y[THETA] / Math.PI));
        Position position = new Position(
                y[R],
                side * raw.sinTheta(),
                hemisphere * raw.cosTheta(),
                origin.position().phi() + y[PHI] + Math.PI * poles);
        return new State(
                origin.affine() + parameter,
                origin.t() + y[T],
                position,
                pR,
                side * hemisphere * pTheta,
                energy,
                angularMomentum);
    }

    @Override
    public final double radius(double parameter, double[] y) {
        return y[R];
    }

    @Override
    public final double elapsed(double parameter, double[] y) {
        return parameter;
    }

    @Override
    public final double parameterRate() {
        return 1;
    }

    @Override
    public final boolean isSingularOnAxis() {
        return geodesic.angularMomentum() != 0;
    }

    @Override
    public final boolean crossedPole(double[] y) {
        return y[THETA] < 0 || y[THETA] > Math.PI;
    }
}
