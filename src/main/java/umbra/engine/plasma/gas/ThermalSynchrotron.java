package umbra.engine.plasma.gas;

import static java.lang.StrictMath.log;
import static umbra.engine.formula.Functions.polynomial;

import java.util.function.UnaryOperator;
import umbra.engine.formula.Expr;
import umbra.engine.formula.Functions;
import umbra.engine.numerics.Interval;

/**
 * Synchrotron light of thermal electrons, by the fits of Dexter 2016, MNRAS 462, 115, appendices A and B. Faraday
 * rotation is that of Shcherbakov 2008, ApJ 688, 695.
 */
public final class ThermalSynchrotron {

    /** The fits may pass full polarisation where the ray runs along the field. */
    private static final double MAX_POLARIZATION = 0.99;

    private static final double LOG_THETA_PER_KELVIN = log(Cgs.BOLTZMANN / Cgs.ELECTRON_ENERGY);
    private static final double LOG_CYCLOTRON_PER_GAUSS =
            log(Cgs.CHARGE / (2 * Math.PI * Cgs.ELECTRON_MASS * Cgs.LIGHT));

    /** ln(K₀/K₁) of 1/Θ, as a function of ln Θ. */
    private final UnaryOperator<Expr> logBesselRatio;

    /** @param logTemperatures the logarithms of all temperatures that the gas has, in kelvin */
    public ThermalSynchrotron(Interval logTemperatures) {
        Interval logThetas = new Interval(
                logTemperatures.min() + LOG_THETA_PER_KELVIN - 0.01,
                logTemperatures.max() + LOG_THETA_PER_KELVIN + 0.01);
        logBesselRatio = Functions.fit(logTheta -> log(besselRatio(StrictMath.exp(-logTheta))), logThetas, 1e-6);
    }

    /** K₀(z)/K₁(z), from Kn = ∫ exp(−z cosh t) cosh nt dt. The trapezoidal rule converges exponentially on it. */
    static double besselRatio(double z) {
        double step = Math.min(0.4, 0.7 / Math.sqrt(z));
        double k0 = 0.5;
        double k1 = 0.5;
        double term = 1;
        for (int node = 1; term > 1e-12 * k1; node++) {
            double sinh = StrictMath.sinh(node * step / 2);
            double weight = StrictMath.exp(-2 * z * sinh * sinh);
            term = weight * (1 + 2 * sinh * sinh);
            k0 += weight;
            k1 += term;
        }
        return k0 / k1;
    }

    /** From the logarithms of electrons per cm³, kelvin, gauss and hertz. */
    GasCoefficients coefficients(
            Expr logDensity, Expr logTemperature, Expr logField, Expr logFrequency, LocalPhoton.Pitch pitch) {
        Expr logTheta = logTemperature.add(LOG_THETA_PER_KELVIN);
        Expr theta = logTheta.exp();
        // ν_B/ν, and the same times sin ϑ.
        Expr logCyclotron = logField.add(LOG_CYCLOTRON_PER_GAUSS).sub(logFrequency);
        Expr logAcross = logCyclotron.add(pitch.sin().log());

        // w = x^(−1/3), with x the frequency over the critical one.
        Expr w = logAcross.add(logTheta.mul(2)).add(log(1.5)).mul(1. / 3).exp().max(1e-9);
        Expr total = polynomial(w, 1, 1.92, 0.9977);
        Expr logEmission = logDensity
                .add(logFrequency)
                .sub(logTheta.mul(2))
                .sub(Expr.of(1.8899).div(w))
                .add(total.log())
                .add(log(2.5651 * Cgs.CHARGE * Cgs.CHARGE / (2 * Math.sqrt(3) * Cgs.LIGHT)));
        Expr linear = polynomial(w, 1, 0.93193, 0.499873).div(total);
        Expr circular = polynomial(w, 2.03773, 3.42319, 1.81384)
                .add(w.sqrt().mul(0.0292545))
                .mul(w.div(total))
                .mul(pitch.cos().mul(4 / (3 * 2.5651)).div(pitch.sin().mul(theta)));
        Expr limit = Expr.of(MAX_POLARIZATION)
                .div(linear.square().add(circular.square()).sqrt())
                .min(1);

        Expr logX = logTheta.add(logAcross.add(log(Math.sqrt(2) * 1000)).mul(0.5));
        Expr logRho = logDensity.sub(logFrequency).add(log(Cgs.CHARGE * Cgs.CHARGE / (Cgs.ELECTRON_MASS * Cgs.LIGHT)));
        // K₂ = K₀ + 2ΘK₁.
        Expr k0OverK1 = logBesselRatio.apply(logTheta).exp();
        Expr k1OverK2 = k0OverK1.add(theta.mul(2)).reciprocal();
        Expr conversion =
                logRho.add(logAcross.mul(2)).exp().mul(conversionFit(logX)).mul(k1OverK2.add(theta.mul(6)));
        Expr rotation = logRho.add(logCyclotron)
                .exp()
                .mul(pitch.cos().mul(2))
                .mul(k0OverK1.mul(k1OverK2))
                .mul(logX.exp().mulAdd(0.035, 1).log().mulAdd(-0.11, 1));
        return new GasCoefficients(
                logEmission,
                logEmission.sub(logPlanck(logFrequency, logTheta)),
                linear.mul(limit),
                circular.mul(limit),
                conversion,
                rotation,
                pitch.across());
    }

    /** f(X). */
    private static Expr conversionFit(Expr logX) {
        Expr x = logX.exp();
        Expr cosHalfX = Functions.phaseUpToSign(x.mul(0.25)).im().square().mulAdd(-2, 1);
        Expr slowTerm = x.mul(-1 / 47.2).exp().mul(0.011);
        Expr tail =
                logX.max(0).mul(-8. / 3).exp().mul(1e4 * Math.PI / (StrictMath.cbrt(2) * StrictMath.pow(3, 23. / 6)));
        // (1 + tanh y)/2 = 1/(1 + e^(−2y)).
        Expr handOver = logX.sub(log(120)).mul(-20).exp().add(1);
        return logX.mul(1.035)
                .exp()
                .mul(-1 / 4.7)
                .exp()
                .mul(2.011)
                .sub(cosHalfX.mul(logX.mul(1.2).exp().mul(-1 / 2.73).exp()))
                .sub(slowTerm)
                .add(slowTerm.sub(tail).div(handOver));
    }

    /** ln B_ν. */
    private static Expr logPlanck(Expr logFrequency, Expr logTheta) {
        Expr quantum = logFrequency
                .sub(logTheta)
                .add(log(Cgs.PLANCK / Cgs.ELECTRON_ENERGY))
                .exp();
        return logFrequency
                .mulAdd(3, log(2 * Cgs.PLANCK / (Cgs.LIGHT * Cgs.LIGHT)))
                .sub(quantum)
                .sub(Functions.oneMinusExp(quantum).log());
    }
}
