package umbra.engine.spacetime;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.PolynomialRoots;
import umbra.engine.numerics.Polynomials;

/**
 * A Kerr–Newman–(anti-)de Sitter spacetime in Boyer–Lindquist coordinates, after Garnier 2023:
 *
 * <pre>
 * ds² = −Δr (dt − a sin²θ dφ)² / (χ²Σ) + Δθ sin²θ (a dt − (r² + a²) dφ)² / (χ²Σ) + Σ (dr²/Δr + dθ²/Δθ)
 * </pre>
 */
public final class Spacetime {

    /** What lies at the centre, as the roots of Δr tell. */
    public enum Kind {
        BLACK_HOLE,
        EXTREMAL,
        NAKED_SINGULARITY
    }

    private final double spin;
    private final double charge;
    private final double cosmologicalConstant;
    private final PolynomialFunction deltaR;
    private final List<Double> horizons;
    private final Interval exterior;

    /** @throws ImpossibleSpacetimeException if χ is not positive, or Δr is positive nowhere */
    public Spacetime(double spin, double charge, double cosmologicalConstant) {
        this.spin = spin;
        this.charge = charge;
        this.cosmologicalConstant = cosmologicalConstant;
        if (!(chi() > 0)) {
            throw new ImpossibleSpacetimeException(String.format(
                    Locale.ROOT,
                    "cosmologicalConstant %s with spin %s makes 1 + Λa²/3 zero or negative, which is no spacetime;"
                            + " use a cosmologicalConstant above %.6g, or a smaller spin",
                    cosmologicalConstant,
                    spin,
                    -3 / (spin * spin)));
        }
        deltaR = new PolynomialFunction(spin * spin + charge * charge, -2, 1 - lambda() * spin * spin, 0, -lambda());
        horizons = PolynomialRoots.positive(deltaR);
        exterior = outermostStaticRegion();
    }

    /** Δr changes sign at each root, counted with its multiplicity, and far out it has the sign of −Λ. */
    private Interval outermostStaticRegion() {
        boolean positive = lambda() <= 0;
        double max = Double.POSITIVE_INFINITY;
        for (int i = horizons.size() - 1; i >= 0; i--) {
            if (positive && horizons.get(i) < max) {
                return new Interval(horizons.get(i), max);
            }
            max = horizons.get(i);
            positive = !positive;
        }
        if (!positive) {
            throw new ImpossibleSpacetimeException("cosmologicalConstant " + cosmologicalConstant
                    + " merges the event horizon with the cosmological one, so there is nowhere for a camera or a"
                    + " start; use a value below 1/9 = 0.1111");
        }
        return new Interval(0, max);
    }

    /** The spin a. The disk turns towards +φ, so it is retrograde when this is negative. */
    public double spin() {
        return spin;
    }

    public double charge() {
        return charge;
    }

    public double cosmologicalConstant() {
        return cosmologicalConstant;
    }

    /** λ = Λ/3. */
    public double lambda() {
        return cosmologicalConstant / 3;
    }

    /** χ = 1 + λa². */
    public double chi() {
        return 1 + lambda() * spin * spin;
    }

    /** Σ = r² + a² cos²θ. */
    public double sigma(double r, double cosTheta) {
        return r * r + spin * spin * cosTheta * cosTheta;
    }

    /** Δr = (1 − λr²)(r² + a²) − 2r + Q². */
    public double deltaR(double r) {
        return deltaR.value(r);
    }

    /** Δr as a polynomial in r. */
    public PolynomialFunction deltaR() {
        return deltaR;
    }

    /** Δr's coefficients in powers of the height above the event horizon, where its terms would otherwise cancel. */
    public double[] deltaRAroundHorizon() {
        double[] coefficients = Polynomials.around(deltaR.getCoefficients(), exterior.min());
        coefficients[0] = 0;
        return coefficients;
    }

    /** Δθ = 1 + λa² cos²θ. */
    public double deltaTheta(double cosTheta) {
        return 1 + lambda() * spin * spin * cosTheta * cosTheta;
    }

    /** Where an observer can hover: from the event horizon or r = 0, to the cosmological horizon or infinity. */
    public Interval exterior() {
        return exterior;
    }

    public Kind kind() {
        if (eventHorizon().isEmpty()) {
            return Kind.NAKED_SINGULARITY;
        }
        return innerHorizon().equals(eventHorizon()) ? Kind.EXTREMAL : Kind.BLACK_HOLE;
    }

    public OptionalDouble innerHorizon() {
        int event = horizons.lastIndexOf(exterior.min());
        return event > 0 ? OptionalDouble.of(horizons.get(event - 1)) : OptionalDouble.empty();
    }

    public OptionalDouble eventHorizon() {
        return exterior.min() > 0 ? OptionalDouble.of(exterior.min()) : OptionalDouble.empty();
    }

    public OptionalDouble cosmologicalHorizon() {
        return exterior.isBounded() ? OptionalDouble.of(exterior.max()) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "Spacetime[spin=" + spin + ", charge=" + charge + ", Λ=" + cosmologicalConstant + "]";
    }
}
