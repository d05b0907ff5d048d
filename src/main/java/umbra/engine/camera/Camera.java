package umbra.engine.camera;

import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;

/**
 * A camera, which looks at the hole unless it is turned. Angles are in degrees.
 *
 * @param distance infinite for Bardeen's screen, and only for that
 * @param inclination from the spin axis
 * @param yaw turns it right, before {@code pitch} turns it up and {@code roll} clockwise
 */
public record Camera(
        double distance,
        double inclination,
        double azimuth,
        Projection projection,
        double yaw,
        double pitch,
        double roll,
        Motion motion) {

    /** Whether it has a velocity, even of zero, or rides an orbit. */
    public boolean isMoving() {
        return !(motion instanceof Motion.Rest);
    }

    /** The same camera hovering where it is, or where its ride starts. */
    public Camera atRest() {
        if (motion instanceof Motion.Ride ride) {
            return at(ride.path().start(), Motion.REST);
        }
        return new Camera(distance, inclination, azimuth, projection, yaw, pitch, roll, Motion.REST);
    }

    /** The same lens and attitude at another place. */
    public Camera at(Position place, Motion moving) {
        return new Camera(
                place.r(),
                Math.toDegrees(place.theta()),
                Math.toDegrees(place.phi()),
                projection,
                yaw,
                pitch,
                roll,
                moving);
    }

    public boolean isAtInfinity() {
        return Double.isInfinite(distance);
    }

    public Observer observer(Spacetime spacetime) {
        if (motion instanceof Motion.Boost boost) {
            return hovering(spacetime).boosted(-boost.r(), boost.phi(), -boost.theta());
        }
        return motion instanceof Motion.Ride ride ? ride.observer() : hovering(spacetime);
    }

    private Observer hovering(Spacetime spacetime) {
        return isAtInfinity()
                ? Observer.atInfinity(inclination, azimuth)
                : Observer.hovering(spacetime, distance, inclination, azimuth);
    }

    /** The width of a pixel at the centre of a picture: in radians, or in M for a camera at infinity. */
    public double pixelSize(ImageSettings image) {
        return projection.columnStep(image.width(), image.height());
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
