package umbra.orbits.plots;

import java.util.List;

/** A direction from which (x, y, z) is seen. */
final class View {

    static final View ABOVE = new View(-90, 90, Double.POSITIVE_INFINITY);
    static final View SIDE = new View(-90, 0, Double.POSITIVE_INFINITY);

    private final double[] right;
    private final double[] up;
    private final double[] towardsEye;

    /** Its distance from the origin; infinite for a flat projection. */
    private final double eye;

    static View perspective(double eye) {
        return new View(-55, 24, eye);
    }

    private View(double azimuthDegrees, double elevationDegrees, double eye) {
        double sinA = StrictMath.sin(Math.toRadians(azimuthDegrees));
        double cosA = StrictMath.cos(Math.toRadians(azimuthDegrees));
        double sinE = StrictMath.sin(Math.toRadians(elevationDegrees));
        double cosE = StrictMath.cos(Math.toRadians(elevationDegrees));
        right = new double[] {-sinA, cosA, 0};
        up = new double[] {-sinE * cosA, -sinE * sinA, cosE};
        towardsEye = new double[] {cosE * cosA, cosE * sinA, sinE};
        this.eye = eye;
    }

    /** The place on the page; NaN for a point that is too near the eye, or behind it. */
    double[] project(double[] point) {
        double shrink = 1 - dot(point, towardsEye) / eye;
        return shrink < 0.2
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {dot(point, right) / shrink, dot(point, up) / shrink};
    }

    List<double[]> project(List<double[]> points) {
        return points.stream().map(this::project).toList();
    }

    /** Whether a point is on the far side of the hole. */
    boolean isBehind(double[] point) {
        return dot(point, towardsEye) < -1e-9;
    }

    private static double dot(double[] first, double[] second) {
        return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
    }
}
