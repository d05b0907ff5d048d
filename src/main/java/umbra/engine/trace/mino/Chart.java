package umbra.engine.trace.mino;

import umbra.engine.spacetime.IngoingCoordinates;
import umbra.engine.trace.RayHits;

/**
 * The coordinates in which the lanes hold their integral, ψ or t. These are Boyer and Lindquist's, for which there is
 * nothing to do. An observer near the horizon or inside it needs the {@link IngoingChart}.
 */
class Chart {
    final double[] lanes;
    final RayEquations equations;

    Chart(double[] lanes, RayEquations equations) {
        this.lanes = lanes;
        this.equations = equations;
    }

    static Chart of(double[] lanes, RayEquations equations) {
        IngoingCoordinates ingoing = equations.geometry.observer().ingoing();
        return ingoing == null ? new Chart(lanes, equations) : new IngoingChart(lanes, equations, ingoing);
    }

    Leapfrog leapfrog(Passes passes, int runs, boolean integratesTime) {
        return passes.leapfrog(equations, runs, integratesTime);
    }

    /** Readies rays that have just been launched for ψ. It records those that end at once, and returns the others. */
    long begin(long live, int first, RayHits hits) {
        return live;
    }

    /** Readies a ray that has just been launched for t. */
    void beginTime(int lane) {
        equations.integrateTime(lanes, lane);
    }

    /** Sees steps that are exact enough, before anything is made of them. */
    void afterAccepted(long accepted) {}

    /** Corrects what the {@link SurfacePredictor} has just said of the lanes' ends. */
    void afterPredicted(long live) {}

    /** Sees the lanes that go on, once their last step is taken or undone for good. */
    void beforeStep(long live) {}

    /** Leaves the radial part out of the integral of a ray that will end on the horizon. */
    void dropRadialRate(int lane) {
        equations.setRadialRate(lanes, lane, 0, 0, 0);
    }

    /** The integral's rate, a short time after the lane's state, where the ray has come to x and u². */
    double rate(int lane, double time, double x, double u2) {
        return equations.rate(lanes, lane, x, u2);
    }

    /** ψ, where the lane has this radius and this integral. */
    double psi(int lane, double radius, double integral) {
        return integral;
    }

    /** Likewise the delay, which counts back from the time 0 of the observer's clock. */
    double delay(int lane, double radius, double integral) {
        return integral - equations.geometry.observer().time();
    }
}
