package umbra.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import umbra.engine.CountedWork;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;
import umbra.engine.trace.reference.MethodTracer;

/** The work that tracers count. */
class TracerWorkTest {
    private static final Spacetime NAKED = new Spacetime(-1, 0, -0.0117);
    private static final Rays RAYS = Traced.square(12, 1.5);

    private static TraceGeometry geometry(DiskSurface disk) {
        return new TraceGeometry(NAKED, Observer.hovering(NAKED, 2.37, 110, 0), disk, 50);
    }

    private static CountedWork work(Tracer tracer, Rays rays) {
        CountedWork work = new CountedWork();
        tracer.trace(rays, new RayHits(rays.size()), work);
        return work;
    }

    @Test
    void bothKernelsCountTheSame() {
        assertThat(work(new MinoTracer(geometry(null), Accuracy.HIGH, Kernel.VECTOR), RAYS)
                        .seconds())
                .isPositive()
                .isEqualTo(work(new MinoTracer(geometry(null), Accuracy.HIGH, Kernel.SCALAR), RAYS)
                        .seconds());
    }

    @Test
    void aLongCallCanBeStoppedAboutOnceAMillisecond() {
        for (CountedWork work : List.of(
                work(new MinoTracer(geometry(null), Accuracy.HIGH, Kernel.SCALAR), Traced.square(48, 1.5)),
                work(
                        new MethodTracer(geometry(null), new Integration(Method.VERLET, Solver.DOP853, 1, 100_000)),
                        Traced.square(1, 0)))) {
            assertThat(work.seconds()).isGreaterThan(0.005);
            assertThat(work.largest()).isLessThan(0.0011);
        }
    }

    /** A translucent disk everywhere makes each of a trapped ray's crossings count, and so has them all integrated. */
    @Test
    void aTrappedRayThatCanMeetNothingEndsEarlyWithTheSameOrder() {
        TraceGeometry everywhere = geometry(new DiskSurface(new Interval(1e-3, 19), 0, DiskSurface.ALL_SUBRINGS));
        Tracer thorough = new MinoTracer(everywhere, Accuracy.HIGH, Kernel.SCALAR);
        Tracer quick = new MinoTracer(geometry(null), Accuracy.HIGH, Kernel.SCALAR);
        RayHits all = Traced.by(thorough, RAYS);
        RayHits hits = Traced.by(quick, RAYS);
        for (int ray = 0; ray < RAYS.size(); ray++) {
            assertThat(hits.fate(ray)).isEqualTo(all.fate(all.end(ray)));
            assertThat(hits.order(ray)).isEqualTo(all.order(all.end(ray)));
        }
        assertThat(work(quick, RAYS).seconds()).isLessThan(work(thorough, RAYS).seconds() / 3);
    }
}
