package umbra.engine.trace;

import umbra.engine.spacetime.Spacetime;

/** The Lorentz transformation between a moving observer's rays and those of the one that hovers at its place. */
public final class LorentzBoost {

    /** The moving observer's u, forward, right and up, each by its parts along those of the one at rest. */
    private final double[][] axes;

    /** For a place where an observer can hover. */
    public LorentzBoost(Spacetime spacetime, Observer moving) {
        Observer rest = moving.atRest(spacetime);
        Observer.Frame frame = moving.frame();
        axes = new double[][] {
            parts(frame.velocity(), moving, rest),
            parts(frame.forward(), moving, rest),
            parts(frame.right(), moving, rest),
            parts(frame.up(), moving, rest)
        };
    }

    private static double[] parts(Momentum v, Observer moving, Observer rest) {
        Observer.Frame frame = rest.frame();
        return new double[] {
            (v.energy() + (moving.drag() - rest.drag()) * v.azimuthal() * rest.sinTheta()) / rest.lapse(),
            v.radialRate() / frame.forward().radialRate(),
            v.azimuthal() / frame.right().azimuthal(),
            v.polarRate() / frame.up().polarRate()
        };
    }

    /** Adds the same ray as it is seen at rest, and returns the frequency there of light that the mover sees at 1. */
    public double addRayAtRest(Rays rays, int ray, Rays into) {
        double frequency = photon(0, rays, ray);
        into.add(
                -photon(1, rays, ray) / frequency,
                -photon(2, rays, ray) / frequency,
                -photon(3, rays, ray) / frequency);
        return frequency;
    }

    /** Turns the hits of rays that were traced at rest into the mover's. */
    public void shift(Rays atRest, RayHits hits) {
        for (int ray = 0; ray < atRest.size(); ray++) {
            hits.scalePhoton(ray, 1 / dopplerFactor(atRest, ray));
        }
    }

    /** The mover's frequency of light that has frequency 1 at rest, and is seen there along this ray. */
    public double dopplerFactor(Rays atRest, int ray) {
        double[] u = axes[0];
        return u[0] + u[1] * atRest.forward(ray) + u[2] * atRest.right(ray) + u[3] * atRest.up(ray);
    }

    private double photon(int part, Rays rays, int ray) {
        return axes[0][part]
                - rays.forward(ray) * axes[1][part]
                - rays.right(ray) * axes[2][part]
                - rays.up(ray) * axes[3][part];
    }
}
