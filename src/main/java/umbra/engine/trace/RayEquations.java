package umbra.engine.trace;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.Lanes.*;

import umbra.engine.spacetime.Spacetime;

/**
 * A photon's equations in Mino time, dτ = dℓ/Σ, where they are polynomial and regular on the axis and at infinity.
 * With x = 1/(r + shift), y = rx, the unit vector (p, q, u), u = cos θ and φ = atan2(q, p) + ψ:
 *
 * <pre>
 * N = Ey² + wx², w = a(aE − L)      D = x⁴Δr             x′² = χ²N² − κD
 * B = a²(λκ + χ²E²)                 K = κ − χ²aE(aE − 2L)
 * p″ = −(K + 2Bu²)p, q″ likewise    u″ = (B − K − 2Bu²)u
 * ψ′ = χ²ax²N/D + χa(λaL − χE)/Δθ   t′ = χ²N(y² + a²x²)/D − χ²a(aE(1 − u²) − L)/Δθ
 * </pre>
 *
 * They follow from Carter's equations as Garnier 2023 gives them. In the lanes, time runs backwards along the ray.
 */
final class RayEquations {
    /** At x = 0 itself a ray would have reached the sky already, and ψ′ would be 0/0. */
    private static final double JUST_INSIDE_INFINITY = 1e-60;

    private final Observer observer;
    private final double a;
    private final double lambda;
    private final double chi;
    private final double chi2;
    private final double shift;
    private final double startX;
    private final double startSpeed;
    private final double perDeltaTheta;

    /** Δr's coefficients of r² and of 1. */
    private final double deltaR2;

    private final double deltaR0;
    private final Stepper.Shared shared;

    RayEquations(Stage stage, Extrapolation extrapolation) {
        Spacetime spacetime = stage.spacetime();
        observer = stage.observer();
        a = spacetime.spin();
        lambda = spacetime.lambda();
        chi = spacetime.chi();
        chi2 = chi * chi;
        // Without a horizon a ray may reach r = 0, which a shift of the geometry's own size keeps at a finite x.
        double size = Math.hypot(a, Math.min(Math.abs(spacetime.charge()), observer.radius()));
        shift = spacetime.eventHorizon().isPresent()
                ? 0
                : Math.min(size, spacetime.exterior().max());
        startX = observer.isAtInfinity() ? JUST_INSIDE_INFINITY : x(observer.radius());
        startSpeed = observer.isAtInfinity() ? 1 : observer.radialRate() * startX * startX;
        perDeltaTheta = 1 / spacetime.deltaTheta(observer.cosTheta());
        deltaR2 = 1 - lambda * a * a;
        deltaR0 = spacetime.deltaR(0);
        shared = new Stepper.Shared(
                extrapolation,
                -lambda,
                linear(-lambda),
                quadratic(-lambda, deltaR2),
                cubic(-lambda, deltaR2, -2),
                quartic(-lambda, deltaR2, -2, deltaR0),
                lambda * a * a);
    }

    Stepper.Shared shared() {
        return shared;
    }

    double x(double radius) {
        return 1 / (radius + shift);
    }

    double radius(double x) {
        return 1 / x - shift;
    }

    /** The photon's L, for frequency 1 at the observer. */
    double angularMomentum(Rays rays, int ray) {
        return -rays.right(ray) * observer.leverArm() * observer.sinTheta();
    }

    double energy(double angularMomentum) {
        return observer.lapse() + observer.drag() * angularMomentum;
    }

    /** The photon's κ, for frequency 1 at the observer. */
    double kappa(Rays rays, int ray) {
        double sin = observer.sinTheta();
        double j = -rays.right(ray) * observer.leverArm();
        double thetaRate = rays.up(ray) * observer.polarRate();
        double twist = a * energy(j * sin) * sin - j;
        return (thetaRate * thetaRate + chi2 * twist * twist) * perDeltaTheta;
    }

