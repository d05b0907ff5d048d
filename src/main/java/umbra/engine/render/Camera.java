package umbra.engine.render;

import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;

/**
 * A pinhole camera that hovers without angular momentum, and looks at the hole unless it is turned. Angles are in
 * degrees.
 *
 * @param inclination from the spin axis
 * @param fov across the picture's width
 * @param yaw turns it right, before {@code pitch} turns it up and {@code roll} clockwise
 */
public record Camera(
        double distance, double inclination, double azimuth, double fov, double yaw, double pitch, double roll) {

    public Observer observer(Spacetime spacetime) {
        return Observer.hovering(spacetime, distance, inclination, azimuth);
    }

    /** The radians per pixel at the centre of a picture. */
    public double pixelAngle(double width) {
        return 2 * StrictMath.tan(Math.toRadians(fov) / 2) / width;
    }

    /**
     * About the angle in radians at which a ring of the given radius appears from the centre, seen from a distance.
     * Anti-de Sitter space holds it far wider than the flat radius / distance.
     */
    public static double apparentRadius(Spacetime spacetime, double radius, double distance) {
        double sine = radius
                * radius
                / (distance * distance)
                * Math.sqrt(spacetime.deltaR(distance) / spacetime.deltaR(radius));
        return radius < distance && sine < 1 ? Math.asin(sine) : Math.PI / 2;
    }
}
