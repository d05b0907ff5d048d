package umbra.engine.trace;

/** The directions forward (−e_r), right (e_φ) and up (−e_θ) at a place, in the x, y and z of the sky. */
public final class CartesianAxes {
    private final double[] forward;
    private final double[] right;
    private final double[] up;

    public CartesianAxes(double cosTheta, double sinTheta, double phi) {
        double cos = StrictMath.cos(phi);
        double sin = StrictMath.sin(phi);
        forward = new double[] {-sinTheta * cos, -sinTheta * sin, -cosTheta};
        right = new double[] {-sin, cos, 0};
        up = new double[] {-cosTheta * cos, -cosTheta * sin, sinTheta};
    }

    public static CartesianAxes of(Observer observer) {
        return new CartesianAxes(observer.cosTheta(), observer.sinTheta(), observer.azimuth());
    }

    public double forward(double[] vector) {
        return dot(forward, vector);
    }

    public double right(double[] vector) {
        return dot(right, vector);
    }

    public double up(double[] vector) {
        return dot(up, vector);
    }

    /** The x, y or z (0, 1 or 2) of the vector with these parts. */
    double component(int axis, double forwards, double rightwards, double upwards) {
        return forwards * forward[axis] + rightwards * right[axis] + upwards * up[axis];
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
