package umbra.engine.disk;

import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.RayHits;

/**
 * How the disk's gas moves: on circular geodesics, or inside the ISCO on the plunge that keeps the ISCO's E and L
 * (Cunningham 1975). In the equator any geodesic has the Mino rate r′² = W² − ΔrK, with W = χ(E(r² + a²) − aL), and
 * K = κ for light or χ²(aE − L)² + r² for gas.
 *
 * @param isco gas plunges inside this radius, which is 0 if none does
 * @param energy with {@code angularMomentum}, the E and L of that plunge
 */
public record GasFlow(Spacetime spacetime, CircularOrbits orbits, double isco, double energy, double angularMomentum) {

    /** Circular at every radius, stable or not. */
    public static GasFlow circular(Spacetime spacetime, CircularOrbits orbits) {
        return new GasFlow(spacetime, orbits, 0, Double.NaN, Double.NaN);
    }

    /** For a spacetime with an event horizon and an ISCO. */
    public static GasFlow plunging(Spacetime spacetime, CircularOrbits orbits) {
        double isco = orbits.stableRange().orElseThrow().min();
        Metric g = Metric.at(spacetime, new Position(isco, 1, 0, 0));
        double omega = orbits.angularVelocity(isco);
        double ut = orbits.frequencySeen(isco, 1, 0);
        return new GasFlow(
                spacetime, orbits, isco, -ut * (g.tt() + g.tPhi() * omega), ut * (g.tPhi() + g.phiPhi() * omega));
    }

    /** −k·u = 1/g: the frequency that the gas at a hit measures, of a photon with frequency 1 at the camera. */
    public double frequencySeen(RayHits hits, int hit) {
        double r = hits.radius(hit);
        double photonEnergy = hits.energy(hit);
        double photonMomentum = hits.angularMomentum(hit);
        if (r >= isco) {
            return orbits.frequencySeen(r, photonEnergy, photonMomentum);
        }
        double delta = spacetime.deltaR(r);
        double gasJ = j(energy, angularMomentum);
        double gasW = w(r, energy, angularMomentum);
        double gasK = gasJ * gasJ + r * r;
        double photonW = w(r, photonEnergy, photonMomentum);
        double rates = -Math.sqrt(Math.max(0, gasW * gasW - delta * gasK)) * hits.radialRate(hit);
        // For a photon that falls with the gas, the first form would be 0/0 at the horizon.
        double radial = rates * photonW <= 0
                ? (gasW * photonW - rates) / delta
                : (gasK * photonW * photonW + hits.kappa(hit) * (gasW * gasW - delta * gasK))
                        / (gasW * photonW + rates);
        return (radial - gasJ * j(photonEnergy, photonMomentum)) / (r * r);
    }

    /** μ = g|p_θ|/r: the cosine between the ray and the disk's normal, as the gas at a hit sees it. */
    public double emissionCosine(RayHits hits, int hit) {
        return emissionCosine(hits, hit, frequencySeen(hits, hit));
    }

    /** The same, for a caller who has {@link #frequencySeen} already. */
    public double emissionCosine(RayHits hits, int hit, double frequency) {
        return Math.min(1, polarMomentum(hits, hit) / (hits.radius(hit) * frequency));
    }

    /**
     * Writes the Walker–Penrose constant of the disk's normal n as the gas at a hit sees it, which is that of
     * n − u(n·k)/(u·k): its real and its imaginary part, times some positive factor.
     */
    public void normalConstant(RayHits hits, int hit, double frequency, double[] into) {
        double r = hits.radius(hit);
        double rate = hits.radialRate(hit);
        double gasJ;
        // (W r′_gas − r′ W_gas)/Δr, which is how fast the photon draws away from the gas radially.
        double boost;
        if (r >= isco) {
            double perRootS = r / Math.sqrt(orbits.s(r));
            gasJ = (spacetime.spin() - orbits.rho(r)) * perRootS;
            boost = -rate * perRootS;
        } else {
            gasJ = j(energy, angularMomentum);
            double delta = spacetime.deltaR(r);
            double gasW = w(r, energy, angularMomentum);
            double gasK = gasJ * gasJ + r * r;
            double photonW = w(r, hits.energy(hit), hits.angularMomentum(hit));
            double falling = -photonW * Math.sqrt(Math.max(0, gasW * gasW - delta * gasK));
            // As for the frequency, the first form would be 0/0 at the horizon.
            boost = falling * rate <= 0
                    ? (falling - rate * gasW) / delta
                    : (hits.kappa(hit) * gasW * gasW - gasK * photonW * photonW) / (falling + rate * gasW);
        }
        double pTheta = hits.polarSign(hit) * polarMomentum(hits, hit);
        into[0] = pTheta * boost;
        into[1] = j(hits.energy(hit), hits.angularMomentum(hit)) * frequency * r * r - pTheta * pTheta * gasJ;
    }

    /** |p_θ| in the equator. */
    private double polarMomentum(RayHits hits, int hit) {
        double j = j(hits.energy(hit), hits.angularMomentum(hit));
        return Math.sqrt(Math.max(0, hits.kappa(hit) - j * j));
    }

    /** dφ/dt. */
    public double angularVelocity(double r) {
        if (r >= isco) {
            return orbits.angularVelocity(r);
        }
        double a = spacetime.spin();
        double w = w(r, energy, angularMomentum);
        double jDelta = j(energy, angularMomentum) * spacetime.deltaR(r);
        return (a * w - jDelta) / ((r * r + a * a) * w - a * jDelta);
    }

    private double w(double r, double e, double l) {
        return spacetime.chi() * e * r * r + spacetime.spin() * j(e, l);
    }

    /** χ(aE − L). */
    private double j(double e, double l) {
        return spacetime.chi() * (spacetime.spin() * e - l);
    }
}
