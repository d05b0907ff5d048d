package umbra.engine.plasma.transfer;

import java.util.List;
import java.util.function.IntFunction;
import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;
import umbra.engine.formula.Vector3;

/**
 * A Jones matrix [[a, b], [c, d]]. It takes the coherency matrix C = [[I + Q, U − iV], [U + iV, I − Q]] to J C J†.
 * Absorption and Faraday effects do not depolarise, so it says all that a Mueller matrix would, in half the numbers.
 */
record JonesMatrix(Complex a, Complex b, Complex c, Complex d) {

    JonesMatrix mul(JonesMatrix other) {
        return new JonesMatrix(
                a.mul(other.a).addProduct(b, other.c),
                a.mul(other.b).addProduct(b, other.d),
                c.mul(other.a).addProduct(d, other.c),
                c.mul(other.b).addProduct(d, other.d));
    }

    /** What becomes of light with this I and (Q, U, V). */
    List<Expr> apply(Expr intensity, Vector3 polarization) {
        Complex mixed = new Complex(polarization.y(), polarization.z());
        JonesMatrix left = mul(new JonesMatrix(
                new Complex(intensity.add(polarization.x()), Expr.ZERO),
                mixed.conjugate(),
                mixed,
                new Complex(intensity.sub(polarization.x()), Expr.ZERO)));
        Expr upper = left.a.mul(a.conjugate()).addProduct(left.b, b.conjugate()).re();
        Expr lower = left.c.mul(c.conjugate()).addProduct(left.d, d.conjugate()).re();
        Complex corner = left.c.mul(a.conjugate()).addProduct(left.d, b.conjugate());
        return List.of(upper.add(lower).mul(0.5), upper.sub(lower).mul(0.5), corner.re(), corner.im());
    }

    List<Expr> parts() {
        return List.of(a.re(), a.im(), b.re(), b.im(), c.re(), c.im(), d.re(), d.im());
    }

    static JonesMatrix of(IntFunction<Expr> parts) {
        IntFunction<Complex> entry = at -> new Complex(parts.apply(2 * at), parts.apply(2 * at + 1));
        return new JonesMatrix(entry.apply(0), entry.apply(1), entry.apply(2), entry.apply(3));
    }
}
