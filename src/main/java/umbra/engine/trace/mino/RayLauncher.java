package umbra.engine.trace.mino;

import static umbra.engine.trace.mino.RayPacket.*;

import umbra.engine.trace.Observer;

/** Turns a direction at the observer into a photon's state and the coefficients of its {@link RayEquations}. */
public class RayLauncher extends Pass {

    /** At x = 0 itself a ray would have reached the sky already, and ψ′ would be 0/0. */
    private static final double JUST_INSIDE_INFINITY = 1e-60;

    /** A ray whose u′² is below this lies in the equator, for all that a double can tell. */
    protected static final double IN_THE_PLANE = 1e-100;

    private final RayEquations equations;
    protected final double a;
    protected final double lambda;
    protected final double chi;
    protected final double chi2;
    protected final double shift;
    protected final double deltaR2;
    protected final double deltaR0;

    // The observer.
    protected final double sin;
    protected final double cos;
    protected final double azimuth;
    protected final double lapse;
    protected final double drag;
    protected final double leverArm;
    protected final double polarRate;
    protected final double perDeltaTheta;
    protected final double startX;
    protected final double startSpeed;

    /** Where a ray first comes within the disk's outer radius, or NaN without a disk. */
    protected final double rimX;

    public RayLauncher(RayEquations equations) {
        this.equations = equations;
        a = equations.a;
        lambda = equations.lambda;
        chi = equations.chi;
        chi2 = equations.chi2;
        shift = equations.shift;
        deltaR2 = equations.deltaR2;
        deltaR0 = equations.deltaR0;
        Observer observer = equations.geometry.observer();
        sin = observer.sinTheta();
        cos = observer.cosTheta();
        azimuth = observer.azimuth();
        lapse = observer.lapse();
        drag = observer.drag();
        leverArm = observer.leverArm();
        polarRate = observer.polarRate();
        perDeltaTheta = 1 / equations.geometry.spacetime().deltaTheta(cos);
        startX = observer.isAtInfinity() ? JUST_INSIDE_INFINITY : equations.x(observer.radius());
        startSpeed = observer.isAtInfinity() ? 1 : observer.radialRate() * startX * startX;
        rimX = equations.outerRimX < equations.centreX ? Math.max(equations.outerRimX, startX) : Double.NaN;
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        setState(lanes, lane);
        setCoefficients(lanes, lane);
        setCrossing(lanes, lane);
    }

    private void setState(double[] lanes, int lane) {
        double j = lanes[RIGHT + lane] * -leverArm;
        double angularMomentum = j * sin;
        double energy = angularMomentum * drag + lapse;
        double thetaRate = lanes[UP + lane] * polarRate;
        double twist = energy * (a * sin) - j;
        double kappa = (thetaRate * thetaRate + twist * twist * chi2) * perDeltaTheta;
        lanes[ENERGY + lane] = energy;
        lanes[ANGULAR_MOMENTUM + lane] = angularMomentum;
        lanes[KAPPA + lane] = kappa;

        // A photon's frequency only sets the pace of τ. Choose it so that the ray turns about a radian per unit.
        double vx = lanes[FORWARD + lane] * startSpeed;
        double far = energy * energy * chi2 + kappa * lambda;
        double frequency = 1 / Math.sqrt(kappa + Math.abs(far) * (a * a) + vx * vx * 4);
        lanes[FREQUENCY + lane] = frequency;
        lanes[X + lane] = startX;
        lanes[VX + lane] = vx * frequency;
        lanes[P + lane] = sin;
        lanes[VP + lane] = thetaRate * frequency * -cos;
        lanes[Q + lane] = 0;
        lanes[VQ + lane] = j * frequency * -chi;
        lanes[U + lane] = cos;
        lanes[VU + lane] = thetaRate * frequency * sin;
        lanes[INTEGRAL + lane] = azimuth;
        lanes[ELAPSED + lane] = 0;
    }

    private void setCoefficients(double[] lanes, int lane) {
        double frequency = lanes[FREQUENCY + lane];
        double e = lanes[ENERGY + lane] * frequency;
        double l = lanes[ANGULAR_MOMENTUM + lane] * frequency;
        double kappa = lanes[KAPPA + lane] * frequency * frequency;
        double w = (e * a - l) * a;

        // r′² = r4 r⁴ + r2 r² + r1 r + r0.
        double r4 = e * e * chi2 + kappa * lambda;
        double r2 = e * w * (2 * chi2) - kappa * deltaR2;
        double r1 = kappa * 2;
        double r0 = w * w * chi2 - kappa * deltaR0;
        lanes[F0 + lane] = 0.5 * equations.linear(r4);
        lanes[F1 + lane] = equations.quadratic(r4, r2);
        lanes[F2 + lane] = 1.5 * equations.cubic(r4, r2, r1);
        lanes[F3 + lane] = 2 * equations.quartic(r4, r2, r1, r0);
        lanes[K + lane] = kappa - (e * a - l * 2) * e * (chi2 * a);
        lanes[B + lane] = r4 * (a * a);

        double n2 = e * (-chi2 * a);
        lanes[N0 + lane] = 0;
        lanes[N1 + lane] = 0;
        lanes[N2 + lane] = n2;
        lanes[N3 + lane] = n2 * (-2 * shift);
        lanes[N4 + lane] = n2 * (shift * shift) + w * (-chi2 * a);
        lanes[G0 + lane] = (l * (lambda * a) - e * chi) * (-chi * a);
        lanes[G2 + lane] = 0;
    }

    private void setCrossing(double[] lanes, int lane) {
        double vu = lanes[VU + lane];
        double speed2 = (lanes[B + lane] * (cos * cos - 1) + lanes[K + lane]) * (cos * cos) + vu * vu;
        boolean crosses = speed2 > IN_THE_PLANE;
        // Starting in the plane is no crossing: the ray is on the side that it leaves for.
        lanes[SIDE + lane] = !crosses ? 0 : (cos != 0 ? cos : vu) < 0 ? -1 : 1;
        lanes[CROSSING_SPEED + lane] = crosses ? Math.sqrt(speed2) : 0;
        lanes[REACHES_DISK + lane] =
                RayEquations.speedSquaredAt(lanes, lane, rimX, startX, lanes[VX + lane]) >= 0 ? 1 : 0;
    }
}
