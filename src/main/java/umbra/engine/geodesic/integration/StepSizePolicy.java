package umbra.engine.geodesic.integration;

import org.hipparchus.ode.ODEIntegrator;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.equations.Equations;
import umbra.engine.numerics.Oscillation;
import umbra.engine.numerics.TurningPoints;

/** Chooses the steps and tolerances for each leg of one path. */
final class StepSizePolicy {

    /** The longest adaptive step, as a share of the path's own scale. It keeps a step from leaping the hole. */
    private static final double LONGEST = 0.4;

    /** The longest fixed step on the way to the path's end, where no fixed step is fine enough for good. */
    private static final double LONGEST_TO_THE_END = 0.05;

    /** A path's error adds up over its steps, so each step is held to a share of the tolerance. */
    private static final double PER_STEP = 0.1;

    private final Integration integration;
    private final Geodesic geodesic;
    private final double length;
    private final double fixedStep;

    /** The last step, as a share of the longest that was allowed. */
    private double lastShare;

    private double longest;

    StepSizePolicy(Integration integration, Geodesic geodesic, double length) {
        this.integration = integration;
        this.geodesic = geodesic;
        this.length = Math.abs(length);
        lastShare = StrictMath.pow(integration.tolerance(), integration.solver() == Solver.DOP853 ? 0.06 : 0.15);
        if (integration.hasFixedStep()) {
            // A hair longer, so that rounding leaves no sliver for one step more.
            fixedStep = (1 + 1e-11) * (integration.method().isPlanar() ? sweep() : this.length) / integration.steps();
        } else {
            fixedStep = Double.NaN;
        }
    }

    /** About the angle that a planar path sweeps, at the rate L/r². */
    private double sweep() {
        TurningPoints turningPoints = geodesic.radialTurningPoints();
        double area = geodesic.angularRate() * length;
        return turningPoints.isBound()
                ? area / new Oscillation(geodesic.radial().polynomial(), turningPoints).mean(r -> r * r)
                : Math.min(area / (turningPoints.min() * turningPoints.min()), 2 * Math.PI);
    }

    /** @param captured whether nothing can turn the path from the horizon or the singularity ahead */
    ODEIntegrator integrator(Equations equations, Scales scales, boolean captured) {
        double scale = scales.affine() * equations.parameterRate();
        if (integration.hasFixedStep()) {
            // Far out, a fixed angle would cover any affine length.
            boolean open = integration.method().isPlanar()
                    && !geodesic.radialTurningPoints().isBound();
            longest = captured || open ? Math.min(fixedStep, LONGEST_TO_THE_END * scale) : fixedStep;
        } else {
            longest = Math.min(LONGEST * scale, length * equations.parameterRate());
        }
        Scheme scheme = integration.method().scheme();
        if (scheme != null) {
            return new SchemeIntegrator(scheme, longest, tolerances(equations, scales, 8 * equations.rounding(scales)));
        }
        double tolerance = Math.max(PER_STEP * integration.tolerance(), equations.rounding(scales));
        return integration.solver().integrator(longest, lastShare * longest, tolerances(equations, scales, tolerance));
    }

    private static double[] tolerances(Equations equations, Scales scales, double tolerance) {
        double[] sizes = equations.sizes(scales);
        double[] rates = equations.computeDerivatives(0, equations.initial());
        double scale = scales.affine() * equations.parameterRate();
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = tolerance * Math.max(sizes[i], Math.abs(rates[i]) * scale) + Double.MIN_NORMAL;
        }
        return sizes;
    }

    /** The longest step of the current leg. */
    double longest() {
        return longest;
    }

    void took(double step) {
        lastShare = Math.min(1, Math.max(1e-3, Math.abs(step) / longest));
    }
}
