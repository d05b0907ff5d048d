package umbra.engine.camera;

import umbra.engine.ride.Worldline;
import umbra.engine.trace.Observer;

/** How a camera moves through its place. */
public sealed interface Motion {
    Motion REST = new Rest();

    /** It hovers without angular momentum. */
    record Rest() implements Motion {}

    /** It passes the observer at rest with this velocity, as a fraction of c. */
    record Boost(double r, double theta, double phi) implements Motion {
        public double speed() {
            return StrictMath.hypot(r, StrictMath.hypot(phi, theta));
        }
    }

    /** It falls freely along a path, and after this proper time is this observer. */
    record Ride(Worldline path, double properTime, Observer observer) implements Motion {}
}
