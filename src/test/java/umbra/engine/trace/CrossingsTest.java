package umbra.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static umbra.engine.trace.DiskSurface.ALL_SUBRINGS;
import static umbra.engine.trace.Traced.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;
import umbra.engine.trace.reference.MethodTracer;

class CrossingsTest {
    private static final Spacetime KNDS = new Spacetime(0.7, 0.3, 1e-4);
    private static final Interval RADII = new Interval(1.7, 14);
    private static final int SIDE = 16;
    private static final Rays RAYS = Traced.square(SIDE, 0.3);

    private static TraceGeometry geometry(Spacetime spacetime, DiskSurface disk) {
        return new TraceGeometry(spacetime, Observer.hovering(spacetime, 30, 70, 20), disk, 60);
    }

    private static RayHits trace(double opaqueUpTo, int subring) {
        return Traced.exactly(geometry(KNDS, new DiskSurface(RADII, opaqueUpTo, subring)), RAYS);
    }

    @Test
    void aTranslucentDiskHasTheOpaqueOnesFirstHitAndEndsAsIfThereWereNone() {
        RayHits hits = trace(0, ALL_SUBRINGS);
        RayHits opaque = trace(Double.POSITIVE_INFINITY, DiskSurface.ALL_SUBRINGS);
        RayHits empty = Traced.exactly(geometry(KNDS, null), RAYS);
        assertThat(opaque.size()).isEqualTo(RAYS.size());
        assertThat(hits.size()).isGreaterThan(RAYS.size() * 3 / 2);
        for (int ray = 0; ray < RAYS.size(); ray++) {
            assertAlike(hits, ray, opaque, ray, 0);
            assertAlike(hits, hits.end(ray), empty, ray, 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 3000})
    void roughDelaysAreCloseToTheExactOnes(double distance) {
        Spacetime kerr = new Spacetime(0.9, 0, 0);
        Observer observer = Observer.hovering(kerr, distance, 80, 0);
        DiskSurface disk = new DiskSurface(new Interval(2.4, 20), 0, ALL_SUBRINGS);
        Tracer tracer = new MinoTracer(
                new TraceGeometry(kerr, observer, disk, Double.POSITIVE_INFINITY), Accuracy.STANDARD, Kernel.fastest());
        Rays rays = Traced.square(SIDE, 12 / distance);
        RayHits hits = new RayHits(rays.size());
        tracer.trace(rays, hits, Workers.CALLER.progress());
        int[] onDisk = IntStream.range(0, hits.size())
                .filter(hit -> hits.fate(hit) == Fate.DISK)
                .toArray();

        tracer.addRoughDelays(rays, hits, Workers.CALLER.progress());
        double[] rough = Arrays.stream(onDisk).mapToDouble(hits::delay).toArray();
        tracer.addDelays(rays, hits, Workers.CALLER.progress());

        assertThat(rough)
                .hasSizeGreaterThan(50)
                .doesNotContain(Double.NaN)
                .containsExactly(Arrays.stream(onDisk).mapToDouble(hits::delay).toArray(), Offset.offset(0.03));
    }

    @Test
    void aRayEndsAtItsFirstHitOnTheOpaquePart() {
        RayHits all = trace(0, ALL_SUBRINGS);
        RayHits hits = trace(6, ALL_SUBRINGS);
        for (int ray = 0; ray < RAYS.size(); ray++) {
            int expected = chain(all, ray).stream()
                    .filter(hit -> all.fate(hit) != Fate.DISK || all.radius(hit) <= 6)
                    .findFirst()
                    .orElseThrow();
            assertAlike(hits, hits.end(ray), all, expected, 0);
        }
    }

    @Test
    void aSubringKeepsOnlyTheCrossingOfItsOrder() {
        RayHits all = trace(0, ALL_SUBRINGS);
        RayHits hits = trace(RADII.max(), 1);
        for (int ray = 0; ray < RAYS.size(); ray++) {
            int expected = chain(all, ray).stream()
                    .filter(hit -> all.fate(hit) != Fate.DISK || all.order(hit) == 1)
                    .findFirst()
                    .orElseThrow();
            assertThat(hits.next(ray)).isEqualTo(RayHits.NONE);
            assertAlike(hits, ray, all, expected, 1e-7);
        }
    }

    @Test
    void cartersEquationsMeetTheSameCrossings() {
        for (int subring : new int[] {ALL_SUBRINGS, 1}) {
            TraceGeometry geometry = geometry(KNDS, new DiskSurface(RADII, 0, subring));
            RayHits carter = Traced.by(new MethodTracer(geometry, Integration.adaptive(Method.CARTER, 1e-12)), RAYS);
            assertSameChains(Traced.exactly(geometry, RAYS), carter, 1e-6);
        }
    }

    @Test
    void aReflectionHasTheChainsOfTheMirroredRays() {
        TraceGeometry geometry =
                geometry(new Spacetime(0, 0, 0), new DiskSurface(new Interval(3, 14), 0, ALL_SUBRINGS));
        RayHits hits = Traced.exactly(geometry, RAYS);
        RayHits reflection = new RayHits(RAYS.size());
        reflection.reflect(hits, SIDE, SIDE);
        new MinoTracer(geometry, Accuracy.HIGH, Kernel.SCALAR).addDelays(RAYS, reflection, Progress.NONE);
        assertSameChains(reflection, hits, 0);
    }

    @Test
    void aRouteKeepsNothingOfTheRayThatHadItsPlaceBefore() {
        Spacetime kerr = new Spacetime(0.9, 0, 0);
        DiskSurface disk = new DiskSurface(new Interval(3, 10), Double.POSITIVE_INFINITY, ALL_SUBRINGS);
        Tracer tracer = new MinoTracer(
                new TraceGeometry(kerr, Observer.hovering(kerr, 50, 85, 0), disk, Double.POSITIVE_INFINITY),
                Accuracy.STANDARD,
                Kernel.fastest());
        Rays belowTheDisk = new Rays(1);
        belowTheDisk.add(Math.cos(0.1), 0, -Math.sin(0.1));
        RayHits reused = Traced.by(tracer, belowTheDisk);
        assertThat(reused.inboundCrossings(0)).isOne();

        Rays blank = new Rays(1);
        blank.addBlank();
        tracer.trace(blank, reused, Progress.NONE);

        assertThat(reused.route(0)).isEqualTo(Traced.by(tracer, blank).route(0));
    }

    private static void assertSameChains(RayHits hits, RayHits expected, double tolerance) {
        for (int ray = 0; ray < RAYS.size(); ray++) {
            List<Integer> chain = chain(hits, ray);
            List<Integer> like = chain(expected, ray);
            assertThat(chain).hasSameSizeAs(like);
            for (int i = 0; i < chain.size(); i++) {
                assertAlike(hits, chain.get(i), expected, like.get(i), tolerance);
            }
        }
    }

    private static void assertAlike(RayHits hits, int hit, RayHits expected, int like, double tolerance) {
        assertThat(hits.fate(hit)).isEqualTo(expected.fate(like));
        assertThat(hits.order(hit)).isEqualTo(expected.order(like));
        assertThat(hits.radius(hit)).isCloseTo(expected.radius(like), within(tolerance * 10));
        assertThat(hits.kappa(hit)).isCloseTo(expected.kappa(like), within(tolerance));
        assertThat(hits.angularMomentum(hit)).isCloseTo(expected.angularMomentum(like), within(tolerance));
        if (hits.fate(hit) != Fate.HORIZON) {
            assertThat(Math.sin((hits.phi(hit) - expected.phi(like)) / 2)).isCloseTo(0, within(tolerance));
        }
        if (hits.fate(hit) == Fate.DISK) {
            assertThat(hits.delay(hit)).isCloseTo(expected.delay(like), within(tolerance * 50));
            assertThat(hits.radialRate(hit)).isCloseTo(expected.radialRate(like), within(tolerance * 100));
            assertThat(hits.polarSign(hit)).isEqualTo(expected.polarSign(like));
        }
    }
}
