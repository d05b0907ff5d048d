package umbra.engine.products;

import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;
import umbra.engine.trace.TraceGeometry;

/**
 * The rays that wind onto a spherical photon orbit, which part those from the horizon from the others.
 *
 * <p>Scale a photon to κ = 1. At the observer's θ it then has an angle ψ with θ′ = √Δθ sin ψ and
 * χ(aE sin θ − L/sin θ) = √Δθ cos ψ. With k = a sin θ √Δθ cos ψ and Σ taken at that θ,
 *
 * <pre>r′² = (χEΣ + k)² − Δr</pre>
 *
 * so it passes r if χE ≥ (√Δr − k)/Σ. The top of that barrier is the orbit. The usual formulas go by the orbit's radius
 * and divide by a sin θ; going by ψ also serves without spin, and on the axis.
 */
public final class ShadowEdge {
    /** In M. The barrier of an extremal hole can have its top on the horizon, and this height stands for that. */
    private static final double LOWEST = 1e-30;

    private static final double HIGHEST = 1e13;

    private final Spacetime spacetime;
    private final Observer observer;
    private final double horizon;
    private final double ceiling;

    /** Δr as a series in the height above the horizon, from the first power on. It loses no digits near there. */
    private final double[] series;

    /** The spacetime must have an event horizon, and the observer be at rest. Its disk plays no part. */
    public ShadowEdge(TraceGeometry geometry) {
        spacetime = geometry.spacetime();
        observer = geometry.observer();
        horizon = spacetime.eventHorizon().orElseThrow();
        // A sky that cuts through the orbits catches rays before they turn back.
        ceiling = Math.min(geometry.skyRadius() - horizon, HIGHEST);
        double lambda = spacetime.lambda();
        series = new double[] {
            spacetime.kind() == Spacetime.Kind.EXTREMAL ? 0 : Metric.deltaRSlope(spacetime, horizon),
            1 - lambda * (spacetime.spin() * spacetime.spin() + 6 * horizon * horizon),
            -4 * lambda * horizon,
            -lambda
        };
    }

    public boolean isSeenFromInfinity() {
        return observer.isAtInfinity();
    }

    /** As ψ goes from 0 to 2π, the edge goes from the hole's right over its top, and round. */
    public Sightline at(double psi) {
        double chi = spacetime.chi();
        double rootDeltaTheta = Math.sqrt(spacetime.deltaTheta(observer.cosTheta()));
        double across = rootDeltaTheta * StrictMath.cos(psi);
        double polarRate = rootDeltaTheta * StrictMath.sin(psi);
        double spinAcross = spacetime.spin() * observer.sinTheta();
        double k = spinAcross * across;
        double top = topOfBarrier(k);
        double energy = (Math.sqrt(deltaR(top)) - k) / (chi * sigma(horizon + top));
        double leftwards = spinAcross * energy - across / chi;
        if (observer.isAtInfinity()) {
            return new Sightline(1, -leftwards / energy, polarRate / energy);
        }
        double height = observer.radius() - horizon;
        double reach = chi * energy * sigma(observer.radius()) + k;
        // From inside the orbit, the edge lies behind the observer.
        double radialRate = Math.copySign(Math.sqrt(Math.max(0, reach * reach - deltaR(height))), height - top);
        double forward = radialRate / -observer.frame().forward().radialRate();
        double right = -leftwards / observer.frame().right().azimuthal();
        double up = polarRate / -observer.frame().up().polarRate();
        double length = Math.sqrt(forward * forward + right * right + up * up);
        return new Sightline(forward / length, right / length, up / length);
    }

    /**
     * Its height above the horizon, to 1% by halving the logarithm and then by false position. The barrier is flat
     * there, so eight digits of its place give all those of its height.
     */
    private double topOfBarrier(double k) {
        double low = LOWEST;
        double high = ceiling;
        for (int i = 0; i < 13; i++) {
            double middle = Math.sqrt(low * high);
            if (rise(middle, k) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double atLow = rise(low, k);
        double atHigh = rise(high, k);
        if (atLow <= 0 || atHigh > 0) {
            return atLow <= 0 ? low : high;
        }
        double top = low;
        for (int i = 0; i < 4; i++) {
            top = low + (high - low) * atLow / (atLow - atHigh);
            double atTop = rise(top, k);
            if (atTop > 0) {
                low = top;
                atLow = atTop;
            } else {
                high = top;
                atHigh = atTop;
            }
        }
        return top;
    }

    /** It has the sign of the barrier's slope. */
    private double rise(double height, double k) {
        double r = horizon + height;
        double delta = deltaR(height);
        // Multiplied out, because two terms in λr⁵ cancel and would swamp the rest far out.
        double a2 = spacetime.spin() * spacetime.spin();
        double lift = a2 * observer.cosTheta() * observer.cosTheta();
        double quadratic = 1 - spacetime.lambda() * a2;
        double constant = a2 + spacetime.charge() * spacetime.charge();
        double slopeTerms = height < horizon
                ? slope(height) * sigma(r) - 4 * r * delta
                : ((6 - 2 * quadratic * r) * r - 4 * constant) * r + lift * slope(height);
        return slopeTerms + 4 * r * k * Math.sqrt(delta);
    }

    private double deltaR(double height) {
        return height * (series[0] + height * (series[1] + height * (series[2] + height * series[3])));
    }

    private double slope(double height) {
        return series[0] + height * (2 * series[1] + height * (3 * series[2] + height * 4 * series[3]));
    }

    private double sigma(double r) {
        return spacetime.sigma(r, observer.cosTheta());
    }
}