    /** Puts a ray into a lane at the observer, with ψ or t as its integral. */
    void launch(double[] lanes, int lane, Rays rays, int ray, boolean integrateTime) {
        double sin = observer.sinTheta();
        double cos = observer.cosTheta();
        double j = -rays.right(ray) * observer.leverArm();
        double energy = energy(j * sin);
        double thetaRate = rays.up(ray) * observer.polarRate();
        double vx = rays.forward(ray) * startSpeed;
        double kappa = kappa(rays, ray);

        // A photon's frequency only sets the pace of τ. Choose it so that the ray turns about a radian per unit.
        double far = chi2 * energy * energy + lambda * kappa;
        double scale2 = 1 / (kappa + a * a * Math.abs(far) + 4 * vx * vx);
        double scale = Math.sqrt(scale2);
        double e = energy * scale;
        double l = j * sin * scale;
        kappa *= scale2;
        far *= scale2;
        thetaRate *= scale;

        lanes[X + lane] = startX;
        lanes[VX + lane] = vx * scale;
        lanes[P + lane] = sin;
        lanes[VP + lane] = -thetaRate * cos;
        lanes[Q + lane] = 0;
        lanes[VQ + lane] = -chi * j * scale;
        lanes[U + lane] = cos;
        lanes[VU + lane] = thetaRate * sin;

        double w = a * (a * e - l);
        double r2 = 2 * chi2 * e * w - kappa * deltaR2;
        double r0 = chi2 * w * w - kappa * deltaR0;
        lanes[F0 + lane] = 0.5 * linear(far);
        lanes[F1 + lane] = quadratic(far, r2);
        lanes[F2 + lane] = 1.5 * cubic(far, r2, 2 * kappa);
        lanes[F3 + lane] = 2 * quartic(far, r2, 2 * kappa, r0);
        lanes[K + lane] = kappa - chi2 * a * e * (a * e - 2 * l);
        lanes[B + lane] = a * a * far;
        if (shift > 0) {
            // r′² = far r⁴ + r2 r² + 2κr + r0 cannot vanish where r0 is not negative and the middle terms are positive.
            boolean open = r0 >= -1e-14 * chi2 * w * w;
            lanes[NO_RETURN_X + lane] = !open ? Double.POSITIVE_INFINITY : r2 >= 0 ? 0 : x(-2 * kappa / r2);
        }

        if (integrateTime) {
            setRadialRate(lanes, lane, chi2 * e, chi2 * (w + a * a * e), chi2 * a * a * w);
            lanes[G0 + lane] = -chi2 * w;
            lanes[G2 + lane] = chi2 * a * a * e;
            lanes[INTEGRAL + lane] = 0;
        } else {
            setRadialRate(lanes, lane, 0, -chi2 * a * e, -chi2 * a * w);
            lanes[G0 + lane] = -chi * a * (lambda * a * l - chi * e);
            lanes[G2 + lane] = 0;
            lanes[INTEGRAL + lane] = observer.azimuth();
        }
        lanes[RAY + lane] = ray;
        lanes[STEPS + lane] = 0;
        lanes[ELAPSED + lane] = 0;
    }

    /** Makes (r4 r⁴ + r2 r² + r0)/Δr the radial part of the integral's rate. */
    void setRadialRate(double[] lanes, int lane, double r4, double r2, double r0) {
        lanes[N0 + lane] = r4;
        lanes[N1 + lane] = linear(r4);
        lanes[N2 + lane] = quadratic(r4, r2);
        lanes[N3 + lane] = cubic(r4, r2, 0);
        lanes[N4 + lane] = quartic(r4, r2, 0, r0);
    }

    /** x″. */
    static double force(double[] lanes, int lane, double x) {
        return fma(x, fma(x, fma(x, lanes[F3 + lane], lanes[F2 + lane]), lanes[F1 + lane]), lanes[F0 + lane]);
    }

    /** x′² at the target, for a ray that has the rate vx at x. It is negative where the ray cannot be. */
    static double speedSquaredAt(double[] lanes, int lane, double target, double x, double vx) {
        double sum = x + target;
        double squares = fma(x, x, target * target);
        double meanForce = fma(sum, fma(0.25 * squares, lanes[F3 + lane], 0.5 * lanes[F1 + lane]), lanes[F0 + lane]);
        meanForce = fma(fma(x, target, squares) * (1.0 / 3), lanes[F2 + lane], meanForce);
        return fma(2 * (target - x), meanForce, vx * vx);
    }

    // The coefficients of x to x⁴ in x⁴(r4 r⁴ + r2 r² + r1 r + r0).

    private double linear(double r4) {
        return -4 * shift * r4;
    }

    private double quadratic(double r4, double r2) {
        return fma(6 * shift * shift, r4, r2);
    }

    private double cubic(double r4, double r2, double r1) {
        return fma(-2 * shift, fma(2 * shift * shift, r4, r2), r1);
    }

    private double quartic(double r4, double r2, double r1, double r0) {
        return fma(shift, fma(shift, fma(shift * shift, r4, r2), -r1), r0);
    }
}
