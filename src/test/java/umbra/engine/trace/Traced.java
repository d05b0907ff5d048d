package umbra.engine.trace;

import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.Progress;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

/** Traces a square of rays, for tests of the tracers alone. */
public final class Traced {
    private Traced() {}

    /** The rays through a flat screen that reaches this far to each side, row after row. */
    public static Rays square(int side, double halfWidth) {
        Rays rays = new Rays(side * side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                double right = halfWidth * (2 * column + 1 - side) / side;
                double up = halfWidth * (side - 2 * row - 1) / side;
                double length = Math.sqrt(1 + right * right + up * up);
                rays.add(1 / length, right / length, up / length);
            }
        }
        return rays;
    }

    public static RayHits by(Tracer tracer, Rays rays) {
        RayHits hits = new RayHits(rays.size());
        tracer.trace(rays, hits, Progress.NONE);
        tracer.addDelays(rays, hits, Progress.NONE);
        return hits;
    }

    public static RayHits exactly(TraceGeometry geometry, Rays rays) {
        return by(new MinoTracer(geometry, Accuracy.HIGH, Kernel.fastest()), rays);
    }

    public static List<Integer> chain(RayHits hits, int ray) {
        return IntStream.iterate(ray, hit -> hit != RayHits.NONE, hits::next)
                .boxed()
                .toList();
    }
}
