package umbra.engine.trace;

/**
 * The zeros of D next to x = 0. For a small Λ their mark on ψ is so narrow that a long step passes it between two
 * substeps, unseen by the error estimate, so steps are kept in proportion to their distance from it.
 *
 * @param real the cosmological horizon's x, or 0 without one
 * @param imaginarySquared −λ where that is positive, else 0
 */
record FarPole(double real, double imaginarySquared) {

    private static final double APPROACH = 0.7;
    private static final double RETREAT = 1.5;

    static FarPole of(Stage stage, RayEquations equations) {
        return new FarPole(
                equations.x(stage.spacetime().exterior().max()),
                Math.max(0, -stage.spacetime().lambda()));
    }

    /** The given step, shortened if it would cover too much of the distance to the pole. */
    double limit(double step, double x, double vx, double force) {
        double distance = Math.sqrt((x - real) * (x - real) + imaginarySquared);
        double towards = force < 0 ? -vx - 0.5 * force * step : -vx;
        double pace = Math.max(towards / APPROACH, vx / RETREAT);
        return step * pace > distance ? distance / pace : step;
    }
}
