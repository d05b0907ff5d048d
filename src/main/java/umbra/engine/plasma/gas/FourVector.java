package umbra.engine.plasma.gas;

import umbra.engine.formula.Expr;

/** Components in Carter's orthonormal frame, in which the Walker–Penrose constant is simplest. */
public record FourVector(Expr t, Expr r, Expr theta, Expr phi) {

    public Expr dot(FourVector other) {
        return r.mul(other.r)
                .add(theta.mul(other.theta))
                .add(phi.mul(other.phi))
                .sub(t.mul(other.t));
    }

    /** this + factor × other. */
    public FourVector add(Expr factor, FourVector other) {
        return new FourVector(
                t.add(factor.mul(other.t)),
                r.add(factor.mul(other.r)),
                theta.add(factor.mul(other.theta)),
                phi.add(factor.mul(other.phi)));
    }
}
