package umbra.engine.plasma.gas;

import umbra.engine.formula.Expr;
import umbra.engine.formula.Functions;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Spacetime;

/** A point outside the event horizon, with the terms of the metric there. */
public record LocalMetric(Spacetime spacetime, Expr r, Expr cos, Expr sin2, Expr deltaR) {

    public static LocalMetric at(Spacetime spacetime, Expr r, Expr cos) {
        // Δr is expanded about the horizon, where its terms would otherwise cancel.
        double horizon = spacetime.eventHorizon().orElseThrow();
        double lambda = spacetime.lambda();
        double a = spacetime.spin();
        Expr deltaR = Functions.polynomial(
                r.sub(horizon),
                0,
                Math.max(0, Metric.deltaRSlope(spacetime, horizon)),
                1 - lambda * (a * a + 6 * horizon * horizon),
                -4 * lambda * horizon,
                -lambda);
        return new LocalMetric(spacetime, r, cos, cos.square().mulAdd(-1, 1).max(1e-12), deltaR);
    }

    /** The point at the same θ and another radius. */
    public LocalMetric atRadius(double other) {
        return new LocalMetric(spacetime, Expr.of(other), cos, sin2, Expr.of(spacetime.deltaR(other)));
    }

    public double spin() {
        return spacetime.spin();
    }

    public Expr sin() {
        return sin2.sqrt();
    }

    /** r² + a². */
    public Expr ring() {
        return r.square().add(spin() * spin());
    }

    /** Σ. */
    public Expr sigma() {
        return cos.square().mul(spin() * spin()).add(r.square());
    }

    /** Δθ. */
    public Expr deltaTheta() {
        return cos.square().mulAdd(spacetime.lambda() * spin() * spin(), 1);
    }

    /** (r² + a²)²Δθ − a² sin²θ Δr. */
    public Expr area() {
        return ring().square().mul(deltaTheta()).sub(sin2.mul(deltaR).mul(spin() * spin()));
    }

    /** The dφ/dt of the observer without angular momentum. */
    public Expr dragging() {
        return ring().mul(deltaTheta()).sub(deltaR).mul(spin()).div(area());
    }

    /** The motion with this dφ/dt, and this radial part of its four-velocity in Carter's frame. */
    public FlowVelocity flow(Expr omega, Expr radial) {
        return new FlowVelocity(
                deltaR.sqrt().mul(sin2.mul(omega).mulAdd(-spin(), 1)),
                deltaTheta().sqrt().mul(sin()).mul(ring().mul(omega).sub(spin())),
                radial);
    }
}
