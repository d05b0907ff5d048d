package umbra.engine.disk;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;

/**
 * The relativistic thin disk of Page and Thorne 1974: F = −ω′ / (4π √−g (E − ωL)²) ∫ (E − ωL) L′ dr, from the inner
 * rim. In the terms of {@link CircularOrbits} that is
 *
 * <pre>
 * F = χ²(3r − 4Q²) / (16π r² ρS) ∫ V / (rρS) dr
 * </pre>
 *
 * It is negative just outside an inner rim that lies below the innermost stable orbit.
 */
public final class PageThorneFlux implements DiskFlux {

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4);
    private static final int PANELS = 512;

    private final Spacetime spacetime;
    private final CircularOrbits orbits;
    private final double[] edges;
    private final double[] integrals = new double[PANELS + 1];

    public PageThorneFlux(Spacetime spacetime, CircularOrbits orbits, Interval radii) {
        this.spacetime = spacetime;
        this.orbits = orbits;
        edges = SampleRadii.across(radii, PANELS);
        for (int i = 0; i < PANELS; i++) {
            integrals[i + 1] = integrals[i] + integral(edges[i], edges[i + 1]);
        }
    }

    @Override
    public double at(double r) {
        int found = Arrays.binarySearch(edges, r);
        int panel = found >= 0 ? found : Math.max(0, -found - 2);
        double integral = integrals[panel] + integral(edges[panel], r);
        if (integral == 0) {
            return 0;
        }
        double chi = spacetime.chi();
        double shear = 3 * r - 4 * spacetime.charge() * spacetime.charge();
        return chi * chi * shear / (16 * Math.PI * r * r * orbits.rho(r) * orbits.s(r)) * integral;
    }

    private double integral(double from, double to) {
        if (from == to) {
            return 0;
        }
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
            double r = from + half * (1 + GAUSS.getPoint(i));
            sum += GAUSS.getWeight(i) * orbits.v(r) / (r * orbits.rho(r) * orbits.s(r));
        }
        return half * sum;
    }
}
