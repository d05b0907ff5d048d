package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

import java.util.function.ToDoubleFunction;
import umbra.engine.trace.Momentum;
import umbra.engine.trace.Observer;

/** Turns a direction at the observer into a photon's momentum, and that into the state and the coefficients of its {@link RayEquations}. */
public class RayLauncher extends Pass {

    /** At x = 0 itself a ray would have reached the sky already, and ψ′ would be 0/0. */
    private static final double JUST_INSIDE_INFINITY = 1e-60;

    /** A ray whose u′² is below this lies in the equator, for all that a double can tell. */
    protected static final double IN_THE_PLANE = 1e-100;

    /** One component of the photon k = u − d, which is linear in the direction d, and the field that it goes to. */
    protected record Component(int field, double constant, double forward, double right, double up) {
        static Component of(int field, Observer.Frame frame, ToDoubleFunction<Momentum> part) {
            return new Component(
                    field,
                    part.applyAsDouble(frame.velocity()),
                    -part.applyAsDouble(frame.forward()),
                    -part.applyAsDouble(frame.right()),
                    -part.applyAsDouble(frame.up()));
        }
    }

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
    protected final double drag;
    protected final Component[] components;
    protected final double perDeltaTheta;
    protected final double startX;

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
        drag = observer.drag();
        perDeltaTheta = 1 / equations.geometry.spacetime().deltaTheta(cos);
        startX = observer.isAtInfinity() ? JUST_INSIDE_INFINITY : equations.x(observer.radius());
        double scale = observer.isAtInfinity() ? 1 : startX;
        // Each component waits in the field that it is about to become.
        components = new Component[] {
            Component.of(ENERGY, observer.frame(), Momentum::energy),
            Component.of(VQ, observer.frame(), Momentum::azimuthal),
            Component.of(VX, observer.frame(), k -> k.radialRate() * scale * scale),
            Component.of(VU, observer.frame(), Momentum::polarRate)
        };
        rimX = equations.outerRimX < equations.centreX ? Math.max(equations.outerRimX, startX) : Double.NaN;
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        for (Component k : components) {
            double value = fma(lanes[FORWARD + lane], k.forward, k.constant);
            lanes[k.field + lane] = fma(lanes[UP + lane], k.up, fma(lanes[RIGHT + lane], k.right, value));
        }
        setState(lanes, lane);
        setCoefficients(lanes, lane);
        setCrossing(lanes, lane);
    }

    private void setState(double[] lanes, int lane) {
        double j = lanes[VQ + lane];
        double angularMomentum = j * sin;
        double energy = angularMomentum * drag + lanes[ENERGY + lane];
        double thetaRate = lanes[VU + lane];
        double azimuthalTerm = energy * (a * sin) - j;
        double kappa = (thetaRate * thetaRate + azimuthalTerm * azimuthalTerm * chi2) * perDeltaTheta;
        lanes[ENERGY + lane] = energy;
        lanes[ANGULAR_MOMENTUM + lane] = angularMomentum;
        lanes[KAPPA + lane] = kappa;

        // A photon's frequency only sets the scale of τ. Choose it so that the ray turns about a radian per unit.
        double vx = lanes[VX + lane];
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
