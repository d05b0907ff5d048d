package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Position;

/**
 * The Euler–Lagrange equations for the four coordinates and their rates (Garnier 2023, §2.1):
 *
 * <pre>
 * g_μν γ̈^ν = ½ g_αβ,μ γ̇^α γ̇^β − g_μα,β γ̇^α γ̇^β + e F_μα γ̇^α
 * </pre>
 *
 * They use no constant of motion, so even E and L may drift.
 */
public final class EulerLagrangeEquations extends CoordinateEquations {

    private static final int T_DOT = 4;
    private static final int R_DOT = 5;
    private static final int THETA_DOT = 6;
    private static final int PHI_DOT = 7;

    private final double[] initial;

    public EulerLagrangeEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
        Position at = origin.position();
        Metric g = Metric.at(spacetime, at);
        double potential = geodesic.particle().potentialEnergy(spacetime, at);
        double[] raised =
                raise(g, at, potential - origin.energy(), origin.angularMomentum() - potential * leverArm(at));
        initial = new double[] {
            0, at.r(), initialTheta(), 0, raised[0], origin.pR() / g.rr(), initialPTheta() / g.thetaTheta(), raised[1]
        };
    }

    @Override
    public int getDimension() {
        return 8;
    }

    @Override
    public double[] initial() {
        return initial.clone();
    }

    @Override
    public double[] computeDerivatives(double affine, double[] y) {
        Position at = rawPosition(y);
        Metric g = Metric.at(spacetime, at);
        Metric alongR = Metric.alongR(spacetime, at);
        Metric alongTheta = Metric.alongTheta(spacetime, at);
        double t = y[T_DOT];
        double r = y[R_DOT];
        double theta = y[THETA_DOT];
        double phi = y[PHI_DOT];

        double[] force = lorentzForce(at, t, r, theta, phi);
        double tPhiRate = alongR.tPhi() * r + alongTheta.tPhi() * theta;
        force[T] -= (alongR.tt() * r + alongTheta.tt() * theta) * t + tPhiRate * phi;
        force[PHI] -= tPhiRate * t + (alongR.phiPhi() * r + alongTheta.phiPhi() * theta) * phi;
        force[R] += alongR.square(t, r, theta, phi) / 2 - (alongR.rr() * r + alongTheta.rr() * theta) * r;
        force[THETA] += alongTheta.square(t, r, theta, phi) / 2
                - (alongR.thetaTheta() * r + alongTheta.thetaTheta() * theta) * theta;

        double[] raised = raise(g, at, force[T], force[PHI]);
        return new double[] {t, r, theta, phi, raised[0], force[R] / g.rr(), force[THETA] / g.thetaTheta(), raised[1]};
    }

    /** e F_μα γ̇^α, for eA = −V (dt − a sin²θ dφ) with V = eQr/(χΣ). */
    private double[] lorentzForce(Position at, double t, double r, double theta, double phi) {
        double v = geodesic.particle().potentialEnergy(spacetime, at);
        double a = spacetime.spin();
        double sigma = spacetime.sigma(at.r(), at.cosTheta());
        double arm = leverArm(at);
        double armAlongTheta = 2 * a * at.sinTheta() * at.cosTheta();
        double vAlongR = v * (1 / at.r() - 2 * at.r() / sigma);
        double vAlongTheta = v * a * armAlongTheta / sigma;
        double vRate = vAlongR * r + vAlongTheta * theta;
        return new double[] {
            vRate,
            vAlongR * (arm * phi - t),
            vAlongTheta * (arm * phi - t) + v * armAlongTheta * phi,
            -vRate * arm - v * armAlongTheta * theta
        };
    }

    private double leverArm(Position at) {
        return spacetime.spin() * at.sinTheta() * at.sinTheta();
    }

    /** Raises the t and φ indices of a covector. Without spin they do not mix, which lets a path cross the axis. */
    private double[] raise(Metric g, Position at, double t, double phi) {
        if (spacetime.spin() == 0) {
            return new double[] {t / g.tt(), phi == 0 ? 0 : phi / g.phiPhi()};
        }
        double sinOverChi2 = at.sinTheta() / (spacetime.chi() * spacetime.chi());
        double determinant =
                -spacetime.deltaR(at.r()) * spacetime.deltaTheta(at.cosTheta()) * sinOverChi2 * sinOverChi2;
        return new double[] {
            (g.phiPhi() * t - g.tPhi() * phi) / determinant, (g.tt() * phi - g.tPhi() * t) / determinant
        };
    }

    @Override
    public State state(double parameter, double[] y) {
        Position at = rawPosition(y);
        Metric g = Metric.at(spacetime, at);
        double potential = geodesic.particle().potentialEnergy(spacetime, at);
        return unfolded(
                parameter,
                y,
                g.rr() * y[R_DOT],
                g.thetaTheta() * y[THETA_DOT],
                potential - g.tt() * y[T_DOT] - g.tPhi() * y[PHI_DOT],
                g.tPhi() * y[T_DOT] + g.phiPhi() * y[PHI_DOT] + potential * leverArm(at));
    }

    @Override
    public double[] sizes(Scales scales) {
        double sigma = spacetime.sigma(origin.r(), origin.position().cosTheta());
        double turning = scales.angularSpeed() / sigma;
        return new double[] {
            0,
            scales.clearance(),
            scales.axis(),
            1,
            Math.abs(initial[T_DOT]),
            scales.radialSpeed() / sigma,
            turning,
            turning / scales.axis() + Math.abs(initial[PHI_DOT])
        };
    }

    /** The metric's terms cancel down to Δr, and beside a spinning singularity they grow without bound. */
    @Override
    public double rounding(Scales scales) {
        double tPhi = Metric.at(spacetime, origin.position()).tPhi();
        double cancelled = 1 + tPhi * tPhi / (spacetime.deltaR(origin.r()) / scales.depth());
        return Math.max(scales.rounding(), 4 * Scales.EPSILON * cancelled / scales.depth());
    }
}
