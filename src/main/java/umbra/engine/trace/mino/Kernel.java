package umbra.engine.trace.mino;

import java.util.Optional;
import umbra.engine.numerics.Arithmetic;

/** The two twins of the tracer's arithmetic. */
public enum Kernel {
    VECTOR,
    SCALAR;

    /** The vector kernel wherever this JVM can run it at full speed. */
    public static Kernel fastest() {
        return vectorObstacle().isEmpty() ? VECTOR : SCALAR;
    }

    /** Why the vector kernel is not used, with the way out where there is one. */
    public static Optional<String> vectorObstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("Java was started without --add-modules=jdk.incubator.vector");
        }
        if (!Arithmetic.HAS_FMA) {
            return Optional.of("this JVM or processor has no fused multiply-add");
        }
        boolean stopsEarly = Arithmetic.jvmOption("TieredCompilation").equals("true")
                && !Arithmetic.jvmOption("TieredStopAtLevel").equals("4");
        return stopsEarly ? Optional.of("-XX:TieredStopAtLevel turns the optimising compiler off") : Optional.empty();
    }

    Passes passes() {
        if (this == SCALAR) {
            return new Passes();
        }
        try {
            return Class.forName("umbra.engine.trace.mino.simd.VectorPasses")
                    .asSubclass(Passes.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernel cannot be loaded", e);
        }
    }
}
