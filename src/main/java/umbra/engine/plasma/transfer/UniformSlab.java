package umbra.engine.plasma.transfer;

import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;
import umbra.engine.formula.Functions;
import umbra.engine.formula.Vector3;

/**
 * The exact solution for gas with constant coefficients, however many radians it turns the polarisation by. It is that
 * of Landi Degl'Innocenti and Landi Degl'Innocenti 1985, Sol. Phys. 97, 239, written as a Jones matrix: with the Pauli
 * matrices σ, w = (α + iρ)/2 and z² = w·w,
 *
 * <pre>J = exp(−τ/2 − w·σ) = e^(−τ/2) (cosh z − w·σ sinh z / z)</pre>
 *
 * @param intensity the I that it emits
 * @param polarization the Q, U and V that it emits
 */
record UniformSlab(JonesMatrix jones, Expr intensity, Vector3 polarization) {

    /** A mixture of samples with a negative weight could pass full polarisation. */
    private static final double MAX_POLARIZATION = 0.995;

    /** From the arguments of {@link Transfer#through}. */
    static UniformSlab of(TransferRates rates, Expr shine) {
        Expr depth = rates.absorption().max(Transfer.MIN_DEPTH);
        Expr whole = rates.emission().max(rates.polarizedEmission().size().mulAdd(0.5, 1e-30));
        Vector3 share = rates.polarizedEmission().mul(whole.reciprocal());
        Expr limit = Expr.of(MAX_POLARIZATION).div(share.dot(share).sqrt().max(MAX_POLARIZATION));

        // w is scaled to a size of about 1, since its fourth power would leave a float's range.
        Expr size = depth.add(rates.faraday().size());
        Expr perSize = size.reciprocal();
        Vector3 re = share.mul(limit.mul(depth).mul(perSize));
        Vector3 im = rates.faraday().mul(perSize);
        Complex root = new Complex(re.dot(re).sub(im.dot(im)), re.dot(im).mul(2)).sqrt();

        // e^(−τ/2) times the hyperbolic functions of z.
        Expr twiceReal = root.re().mul(size);
        Expr leading = twiceReal.sub(depth).mul(0.5).min(0).exp();
        Expr sinhReal = leading.mul(Functions.oneMinusExp(twiceReal)).mul(0.5);
        Expr coshReal = leading.sub(sinhReal);
        Complex phase = Functions.phaseUpToSign(root.im().mul(size).mul(0.5));
        Complex cosh = new Complex(coshReal.mul(phase.re()), sinhReal.mul(phase.im()));
        Complex sinh = new Complex(sinhReal.mul(phase.re()), coshReal.mul(phase.im()));
        Complex factor = sinh.mul(root.conjugate()).mul(root.norm().reciprocal());
        Complex q = factor.mul(new Complex(re.x(), im.x()));
        Complex u = factor.mul(new Complex(re.y(), im.y()));
        Complex v = factor.mul(new Complex(re.z(), im.z()));
        JonesMatrix jones = new JonesMatrix(
                cosh.sub(q), v.timesI().sub(u), v.timesI().add(u).neg(), cosh.add(q));

        // By Kirchhoff's law it emits the source function times 1 − JJ†, here in a form that serves thin gas too.
        Vector3 real = new Vector3(q.re(), u.re(), v.re());
        Vector3 imaginary = new Vector3(q.im(), u.im(), v.im());
        Vector3 half = imaginary.cross(real).add(real.mul(cosh.re())).add(imaginary.mul(cosh.im()));
        Expr polarized2 = half.dot(half).mul(4);
        Expr passed = depth.neg().exp();
        Expr excess = polarized2.div(
                passed.square().add(polarized2).sqrt().add(passed).add(1e-15));
        Expr source = rates.emission().mul(shine).div(depth);
        return new UniformSlab(jones, source.mul(Functions.oneMinusExp(depth).sub(excess)), half.mul(source.mul(2)));
    }
}
