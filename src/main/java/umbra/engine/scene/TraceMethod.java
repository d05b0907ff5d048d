package umbra.engine.scene;

import umbra.engine.geodesic.integration.Integration;
import umbra.engine.orbit.CostEstimate;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.StraightTracer;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;
import umbra.engine.trace.reference.MethodTracer;

/** How a scene's rays are followed, and what that costs. */
public sealed interface TraceMethod {
    /** A new tracer, which serves one thread. */
    Tracer tracer(TraceGeometry geometry, Kernel kernel);

    /** A rough estimate, in seconds of a nominal core. */
    double secondsPerRay(TraceGeometry geometry);

    /** The quickest method that shows the same scene. */
    default TraceMethod fastest() {
        return this;
    }

    /** The method auto. */
    record Mino(Accuracy accuracy) implements TraceMethod {
        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return new MinoTracer(geometry, accuracy, kernel);
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            return 0.45e-6 * (accuracy == Accuracy.HIGH ? 1.5 : 1) * slowdown(geometry);
        }
    }

    /** Without lensing. */
    record Straight() implements TraceMethod {
        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return new StraightTracer(geometry);
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            return 0.1e-6;
        }
    }

    /** One of the paper's methods. */
    record Reference(Integration integration) implements TraceMethod {
        /** What a ray costs besides its steps. */
        private static final double SECONDS_TO_SET_UP = 30e-6;

        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return new MethodTracer(geometry, integration);
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            return (SECONDS_TO_SET_UP + steps(geometry) * secondsPerStep()) * slowdown(geometry);
        }

        @Override
        public TraceMethod fastest() {
            return new Mino(Accuracy.STANDARD);
        }

        private double steps(TraceGeometry geometry) {
            // A path changes notably about twice each time r halves, and a ray goes in and comes out.
            double changes = 4 * Math.log(Math.max(2, MethodTracer.passage(geometry) / 10)) / Math.log(2);
            return integration.hasFixedStep()
                    ? 0.7 * integration.steps() + 10 * changes
                    : new CostEstimate(changes).steps(integration);
        }

        /** As measured on the scene of the paper's comparison. */
        private double secondsPerStep() {
            double bySolver = switch (integration.solver()) {
                case DOP853 -> 4.2e-6;
                case ADAMS -> 3.2e-6;
                case RK45 -> 0.7e-6;
                case RK4 -> 2e-6;
            };
            return switch (integration.method()) {
                case CARTER, HAMILTON -> bySolver;
                case EULER_LAGRANGE -> 1.5 * bySolver;
                case POLAR -> 0.5 * bySolver;
                case WEIERSTRASS -> 0.8 * bySolver;
                case VERLET -> 0.9e-6;
                case STORMER_VERLET -> 1.8e-6;
                case SYMPLECTIC_EULER_P, SYMPLECTIC_EULER_Q -> 1.25e-6;
            };
        }
    }

    /** Rays round a naked singularity are long. */
    static double slowdown(TraceGeometry geometry) {
        return geometry.spacetime().eventHorizon().isPresent() ? 1 : 4;
    }
}
