package umbra.engine.trace;

import org.jspecify.annotations.Nullable;

/** Makes a {@link Kernel}'s passes. These are the scalar ones. */
public class Passes {

    protected Launch launch(RayEquations equations) {
        return new Launch(equations);
    }

    protected Leapfrog leapfrog(RayEquations equations, int runs, boolean integratesTime) {
        return new Leapfrog(equations, runs, integratesTime);
    }

    protected Forecast forecast(RayEquations equations) {
        return new Forecast(equations);
    }

    protected Plan plan(RayEquations equations, @Nullable FarPole pole) {
        return new Plan(equations, pole);
    }
}
