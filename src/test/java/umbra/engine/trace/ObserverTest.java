package umbra.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

class ObserverTest {

    /** Falling from rest at infinity without spin, at the speed √(2/r) past the observer who hovers there. */
    @ParameterizedTest
    @EnumSource
    void aFallingFrameSeesTheShadowAndTheSkyOfTheClosedForms(Kernel kernel) {
        double r = 8;
        double speed = Math.sqrt(2 / r);
        Spacetime spacetime = new Spacetime(0, 0, 0);
        Observer atRest = Observer.hovering(spacetime, r, 60, 0);
        Observer.Frame frame = atRest.frame();
        Observer falling = new Observer(
                r,
                atRest.cosTheta(),
                atRest.sinTheta(),
                0,
                atRest.drag(),
                new Observer.Frame(
                        boosted(frame.velocity(), frame.forward(), speed),
                        boosted(frame.forward(), frame.velocity(), speed),
                        frame.right(),
                        frame.up()));
        double cosAtRest = Math.sqrt(1 - 27 * (1 - 2 / r) / (r * r));
        double edge = Math.acos((cosAtRest + speed) / (1 + speed * cosAtRest));
        Rays rays = new Rays(3);
        for (double angle : new double[] {edge - 1e-6, edge + 1e-6, Math.PI}) {
            rays.add(Math.cos(angle), 0.6 * Math.sin(angle), 0.8 * Math.sin(angle));
        }

        RayHits hits = Traced.by(
                new MinoTracer(
                        new TraceGeometry(spacetime, falling, null, Double.POSITIVE_INFINITY), Accuracy.HIGH, kernel),
                rays);

        assertThat(hits.fate(0)).isEqualTo(Fate.HORIZON);
        assertThat(hits.fate(1)).isEqualTo(Fate.SKY);
        assertThat(1 / hits.energy(2)).isCloseTo(1 / (1 + speed), within(1e-14));
    }

    @Test
    void anEquivalentRayHasTheSameImpactParameters() {
        Spacetime spacetime = new Spacetime(0.9, 0.2, 0);
        Rays screen = new Rays(1);
        screen.add(1, 7, -4);
        Observer near = Observer.hovering(spacetime, 30, 90, 0);
        Rays ray = new Rays(1);
        near.addEquivalentRay(Observer.atInfinity(90, 0), screen, 0, ray);

        RayHits hits = Traced.exactly(new TraceGeometry(spacetime, near, null, 100), ray);

        double energy = hits.energy(0);
        assertThat(hits.angularMomentum(0) / energy).isCloseTo(-7, within(1e-12));
        assertThat(hits.kappa(0) / (energy * energy)).isCloseTo(16 + 7.9 * 7.9, within(1e-11));
    }

    private static Momentum boosted(Momentum own, Momentum other, double speed) {
        ToDoubleFunction<ToDoubleFunction<Momentum>> mix =
                part -> (part.applyAsDouble(own) + speed * part.applyAsDouble(other)) / Math.sqrt(1 - speed * speed);
        return new Momentum(mix.applyAsDouble(Momentum::energy), 0, mix.applyAsDouble(Momentum::radialRate), 0);
    }
}
