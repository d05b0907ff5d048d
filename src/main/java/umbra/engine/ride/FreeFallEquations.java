package umbra.engine.ride;

import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.numerics.Polynomials;
import umbra.engine.spacetime.IngoingCoordinates;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Momentum;
import umbra.engine.trace.Observer;

/**
 * An uncharged massive particle's equations, by proper time. They are the tracer's with the terms of the mass: x = 1/r,
 * the unit vector (p, q, u) with φ = atan2(q, p) + ψ, and their rates in Mino time. So they hold on the axis and on the
 * horizons, but for the radial parts of ψ′ and t′, which depend on the {@link Coordinates}.
 */
final class FreeFallEquations {

    // The places in a state.
    static final int X = 0;
    static final int VX = 1;
    static final int P = 2;
    static final int Q = 3;
    static final int U = 4;
    static final int VP = 5;
    static final int VQ = 6;
    static final int VU = 7;
    static final int PSI = 8;
    static final int TIME = 9;
    static final int SIZE = 10;

    /** Ingoing coordinates are regular for a particle that falls, and outgoing ones for one that climbs. */
    enum Coordinates {
        INGOING(1),
        BOYER_LINDQUIST(0),
        OUTGOING(-1);

        /** How many times the ingoing offsets of t and φ they add. */
        final int offsets;

        Coordinates(int offsets) {
            this.offsets = offsets;
        }
    }

    private final Geodesic geodesic;
    private final Spacetime spacetime;
    private final double a;
    private final double chi;
    private final double energy;
    private final double angularMomentum;
    private final double kappa;

    /** x″ = −λ/x³ + this polynomial in x. */
    private final double[] force;

    FreeFallEquations(Geodesic geodesic) {
        this.geodesic = geodesic;
        spacetime = geodesic.spacetime();
        a = spacetime.spin();
        chi = spacetime.chi();
        energy = geodesic.energy();
        angularMomentum = geodesic.angularMomentum();
        kappa = geodesic.radial().kappa();
        double[] r = geodesic.radial().polynomial();
        force = new double[] {0.5 * r[3], r[2], 1.5 * r[1], 2 * r[0]};
    }

    /** In Boyer–Lindquist coordinates. */
    double[] start() {
        State state = geodesic.start();
        Position at = state.position();
        double thetaRate = spacetime.deltaTheta(at.cosTheta()) * state.pTheta();
        double[] y = new double[SIZE];
        y[X] = 1 / at.r();
        y[VX] = -y[X] * y[X] * geodesic.radial().delta(at.r()) * state.pR();
        y[P] = at.sinTheta();
        y[U] = at.cosTheta();
        y[VP] = thetaRate * at.cosTheta();
        y[VQ] = chi * state.azimuthalMomentum();
        y[VU] = -thetaRate * at.sinTheta();
        y[PSI] = at.phi();
        return y;
    }

    /** The equations by the share of this proper time that has passed. */
    OrdinaryDifferentialEquation over(double properTime, Coordinates coordinates) {
        return new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return SIZE;
            }

