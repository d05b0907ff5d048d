package umbra.engine.plasma.gas;

import umbra.engine.formula.Expr;

/**
 * How gas moves at a fixed θ, in Carter's frame.
 *
 * @param time with {@code azimuthal}, in proportion to those two parts of its four-velocity
 * @param radial that part of the four-velocity itself
 */
public record FlowVelocity(Expr time, Expr azimuthal, Expr radial) {

    /** It is positive where the flow is timelike, and points to the future. */
    public Expr margin() {
        return time.sub(azimuthal.abs());
    }

    public Expr interval() {
        return time.square().sub(azimuthal.square());
    }

    public FourVector velocity() {
        Expr scale = radial.square().add(1).div(interval().max(1e-12)).sqrt();
        return new FourVector(time.mul(scale), radial, Expr.ZERO, azimuthal.mul(scale));
    }
}
