package umbra.engine.orbit;

import java.util.Optional;
import java.util.OptionalDouble;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.spacetime.Spacetime;

/** How far a path from infinity to infinity is bent. It is followed both ways until it is straight. */
public final class Deflection {

    /** About what that takes of one core. */
    public static final double SECONDS = 5e-3;

    private static final Integration INTEGRATION = Integration.adaptive(Method.CARTER, 1e-13);

    /** The bend that is left falls as the square of the distance, in units of the distance on which the path bends. */
    private static final double FAR = 1e6;

    private static final int MAX_STEPS = 20_000;

    private Deflection() {}

    /** Whether the path comes from infinity and goes back there, which needs Λ = 0. */
    public static boolean isDefined(Geodesic geodesic) {
        TurningPoints radii = geodesic.radialTurningPoints();
        return geodesic.spacetime().lambda() == 0 && radii.turnsAtMin() && !radii.turnsAtMax();
    }

    /**
     * The angle between the directions in and out, with each whole turn round the hole. It is negative for a path that
     * is pushed away.
     */
    public static OptionalDouble of(Geodesic geodesic) {
        if (!isDefined(geodesic)) {
            return OptionalDouble.empty();
        }
        Half before = new Half(geodesic, -1);
        Half after = new Half(geodesic, 1);
        if (!before.follow() || !after.follow()) {
            return OptionalDouble.empty();
        }
        // Spin twists a path out of its plane, so the angle that it sweeps only tells the sign and the whole turns.
        double angle = before.heading().angleTo(after.heading());
        double swept = before.swept() + after.swept() - Math.PI;
        double turns = 2 * Math.PI * Math.rint(swept / (2 * Math.PI));
        return OptionalDouble.of(turns + Math.copySign(angle, swept - turns));
    }

    /** The path after its start, or with the direction −1 before it. */
    private static final class Half {
        private final Geodesic geodesic;
        private final int direction;
        private final double farEnough;
        private State last;
        private double swept;
        private int steps;

        Half(Geodesic geodesic, int direction) {
            this.geodesic = geodesic;
            this.direction = direction;
            last = geodesic.start();
            Spacetime spacetime = geodesic.spacetime();
            double energySquared = geodesic.energy() * geodesic.energy();
            double speedSquared = Math.max(0, 1 + geodesic.particle().mu() / energySquared);
            double pull = 1 + Math.abs(geodesic.particle().charge() * spacetime.charge());
            farEnough = FAR * (geodesic.radialTurningPoints().min() + Math.abs(spacetime.spin()) + pull / speedSquared);
        }

        /** Whether it came far enough. */
        boolean follow() {
            Optional<Ending> ending = INTEGRATION.follow(geodesic, direction * Double.POSITIVE_INFINITY, step -> {
                swept += outwards(last).angleTo(outwards(step.end()));
                last = step.end();
                return ++steps < MAX_STEPS && (direction * last.pR() <= 0 || last.r() < farEnough);
            });
            return steps < MAX_STEPS && ending.orElse(Ending.ESCAPED) == Ending.ESCAPED;
        }

        /** The direction of motion at the far end. */
        Vector heading() {
            return Vector.local(
                    last.position(), last.pR(), last.pTheta() / last.r(), last.azimuthalMomentum() / last.r());
        }

        /** The angle that it sweeps as seen from the centre, all the way to infinity. */
        double swept() {
            return swept + outwards(last).angleTo(heading().times(direction));
        }

        private static Vector outwards(State state) {
            return Vector.local(state.position(), 1, 0, 0);
        }
    }
}
