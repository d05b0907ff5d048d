package umbra.engine.camera;

import umbra.engine.trace.Rays;

/** How a camera is turned: its own axes, each as (forward, right, up) in the observer's frame. */
public final class Attitude {
    private final double[] forward = {1, 0, 0};
    private final double[] right = {0, 1, 0};
    private final double[] up = {0, 0, 1};

    public Attitude(Camera camera) {
        turn(forward, right, camera.yaw());
        turn(forward, up, camera.pitch());
        turn(up, right, camera.roll());
    }

    /** Turns the first axis towards the second, and the second with it. */
    private static void turn(double[] from, double[] towards, double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees % 360));
        double sin = StrictMath.sin(Math.toRadians(degrees % 360));
        for (int i = 0; i < 3; i++) {
            double old = from[i];
            from[i] = cos * old + sin * towards[i];
            towards[i] = cos * towards[i] - sin * old;
        }
    }

    /** Adds the ray with these parts along the camera's own axes. */
    void addRay(double forwards, double rightwards, double upwards, Rays rays) {
        rays.add(
                component(0, forwards, rightwards, upwards),
                component(1, forwards, rightwards, upwards),
                component(2, forwards, rightwards, upwards));
    }

    /** The observer's forward, right or up (0, 1 or 2) of the vector with these parts along the camera's own axes. */
    public double component(int axis, double forwards, double rightwards, double upwards) {
        return forwards * forward[axis] + rightwards * right[axis] + upwards * up[axis];
    }

    /** Writes a vector of the observer's frame as the camera's own forward, right and up. */
    public void toOwnAxes(double forwards, double rightwards, double upwards, double[] into) {
        into[0] = forwards * forward[0] + rightwards * forward[1] + upwards * forward[2];
        into[1] = forwards * right[0] + rightwards * right[1] + upwards * right[2];
        into[2] = forwards * up[0] + rightwards * up[1] + upwards * up[2];
    }
}
