package umbra.engine.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import umbra.engine.Progress;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

class ShadowEdgeTest {
    private static final int POINTS = 12;

    /** Of the edge's own size. */
    private static final double NUDGE = 1e-5;

    @Test
    void raysJustInsideComeFromTheHorizonAndThoseJustOutsideFromTheSky() {
        Random random = new Random(8);
        int holes = 0;
        while (holes < 400) {
            double constant =
                    random.nextInt(3) == 0 ? 0 : random.nextDouble(-1, 0.1) * Math.pow(10, -random.nextInt(4));
            Spacetime spacetime = new Spacetime(random.nextDouble(-1.1, 1.1), random.nextDouble(), constant);
            if (spacetime.eventHorizon().isPresent()) {
                check(stage(spacetime, random));
                holes++;
            }
        }
    }

    /** From within the photon orbits to far away, with a sky that may cut through those orbits. */
    private static TraceGeometry stage(Spacetime spacetime, Random random) {
        double horizon = spacetime.exterior().min();
        double end = spacetime.exterior().max();
        double distance = horizon + (Math.min(end, 1000) - horizon) * Math.pow(10, random.nextDouble(-4, -0.05));
        double inclination = random.nextBoolean() ? random.nextDouble(180) : 90 * random.nextInt(3);
        double sky = Math.min((distance + end) / 2, random.nextInt(4) == 0 ? 1.3 * distance : end);
        return new TraceGeometry(spacetime, Observer.hovering(spacetime, distance, inclination, 0), null, sky);
    }

    private static void check(TraceGeometry geometry) {
        ShadowEdge edge = new ShadowEdge(geometry);
        Rays rays = new Rays(2 * POINTS);
        for (int i = 0; i < POINTS; i++) {
            double psi = 2 * Math.PI * i / POINTS;
            Sightline on = edge.at(psi);
            Sightline next = edge.at(psi + NUDGE);
            // The edge runs anticlockwise, so this cross product points to its left, into the shadow.
            double forward = on.right() * next.up() - on.up() * next.right();
            double right = on.up() * next.forward() - on.forward() * next.up();
            double up = on.forward() * next.right() - on.right() * next.forward();
            for (int side : new int[] {1, -1}) {
                double length = Math.sqrt(1 + forward * forward + right * right + up * up);
                rays.add(
                        (on.forward() + side * forward) / length,
                        (on.right() + side * right) / length,
                        (on.up() + side * up) / length);
            }
        }
        RayHits hits = new RayHits(rays.size());
        new MinoTracer(geometry, Accuracy.HIGH, Kernel.SCALAR).trace(rays, hits, Progress.NONE);
        for (int ray = 0; ray < rays.size(); ray++) {
            assertThat(hits.fate(ray))
                    .as("ray %d on %s", ray, geometry)
                    .isEqualTo(ray % 2 == 0 ? Fate.HORIZON : Fate.SKY);
        }
        ShadowShape shape = ShadowShape.of(edge);
        assertThat(shape.diameter()).as("%s", geometry).isBetween(0.0, 2 * Math.PI);
        assertThat(shape.deviation()).as("%s", geometry).isBetween(0.0, 0.3);
    }
}
