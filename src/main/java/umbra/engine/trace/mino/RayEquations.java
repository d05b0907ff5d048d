package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.TraceGeometry;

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
public final class RayEquations {

    final TraceGeometry geometry;
    final double a;
    final double lambda;
    final double chi;
    final double chi2;
    final double shift;

    /** Δr's coefficients of r² and of 1. */
    final double deltaR2;

    final double deltaR0;

    // D = d0 + d1 x + … + d4 x⁴, and Δθ = 1 + oblateness × u².
    final double d0;
    final double d1;
    final double d2;
    final double d3;
    final double d4;
    final double oblateness;

    // The surfaces as values of x, which grows inwards. The centre is the horizon, or r = 0 without one.
    final double skyX;
    final double outerRimX;
    final double innerRimX;
    final double centreX;

    RayEquations(TraceGeometry geometry) {
        this.geometry = geometry;
        Spacetime spacetime = geometry.spacetime();
        a = spacetime.spin();
        lambda = spacetime.lambda();
        chi = spacetime.chi();
        chi2 = chi * chi;
        // Without a horizon a ray may reach r = 0, which a shift of the geometry's own size keeps at a finite x.
        double size = Math.hypot(
                a, Math.min(Math.abs(spacetime.charge()), geometry.observer().radius()));
        shift = spacetime.eventHorizon().isPresent()
                ? 0
                : Math.min(size, spacetime.exterior().max());
        deltaR2 = 1 - lambda * a * a;
        deltaR0 = spacetime.deltaR(0);
        d0 = -lambda;
        d1 = linear(-lambda);
        d2 = quadratic(-lambda, deltaR2);
        d3 = cubic(-lambda, deltaR2, -2);
        d4 = quartic(-lambda, deltaR2, -2, deltaR0);
        oblateness = lambda * a * a;
        DiskSurface disk = geometry.disk();
        skyX = x(geometry.skyRadius());
        outerRimX = disk == null ? Double.POSITIVE_INFINITY : x(disk.radii().max());
        innerRimX = disk == null ? Double.POSITIVE_INFINITY : x(disk.radii().min());
        centreX = x(spacetime.exterior().min());
    }

    double x(double radius) {
        return 1 / (radius + shift);
    }

    double radius(double x) {
        return 1 / x - shift;
    }

    /** Round a naked singularity: the x beyond which nothing turns the lane's ray back before r = 0. */
    double noReturnX(double[] lanes, int lane) {
        double energy = lanes[ENERGY + lane];
        double kappa = lanes[KAPPA + lane];
        double w = a * (a * energy - lanes[ANGULAR_MOMENTUM + lane]);
        // r′² = r4 r⁴ + r2 r² + 2κr + r0 cannot vanish where r0 is not negative and the middle terms are positive.
        double r2 = 2 * chi2 * energy * w - kappa * deltaR2;
        double r0 = chi2 * w * w - kappa * deltaR0;
        return r0 < -1e-14 * chi2 * w * w ? Double.POSITIVE_INFINITY : r2 >= 0 ? 0 : x(-2 * kappa / r2);
    }

    /** Makes t the integral of a ray that has just been launched, in place of ψ. */
    void integrateTime(double[] lanes, int lane) {
        double e = lanes[ENERGY + lane] * lanes[FREQUENCY + lane];
        double w = a * (a * e - lanes[ANGULAR_MOMENTUM + lane] * lanes[FREQUENCY + lane]);
        setRadialRate(lanes, lane, chi2 * e, chi2 * (w + a * a * e), chi2 * a * a * w);
        lanes[G0 + lane] = -chi2 * w;
        lanes[G2 + lane] = chi2 * a * a * e;
        lanes[INTEGRAL + lane] = 0;
    }

    /** Makes (r4 r⁴ + r2 r² + r0)/Δr the radial part of the integral's rate. */
    void setRadialRate(double[] lanes, int lane, double r4, double r2, double r0) {
        lanes[N0 + lane] = r4;
        lanes[N1 + lane] = linear(r4);
        lanes[N2 + lane] = quadratic(r4, r2);
        lanes[N3 + lane] = cubic(r4, r2, 0);
        lanes[N4 + lane] = quartic(r4, r2, 0, r0);
    }

    /** The integral's rate. Its two fractions share one division. */
    double rate(double[] lanes, int lane, double x, double u2) {
        double n = fma(x, fma(x, lanes[N4 + lane], lanes[N3 + lane]), lanes[N2 + lane]);
        n = fma(x, fma(x, n, lanes[N1 + lane]), lanes[N0 + lane]);
        double d = d(x);
        double g = fma(u2, lanes[G2 + lane], lanes[G0 + lane]);
        double deltaTheta = fma(u2, oblateness, 1);
        return fma(n, deltaTheta, g * d) / (d * deltaTheta);
    }

    double d(double x) {
        return fma(x, fma(x, fma(x, fma(x, d4, d3), d2), d1), d0);
    }

    /** x″. */
    static double force(double[] lanes, int lane, double x) {
        return fma(x, fma(x, fma(x, lanes[F3 + lane], lanes[F2 + lane]), lanes[F1 + lane]), lanes[F0 + lane]);
    }

    /** With an event horizon x′² has at most one minimum, where x″/x rises through zero. NaN if it has none. */
    static double barrierX(double[] lanes, int lane) {
        double f1 = lanes[F1 + lane];
        double f2 = lanes[F2 + lane];
        return -2 * f1 / (f2 + Math.sqrt(f2 * f2 - 4 * f1 * lanes[F3 + lane]));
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

    double linear(double r4) {
        return -4 * shift * r4;
    }

    double quadratic(double r4, double r2) {
        return 6 * shift * shift * r4 + r2;
    }

    double cubic(double r4, double r2, double r1) {
        return -2 * shift * (2 * shift * shift * r4 + r2) + r1;
    }

    double quartic(double r4, double r2, double r1, double r0) {
        return shift * (shift * (shift * shift * r4 + r2) - r1) + r0;
    }
}
