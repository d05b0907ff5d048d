package umbra.engine.trace.mino;

import org.jspecify.annotations.Nullable;

/** Makes a {@link Kernel}'s passes. These are the scalar ones. */
public class Passes {

    protected RayLauncher launcher(RayEquations equations) {
        return new RayLauncher(equations);
    }

    protected Leapfrog leapfrog(RayEquations equations, int runs, boolean integratesTime) {
        return new Leapfrog(equations, runs, integratesTime);
    }

    protected Leapfrog ingoingLeapfrog(RayEquations equations, int runs, boolean integratesTime) {
        return new IngoingLeapfrog(equations, runs, integratesTime);
    }

    protected SurfacePredictor predictor(RayEquations equations) {
        return new SurfacePredictor(equations);
    }

    protected StepPlanner planner(RayEquations equations, @Nullable FarPole pole) {
        return new StepPlanner(equations, pole);
    }
}
