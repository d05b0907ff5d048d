package umbra.orbits.plots;

import java.util.List;
import umbra.engine.orbit.Vector;

/** A direction from which (x, y, z) is seen. */
final class View {

    static final View ABOVE = new View(-90, 90, Double.POSITIVE_INFINITY);
    static final View SIDE = new View(-90, 0, Double.POSITIVE_INFINITY);

    private final Vector right;
    private final Vector up;
    private final Vector towardsEye;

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
        right = new Vector(-sinA, cosA, 0);
        up = new Vector(-sinE * cosA, -sinE * sinA, cosE);
        towardsEye = new Vector(cosE * cosA, cosE * sinA, sinE);
        this.eye = eye;
    }

    /** The place on the page; NaN for a point that is too near the eye, or behind it. */
    double[] project(Vector point) {
        double shrink = 1 - point.dot(towardsEye) / eye;
        return shrink < 0.2
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {point.dot(right) / shrink, point.dot(up) / shrink};
    }

    List<double[]> project(List<Vector> points) {
        return points.stream().map(this::project).toList();
    }

    /** Whether a point is on the far side of the hole. */
    boolean isBehind(Vector point) {
        return point.dot(towardsEye) < -1e-9;
    }
}
