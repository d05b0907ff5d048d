package umbra.engine.render;

import umbra.engine.trace.Rays;

/** Turns a place in the picture into the direction of its ray. Pixel (col, row) has its centre at (col + ½, row + ½). */
final class Viewport {

    private final double centreColumn;
    private final double centreRow;
    private final double pixelSize;

    // The camera's own axes, each as (forward, right, up) in the observer's frame.
    private final double[] forward = {1, 0, 0};
    private final double[] right = {0, 1, 0};
    private final double[] up = {0, 0, 1};

    Viewport(Camera camera, double width, double height) {
        centreColumn = width / 2.0;
        centreRow = height / 2.0;
        pixelSize = camera.pixelAngle(width);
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

    void addRay(double column, double row, Rays rays) {
        double x = (column - centreColumn) * pixelSize;
        double y = (centreRow - row) * pixelSize;
        double scale = 1 / Math.sqrt(1 + x * x + y * y);
        rays.add(
                scale * (forward[0] + x * right[0] + y * up[0]),
                scale * (forward[1] + x * right[1] + y * up[1]),
                scale * (forward[2] + x * right[2] + y * up[2]));
    }

    /** Writes a vector of the observer's frame as the camera's own forward, right and up. */
    void toOwnAxes(double forwards, double rightwards, double upwards, double[] into) {
        into[0] = forwards * forward[0] + rightwards * forward[1] + upwards * forward[2];
        into[1] = forwards * right[0] + rightwards * right[1] + upwards * right[2];
        into[2] = forwards * up[0] + rightwards * up[1] + upwards * up[2];
    }
}
