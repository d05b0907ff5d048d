package umbra.engine.trace.mino;

/**
 * The zeros of D next to x = 0. For a small Λ their mark on ψ is so narrow that a long step passes it between two
 * substeps, unseen by the error estimate, so steps are kept in proportion to their distance from it.
 *
 * @param real the cosmological horizon's x, or 0 without one
 * @param imaginarySquared −λ where that is positive, else 0
 * @param perApproach one over the share of that distance that a step may cover on its way to the pole
 * @param perRetreat the same on its way from it
 */
public record FarPole(double real, double imaginarySquared, double perApproach, double perRetreat) {

    /** Enough for φ at the standard accuracy. */
    static FarPole passedClosely(RayEquations equations) {
        return of(equations, 0.88, 3);
    }

    /** For the high accuracy, and for t, whose pole is far stronger. */
    static FarPole passedWidely(RayEquations equations) {
        return of(equations, 0.7, 1.5);
    }

    private static FarPole of(RayEquations equations, double approach, double retreat) {
        double horizon = equations.geometry.spacetime().exterior().max();
        return new FarPole(equations.x(horizon), Math.max(0, -equations.lambda), 1 / approach, 1 / retreat);
    }

    /** The given step, shortened if it would cover too much of the distance to the pole. */
    double limit(double step, double x, double vx, double force) {
        double distance = Math.sqrt((x - real) * (x - real) + imaginarySquared);
        double approach = (force < 0 ? vx + force * 0.5 * step : vx) * -perApproach;
        double retreat = vx * perRetreat;
        double speed = approach > retreat ? approach : retreat;
        return step * speed > distance ? distance / speed : step;
    }
}