            @Override
            public double[] computeDerivatives(double share, double[] y) {
                return rates(y, properTime / sigma(y), coordinates);
            }
        };
    }

    private double[] rates(double[] y, double minoTime, Coordinates coordinates) {
        double r = 1 / y[X];
        double u = y[U];
        double lambda = spacetime.lambda();
        double w = geodesic.radial().w(r);
        double radial = coordinates == Coordinates.BOYER_LINDQUIST
                ? chi * w / spacetime.deltaR(r)
                : chi * (kappa + r * r) / (w + coordinates.offsets * y[VX] * r * r);
        double polar = chi * a / spacetime.deltaTheta(u);
        double lift = a * a * u * (lambda * (kappa - 2 * a * a * u * u) + chi * chi * energy * energy - 1);
        double pull = lift * u + y[VP] * y[VP] + y[VQ] * y[VQ] + y[VU] * y[VU];
        double[] rates = new double[SIZE];
        rates[X] = minoTime * y[VX];
        rates[VX] = minoTime * force(y[X]);
        rates[P] = minoTime * y[VP];
        rates[Q] = minoTime * y[VQ];
        rates[U] = minoTime * y[VU];
        rates[VP] = minoTime * -pull * y[P];
        rates[VQ] = minoTime * -pull * y[Q];
        rates[VU] = minoTime * (lift - pull * u);
        rates[PSI] = minoTime * (a * radial + polar * (lambda * a * angularMomentum - chi * energy));
        rates[TIME] =
                minoTime * ((r * r + a * a) * radial - polar * chi * (a * energy * (1 - u * u) - angularMomentum));
        return rates;
    }

    double sigma(double[] y) {
        return spacetime.sigma(1 / y[X], y[U]);
    }

    double force(double x) {
        return Polynomials.value(force, x) - spacetime.lambda() / (x * x * x);
    }

    /** About the radians that any part of the state turns through in a unit of Mino time. */
    double minoRate(double[] y) {
        double x = y[X];
        double forces = Polynomials.size(force, x) + Math.abs(spacetime.lambda()) / (x * x * x);
        return Math.sqrt(y[VX] * y[VX] / (x * x)
                + forces / x
                + y[VP] * y[VP]
                + y[VQ] * y[VQ]
                + y[VU] * y[VU]
                + a * a * (1 + energy * energy));
    }

    /** Puts the unit vector back on its sphere, so that errors do not add up over many laps. */
    static void normalize(double[] y) {
        double length = Math.sqrt(y[P] * y[P] + y[Q] * y[Q] + y[U] * y[U]);
        double outwards = (y[P] * y[VP] + y[Q] * y[VQ] + y[U] * y[VU]) / length;
        for (int axis = 0; axis < 3; axis++) {
            y[P + axis] /= length;
            y[VP + axis] -= outwards * y[P + axis];
        }
    }

    /**
     * The observer in a state. Its frame keeps the outgoing principal ray l straight ahead: with l·u = −1, forward is
     * u − l, and up and right are e + (e·u) l for the unit vectors e of Carter's frame along −θ and +φ.
     */
    Observer observer(double[] y, @Nullable IngoingCoordinates ingoing) {
        double r = 1 / y[X];
        double sin = StrictMath.hypot(y[P], y[Q]);
        double cos = y[U];
        double cosTurn = sin == 0 ? 1 : y[P] / sin;
        double sinTurn = sin == 0 ? 0 : y[Q] / sin;
        double thetaRate = cos * (cosTurn * y[VP] + sinTurn * y[VQ]) - sin * y[VU];
        double azimuthal = (cosTurn * y[VQ] - sinTurn * y[VP]) / chi;
        double j = chi * (a * energy * sin - azimuthal);

        // W² − r′² = ΔrK. Both W and r′ are taken from their difference, so that u·u is −1 to the last digit.
        double sigma = sigma(y);
        double deltaR = geodesic.radial().delta(r);
        double deltaK = deltaR * (sigma + (thetaRate * thetaRate + j * j) / spacetime.deltaTheta(cos));
        double w = geodesic.radial().w(r);
        double rRate = -y[VX] * r * r;
        double difference = w * rRate <= 0 ? w - rRate : deltaK / (w + rRate);
        double sum = deltaK / difference;
        Momentum velocity = vector(sigma, sin, (sum + difference) / 2, (sum - difference) / 2, thetaRate, j);

        double outgoing = sigma * deltaR / difference;
        Momentum l = vector(sigma, sin, outgoing, outgoing, 0, 0);
        double unit = Math.sqrt(sigma * spacetime.deltaTheta(cos));
        Observer.Frame frame = new Observer.Frame(
                velocity,
                velocity.plus(-1, l),
                vector(sigma, sin, 0, 0, 0, -unit).plus(-j / unit, l),
                vector(sigma, sin, 0, 0, -unit, 0).plus(-thetaRate / unit, l));
        return new Observer(r, cos, sin, StrictMath.atan2(sinTurn, cosTurn) + y[PSI], 0, frame, y[TIME], ingoing);
    }

    /** From W = χ(E(r² + a²) − aL), r′, θ′ and j = χ(aE sin θ − L/sin θ). */
    private Momentum vector(double sigma, double sin, double w, double rRate, double thetaRate, double j) {
        double e = (w - a * sin * j) / (chi * sigma);
        return new Momentum(e, a * sin * e - j / chi, rRate, thetaRate);
    }
}
