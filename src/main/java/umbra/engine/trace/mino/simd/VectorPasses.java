package umbra.engine.trace.mino.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import umbra.engine.trace.mino.FarPole;
import umbra.engine.trace.mino.Leapfrog;
import umbra.engine.trace.mino.Passes;
import umbra.engine.trace.mino.RayEquations;
import umbra.engine.trace.mino.RayLauncher;
import umbra.engine.trace.mino.StepPlanner;
import umbra.engine.trace.mino.SurfacePredictor;

/**
 * Passes that serve as many rays at once as a vector holds. The JIT stops inlining ordinary calls early in a method with
 * this much vector code, and a vector that goes through such a call becomes an object on the heap. So no method here
 * takes or returns a vector, and a formula that is needed twice is written twice.
 */
public final class VectorPasses extends Passes {

    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public VectorPasses() {
        if (SPECIES.length() < 2) {
            throw new UnsupportedOperationException("this processor has no vector registers");
        }
    }

    @Override
    protected RayLauncher launcher(RayEquations equations) {
        return new VectorRayLauncher(equations);
    }

    @Override
    protected Leapfrog leapfrog(RayEquations equations, int runs, boolean integratesTime) {
        return new VectorLeapfrog(equations, runs, integratesTime);
    }

    @Override
    protected Leapfrog ingoingLeapfrog(RayEquations equations, int runs, boolean integratesTime) {
        return new VectorIngoingLeapfrog(equations, runs, integratesTime);
    }

    @Override
    protected SurfacePredictor predictor(RayEquations equations) {
        return new VectorSurfacePredictor(equations);
    }

    @Override
    protected StepPlanner planner(RayEquations equations, @Nullable FarPole pole) {
        return new VectorStepPlanner(equations, pole);
    }
}
