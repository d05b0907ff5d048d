package umbra.engine.trace;

import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.IngoingCoordinates;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * Where rays start: a place and an orthonormal frame (a tetrad). The ray in the direction d belongs to the photon
 * k = u − d, which has frequency 1 there.
 *
 * @param azimuth φ, in radians
 * @param drag the dφ/dt that the frame's energies refer to. That of the ZAMO keeps their digits next to a horizon
 * @param time t, on the clock that delays count back from
 * @param ingoing given near the horizon and inside it, where the azimuth and the time are its φ̃ and v instead
 */
public record Observer(
        double radius,
        double cosTheta,
        double sinTheta,
        double azimuth,
        double drag,
        Frame frame,
        double time,
        @Nullable IngoingCoordinates ingoing) {

    /** At t = 0. */
    public Observer(double radius, double cosTheta, double sinTheta, double azimuth, double drag, Frame frame) {
        this(radius, cosTheta, sinTheta, azimuth, drag, frame, 0, null);
    }

    /** The four-velocity u and the three axes. */
    public record Frame(Momentum velocity, Momentum forward, Momentum right, Momentum up) {

        /** With forward along −e_r, right along e_φ and up along −e_θ. */
        static Frame atRest(double lapse, double radialScale, double azimuthalScale, double polarScale) {
            return new Frame(
                    new Momentum(lapse, 0, 0, 0),
                    new Momentum(0, 0, -radialScale, 0),
                    new Momentum(0, azimuthalScale, 0, 0),
                    new Momentum(0, 0, 0, -polarScale));
        }
    }

    /** The observer without angular momentum (ZAMO) at a place, with both angles in degrees. */
    public static Observer hovering(Spacetime spacetime, double r, double inclination, double azimuth) {
        return hovering(spacetime, r, cos(inclination), sin(inclination), Math.toRadians(azimuth % 360));
    }

    private static Observer hovering(Spacetime spacetime, double r, double cos, double sin, double azimuth) {
        double a = spacetime.spin();
        double sigma = spacetime.sigma(r, cos);
        double deltaR = spacetime.deltaR(r);
        double deltaTheta = spacetime.deltaTheta(cos);
        double r2a2 = r * r + a * a;
        double area = r2a2 * r2a2 * deltaTheta - a * a * sin * sin * deltaR;
        return new Observer(
                r,
                cos,
                sin,
                azimuth,
                a * (r2a2 * deltaTheta - deltaR) / area,
                Frame.atRest(
                        Math.sqrt(sigma * deltaR * deltaTheta / area) / spacetime.chi(),
                        Math.sqrt(sigma * deltaR),
                        Math.sqrt(area / sigma) / spacetime.chi(),
                        Math.sqrt(sigma * deltaTheta)));
    }

    /** Bardeen's observer, for Λ = 0. Its ray (1, α, β) has E = 1, L = −α sin θ and p_θ = β. */
    public static Observer atInfinity(double inclination, double azimuth) {
        return new Observer(
                Double.POSITIVE_INFINITY,
                cos(inclination),
                sin(inclination),
                Math.toRadians(azimuth % 360),
                0,
                Frame.atRest(1, 1, 1, 1));
    }

    // Taken so that the equator and both poles are exact, and i mirrors 180 − i to the last digit.
    private static double cos(double inclination) {
        return Math.sin(Math.toRadians(90 - inclination));
    }

    private static double sin(double inclination) {
        return Math.sin(Math.toRadians(Math.min(inclination, 180 - inclination)));
    }

    /** The observer that hovers at this one's place, which is outside the horizon. */
    public Observer atRest(Spacetime spacetime) {
        return isAtInfinity() ? this : hovering(spacetime, radius, cosTheta, sinTheta, azimuth);
    }

    /** This one after a pure boost, with the velocity along its own axes as a fraction of c. */
    public Observer boosted(double forwards, double rightwards, double upwards) {
        double speed = StrictMath.hypot(forwards, StrictMath.hypot(rightwards, upwards));
        if (speed == 0) {
            return this;
        }
        double gamma = 1 / Math.sqrt((1 - speed) * (1 + speed));
        Momentum velocity = new Momentum(0, 0, 0, 0)
                .plus(gamma, frame.velocity)
                .plus(gamma * forwards, frame.forward)
                .plus(gamma * rightwards, frame.right)
                .plus(gamma * upwards, frame.up);
        Momentum sum = frame.velocity.plus(1, velocity);
        double share = gamma / (1 + gamma);
        Frame moving = new Frame(
                velocity,
                frame.forward.plus(share * forwards, sum),
                frame.right.plus(share * rightwards, sum),
                frame.up.plus(share * upwards, sum));
        return new Observer(radius, cosTheta, sinTheta, azimuth, drag, moving, time, ingoing);
    }

    public boolean isIngoing() {
        return ingoing != null;
    }

    public boolean isAtInfinity() {
        return Double.isInfinite(radius);
    }

    /** False close to the ring of a charged naked singularity, where circles of φ are closed timelike curves. */
    public boolean exists() {
        return lapse() > 0 && frame.right.azimuthal() > 0 && Double.isFinite(lapse());
    }

    public Position position() {
        return new Position(radius, sinTheta, cosTheta, azimuth);
    }

    /** For an observer at rest, its proper time per unit of t. */
    public double lapse() {
        return frame.velocity.energy();
    }

    /** For an observer at rest: adds the ray whose photon has the same L/E and θ′/E as one at another such observer. */
    public void addEquivalentRay(Observer other, Rays rays, int ray, Rays into) {
        double azimuthal = rays.right(ray) * other.frame.right.azimuthal();
        double energy = other.lapse() - other.drag * azimuthal * other.sinTheta;
        double scale = lapse() / (energy + drag * azimuthal * other.sinTheta);
        double right = scale * azimuthal / frame.right.azimuthal();
        double up = scale * rays.up(ray) * other.frame.up.polarRate() / frame.up.polarRate();
        double forward = Math.sqrt(Math.max(0, 1 - right * right - up * up));
        into.add(Math.copySign(forward, rays.forward(ray)), right, up);
    }
}
