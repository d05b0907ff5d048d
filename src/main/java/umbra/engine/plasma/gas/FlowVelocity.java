package umbra.engine.plasma.gas;

import umbra.engine.lanes.Value;

/**
 * How gas moves at a fixed θ, in Carter's frame.
 *
 * @param time with {@code azimuthal}, in proportion to those two parts of its four-velocity
 * @param radial that part of the four-velocity itself
 */
public record FlowVelocity(Value time, Value azimuthal, Value radial) {

    /** It is positive where the flow is timelike, and points to the future. */
    public Value margin() {
        return time.sub(azimuthal.abs());
    }

    public Value interval() {
        return time.square().sub(azimuthal.square());
    }

    public FourVector velocity() {
        Value scale = radial.square().add(1).div(interval().max(1e-12)).sqrt();
        return new FourVector(time.mul(scale), radial, Value.ZERO, azimuthal.mul(scale));
    }
}
