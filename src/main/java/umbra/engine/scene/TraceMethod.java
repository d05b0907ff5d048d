package umbra.engine.scene;

import umbra.engine.geodesic.integration.Integration;
import umbra.engine.orbit.CostEstimate;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.BoostedTracer;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.StraightTracer;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;
import umbra.engine.trace.reference.MethodTracer;
import umbra.engine.trace.reference.RayPropagator;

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

    /**
     * The method auto.
     *
     * @param interpolates whether a picture may save rays where its neighbours show them to be smooth
     */
    record Mino(Accuracy accuracy, boolean interpolates) implements TraceMethod {
        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return new MinoTracer(geometry, accuracy, kernel);
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            // A ray that passes the disk is longer, and aims a step at each crossing.
            DiskSurface disk = geometry.disk();
            double byDisk = disk == null || disk.endsEveryRay() ? 1 : 1.6;
            return 0.45e-6 * (accuracy == Accuracy.HIGH ? 1.5 : 1) * byDisk * slowdown(geometry);
        }
    }

    /** Without lensing. */
    record Straight() implements TraceMethod {
        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return BoostedTracer.of(geometry, StraightTracer::new);
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            return StraightTracer.SECONDS_PER_RAY;
        }
    }

    /** One of the paper's methods. */
    record Reference(Integration integration) implements TraceMethod {
        @Override
        public Tracer tracer(TraceGeometry geometry, Kernel kernel) {
            return BoostedTracer.of(geometry, atRest -> new MethodTracer(atRest, integration));
        }

        @Override
        public double secondsPerRay(TraceGeometry geometry) {
            return (RayPropagator.SECONDS_TO_SET_UP + steps(geometry) * RayPropagator.secondsPerStep(integration))
                    * slowdown(geometry);
        }

        @Override
        public TraceMethod fastest() {
            return new Mino(Accuracy.STANDARD, false);
        }

        private double steps(TraceGeometry geometry) {
            // A path changes notably about twice each time r halves, and a ray goes in and comes out.
            double changes = 4 * Math.log(Math.max(2, MethodTracer.passage(geometry) / 10)) / Math.log(2);
            return integration.hasFixedStep()
                    ? 0.7 * integration.steps() + 10 * changes
                    : new CostEstimate(changes).steps(integration);
        }
    }

    /**
     * Rays round a naked singularity are long. From close by, most pass the place where a horizon almost forms, and
     * many are trapped; from next to r = 0 each takes thousands of steps.
     */
    static double slowdown(TraceGeometry geometry) {
        double r = geometry.observer().radius();
        if (geometry.observer().isIngoing()) {
            // Rays from inside the horizon have further to go.
            return 2;
        }
        return geometry.spacetime().eventHorizon().isPresent() ? 1 : r > 4 ? 4 : r > 1e-3 ? 30 : 500;
    }
}
