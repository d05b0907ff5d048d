package umbra.engine.orbit;

import umbra.engine.spacetime.Position;

/** A place or a direction in the Cartesian coordinates of {@link Position#cartesian}. */
public record Vector(double x, double y, double z) {

    public static Vector of(Position position, double spin) {
        double[] point = position.cartesian(spin);
        return new Vector(point[0], point[1], point[2]);
    }

    /** From its parts along r, θ and φ at a place. */
    static Vector local(Position at, double r, double theta, double phi) {
        double fromAxis = r * at.sinTheta() + theta * at.cosTheta();
        double sin = StrictMath.sin(at.phi());
        double cos = StrictMath.cos(at.phi());
        return new Vector(
                fromAxis * cos - phi * sin, fromAxis * sin + phi * cos, r * at.cosTheta() - theta * at.sinTheta());
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** From 0 to π, with all its digits at both ends. */
    double angleTo(Vector other) {
        Vector cross = new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        return StrictMath.atan2(cross.length(), dot(other));
    }
}
