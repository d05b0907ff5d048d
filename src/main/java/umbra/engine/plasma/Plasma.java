package umbra.engine.plasma;

import java.util.Optional;
import umbra.engine.formula.Expr;
import umbra.engine.numerics.Interval;
import umbra.engine.plasma.gas.Gas;
import umbra.engine.plasma.gas.GasCoefficients;
import umbra.engine.plasma.gas.LocalMetric;
import umbra.engine.plasma.gas.LocalPhoton;
import umbra.engine.plasma.path.PathPoint;
import umbra.engine.plasma.path.RayConstants;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * Gas round a hole that has an event horizon.
 *
 * @param radii there is gas only between them
 * @param lengthUnit GM/c², in cm
 * @param subring the only one whose light counts, or {@link DiskSurface#ALL_SUBRINGS}
 */
public record Plasma(Spacetime spacetime, Gas gas, Interval radii, double lengthUnit, int subring) {

    private static final int RADIAL_PROBES = 48;
    private static final int POLAR_PROBES = 8;

    public Plasma withAmount(double amount) {
        return new Plasma(spacetime, gas.withAmount(amount), radii, lengthUnit, subring);
    }

    /** The place, if there is one, where the gas would have to move as fast as light or faster. */
    public Optional<Position> whereFasterThanLight() {
        for (int i = 0; i <= RADIAL_PROBES; i++) {
            double r = probeRadius(i);
            for (int j = POLAR_PROBES; j > 0; j--) {
                double theta = Math.PI / 2 * j / POLAR_PROBES;
                LocalMetric place = LocalMetric.at(spacetime, Expr.of(r), Expr.of(Math.cos(theta)));
                if (!(gas.flow(place).margin().constant() > 0)) {
                    return Optional.of(new Position(r, Math.sin(theta), Math.cos(theta), 0));
                }
            }
        }
        return Optional.empty();
    }

    /** About the logarithm of the greatest intensity that one M of the gas sends to a distant camera, in cgs. */
    double logPeakIntensity(double frequency) {
        double peak = -600;
        for (int i = 0; i <= RADIAL_PROBES; i += 6) {
            for (int direction = -1; direction <= 1; direction += 2) {
                double logIntensity = logIntensity(probeRadius(i), direction, frequency);
                peak = logIntensity > peak ? logIntensity : peak;
            }
        }
        return peak;
    }

    /** For a photon that crosses the equator at a slant, outwards for the direction 1 and inwards for −1. */
    private double logIntensity(double r, int direction, double frequency) {
        LocalMetric place = LocalMetric.at(spacetime, Expr.of(r), Expr.ZERO);
        double kappa = 1 + spacetime.spin() * spacetime.spin();
        double xRate = direction
                * Math.sqrt(Math.max(0, place.ring().square().constant() - kappa * spacetime.deltaR(r)))
                / (r * r);
        PathPoint point = new PathPoint(Expr.of(1 / r), Expr.of(xRate), Expr.ZERO, Expr.ONE);
        RayConstants ray = new RayConstants(spacetime, Expr.ONE, Expr.ZERO, Expr.of(kappa));
        LocalPhoton photon = ray.photon(point, place, gas.flow(place).velocity(), frequency);
        GasCoefficients there = gas.coefficients(place, photon);
        double logPath =
                Math.min(StrictMath.log(lengthUnit), -there.logAbsorption().constant());
        return there.logEmission().constant()
                + logPath
                - 3 * photon.shift().log().constant();
    }

    /** They lie thickest near the horizon. */
    private double probeRadius(int probe) {
        double horizon = spacetime.exterior().min();
        double first = radii.min() - horizon;
        return horizon + first * StrictMath.pow((radii.max() - horizon) / first, (double) probe / RADIAL_PROBES);
    }
}
