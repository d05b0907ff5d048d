package umbra.engine.stokes;

import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Momentum;
import umbra.engine.trace.Observer;
import umbra.engine.trace.Rays;

/**
 * North at each pixel, which is the camera's up made perpendicular to the ray, as its Walker–Penrose constant P. That
 * is the same all along a ray for any vector that is carried parallel, so a vector f at the source is seen
 * arg(P(north)/P(f)) east of north. Any thread may ask.
 */
public final class CameraNorth {
    /** A vector's components in Carter's frame, all times the same positive factor. */
    private record CarterVector(double time, double radial, double polar, double azimuthal) {}

    private final Observer observer;
    private final double spin;

    // The camera's up, along the observer's axes.
    private final double upForward;
    private final double upRight;
    private final double upUp;

    private final CarterVector velocity;
    private final CarterVector forward;
    private final CarterVector right;
    private final CarterVector up;

    public CameraNorth(Spacetime spacetime, Camera camera) {
        observer = camera.observer(spacetime);
        spin = spacetime.spin();
        Attitude attitude = new Attitude(camera);
        upForward = attitude.component(0, 0, 0, 1);
        upRight = attitude.component(1, 0, 0, 1);
        upUp = attitude.component(2, 0, 0, 1);
        velocity = inCartersFrame(spacetime, observer.frame().velocity());
        forward = inCartersFrame(spacetime, observer.frame().forward());
        right = inCartersFrame(spacetime, observer.frame().right());
        up = inCartersFrame(spacetime, observer.frame().up());
    }

    private CarterVector inCartersFrame(Spacetime spacetime, Momentum v) {
        double r = observer.radius();
        double sin = observer.sinTheta();
        double angularMomentum = v.azimuthal() * sin;
        double energy = v.energy() + observer.drag() * angularMomentum;
        double radialScale = r * Math.sqrt(spacetime.deltaR(r));
        double polarScale = r * Math.sqrt(spacetime.deltaTheta(observer.cosTheta()));
        return new CarterVector(
                spacetime.chi() * (energy * (r * r + spin * spin) - spin * angularMomentum) / radialScale,
                v.radialRate() / radialScale,
                v.polarRate() / polarScale,
                spacetime.chi() * (v.azimuthal() - spin * energy * sin) / polarScale);
    }

    /** Writes the real and the imaginary part of a ray's P(north), times some positive factor. */
    public void constant(Rays rays, int ray, double[] into) {
        double x = rays.right(ray);
        double y = rays.up(ray);
        if (observer.isAtInfinity()) {
            // P(e_β) = β − i(α + a sin θ), and P(e_α) is i times that.
            double imaginary = -(x + spin * observer.sinTheta());
            into[0] = upUp * y - upRight * imaginary;
            into[1] = upUp * imaginary + upRight * y;
            return;
        }
        double z = rays.forward(ray);
        double along = upForward * z + upRight * x + upUp * y;
        CarterVector k = vector(1, -z, -x, -y);
        CarterVector north = vector(0, upForward - along * z, upRight - along * x, upUp - along * y);
        double real = k.time * north.radial - k.radial * north.time;
        double imaginary = k.polar * north.azimuthal - k.azimuthal * north.polar;
        double twist = spin * observer.cosTheta();
        into[0] = real * observer.radius() + imaginary * twist;
        into[1] = imaginary * observer.radius() - real * twist;
    }

    private CarterVector vector(double t, double z, double x, double y) {
        return new CarterVector(
                t * velocity.time + z * forward.time + x * right.time + y * up.time,
                t * velocity.radial + z * forward.radial + x * right.radial + y * up.radial,
                t * velocity.polar + z * forward.polar + x * right.polar + y * up.polar,
                t * velocity.azimuthal + z * forward.azimuthal + x * right.azimuthal + y * up.azimuthal);
    }
}
