package umbra.engine.render;

import umbra.engine.Progress;
import umbra.engine.trace.RayEnds;
import umbra.engine.trace.Rays;
import umbra.engine.trace.Tracer;

/** A batch of rays through a viewport, with the tracer that follows them. It serves one thread at a time. */
final class Probe {

    private final Tracer tracer;
    private final Progress progress;
    private final Rays rays;
    private final RayEnds ends;

    Probe(Tracer tracer, int capacity, Progress progress) {
        this.tracer = tracer;
        this.progress = progress;
        rays = new Rays(capacity);
        ends = new RayEnds(capacity);
    }

    /** Traces the centres of a block of pixels, row after row. */
    RayEnds traceBlock(Viewport viewport, int left, int top, int columns, int rows) {
        rays.clear();
        for (int row = top; row < top + rows; row++) {
            for (int column = left; column < left + columns; column++) {
                viewport.addPixel(column, row, rays);
            }
        }
        return trace();
    }

    /** Traces what the caller has put into {@link #rays}. */
    RayEnds trace() {
        tracer.trace(rays, ends, progress);
        return ends;
    }

    void addDelays() {
        tracer.addDelays(rays, ends, progress);
    }

    Rays rays() {
        return rays;
    }
}
