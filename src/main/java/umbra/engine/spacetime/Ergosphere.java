package umbra.engine.spacetime;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.PolynomialRoots;

/** The region round a spinning hole where g_tt is positive, so that nothing can stand still. */
public final class Ergosphere {

    private Ergosphere() {}

    /** The radii that it spans at one latitude, down to the event horizon if there is one; empty if it has none. */
    public static Optional<Interval> at(Spacetime spacetime, double cosTheta) {
        double a = spacetime.spin();
        double threshold = a * a * (1 - cosTheta * cosTheta) * spacetime.deltaTheta(cosTheta);
        Interval exterior = spacetime.exterior();
        PolynomialFunction standing = spacetime.deltaR().subtract(new PolynomialFunction(threshold));
        List<Double> edges = PolynomialRoots.positive(standing).stream()
                .filter(exterior::contains)
                .toList();
        if (spacetime.eventHorizon().isPresent() || standing.value(0) <= 0) {
            // It may be too thin to resolve, or reach out to the cosmological horizon.
            double edge = edges.isEmpty() ? exterior.max() : edges.get(0);
            boolean resolved = standing.value((exterior.min() + edge) / 2) < 0;
            return Optional.of(new Interval(exterior.min(), resolved ? edge : exterior.min()));
        }
        return edges.size() < 2 ? Optional.empty() : Optional.of(new Interval(edges.get(0), edges.get(1)));
    }
}
