package umbra.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umbra.engine.Workers;
import umbra.engine.camera.Motion;
import umbra.engine.numerics.SignSearch;
import umbra.engine.ride.Worldline;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Momentum;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.Traced;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;
import umbra.web.problem.ProblemException;

/** What holds for every ride. */
class RidePropertiesTest {

    private static final int TRIES = Integer.getInteger("tries", 120);
    private static final Outputs LAYERS = new Outputs(false, EnumSet.allOf(Layer.class), Units.GEOMETRIC);
    private static final int WIDTH = 20;
    private static final int PIXELS = WIDTH * WIDTH / 2;

    /** A hole with its disk, and a start. The camera sees the whole sphere. */
    private record Ride(String world, String start) {

        String request(double properTime) {
            return "{%s, 'image': {'width': %d, 'height': %d}, 'camera': {'projection': 'equirectangular', 'yaw': 9, 'pitch': 9, 'ride': {'start': %s, 'properTime': %s}}}"
                    .formatted(world, WIDTH, WIDTH / 2, start, properTime);
        }

        Scene at(double properTime) {
            return Scenes.of(request(properTime));
        }

        Worldline path() {
            return ((Motion.Ride) at(0).camera().motion()).path();
        }

        /** For a ride that only falls. */
        double timeAt(double r) {
            Worldline path = path();
            return SignSearch.signChange(
                    time -> path.at(time).radius() - r,
                    0,
                    path.foreseenEnd().orElseThrow().properTime());
        }
    }

    @Test
    void noRayIsLostAndBothKernelsAgree() {
        int inside = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed * 7919L);
            Ride ride = randomRide(random);
            double time = randomTime(ride, random);
            Scene scene = ride.at(time);
            String what = ride.request(time);
            Band band = layers(scene, Kernel.VECTOR);

            assertThat(band.layer(Layer.FATE)).as(what).doesNotContain(Fate.UNRESOLVED.code());
            for (int pixel = 0; pixel < PIXELS; pixel++) {
                if (band.layer(Layer.FATE)[pixel] == Fate.DISK.code()) {
                    assertThat(value(band, Layer.REDSHIFT, pixel))
                            .as(what)
                            .isPositive()
                            .isFinite();
                    assertThat(value(band, Layer.DELAY, pixel) + value(band, Layer.PHI, pixel))
                            .as(what)
                            .isFinite();
                } else if (band.layer(Layer.FATE)[pixel] == Fate.SKY.code()) {
                    assertThat(value(band, Layer.PHI, pixel)).as(what).isFinite();
                    assertThat(value(band, Layer.SKY_REDSHIFT, pixel))
                            .as(what)
                            .isPositive()
                            .isFinite();
                }
            }
            if (scene.geometry().observer().isIngoing()) {
                inside++;
                Band scalar = layers(scene, Kernel.SCALAR);
                LAYERS.layers()
                        .forEach(layer ->
                                assertThat(scalar.layer(layer)).as(what).isEqualTo(band.layer(layer)));
            }
        }
        assertThat(inside).isGreaterThan(TRIES / 5);
    }

    /** The promise is for rays away from the shadow's edge, so a few may miss it. */
    @Test
    void theStandardAccuracyHoldsAlongTheWholeRide() {
        for (int seed = 0; seed < TRIES / 2; seed++) {
            Random random = new Random(seed * 104_729L);
            Ride ride = randomRide(random);
            double time = randomTime(ride, random);
            Scene scene = ride.at(time);
            if (scene.spacetime().eventHorizon().isPresent()) {
                Band standard = layers(scene.tracedBy(new TraceMethod.Mino(Accuracy.STANDARD, false)), Kernel.VECTOR);
                Band high = layers(scene.tracedBy(new TraceMethod.Mino(Accuracy.HIGH, false)), Kernel.VECTOR);

                assertThat(pixelsApart(standard, high, 1e-5))
                        .as(ride.request(time))
                        .isLessThan(PIXELS / 20);
            }
        }
    }

    /** The tracer changes its coordinates at 1.1 horizons, and nothing else happens there either. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 1",
        "0.9, 0, 0, 1",
        "0.9, 0, 0, 1.1",
        "-0.6, 0.5, 1e-3, 1",
        "-0.6, 0.5, 1e-3, 1.1",
        "0.3, 0.8, -1e-3, 1"
    })
    void nothingHappensAtTheHorizon(double spin, double charge, double constant, double horizons) {
        Ride ride = new Ride(
                "'accuracy': 'high', 'disk': {'outerRadius': 12}, " + hole(spin, charge, constant),
                "{'r': 15, 'theta': 1.1, 'velocity': {'r': -0.3, 'theta': 0.03, 'phi': 0.05}}");
        double crossing = ride.timeAt(
                horizons * new Spacetime(spin, charge, constant).exterior().min());
        Band on = layers(ride.at(crossing), Kernel.VECTOR);

        assertThat(on.layer(Layer.FATE)).contains(Fate.DISK.code(), Fate.SKY.code(), Fate.HORIZON.code());
        for (double step : new double[] {-1e-8, -1e-12, 1e-12, 1e-8}) {
            assertThat(pixelsApart(on, layers(ride.at(crossing + step), Kernel.VECTOR), 1e-5))
                    .as("%s later", step)
                    .isZero();
        }
    }

    /** Falling from rest at infinity without spin, r^1.5 falls by 1.5 √2 in a unit of proper time. */
    @ParameterizedTest
    @CsvSource({"10,", "2, 42.10", "1, 53.27", "0.03,"})
    void theRainObserverSeesTheClosedForms(double r, Double shadow) {
        double time = (Math.pow(50, 1.5) - Math.pow(r, 1.5)) / (1.5 * Math.sqrt(2));
        Scene scene = new Ride("'disk': {'enabled': false}", "{'r': 50, 'velocity': {'r': -0.2}}").at(time);
        Rays rays = new Rays(3);
        rays.add(-1, 0, 0);
        for (double margin : shadow == null ? new double[0] : new double[] {-0.006, 0.006}) {
            rays.add(Math.cos(Math.toRadians(shadow + margin)), 0, Math.sin(Math.toRadians(shadow + margin)));
        }
        RayHits hits = Traced.exactly(scene.geometry(), rays);

        assertThat(scene.camera().distance()).isCloseTo(r, within(1e-8));
        assertThat(scene.skyRedshift().of(hits, 0)).isCloseTo(1 / (1 + Math.sqrt(2 / r)), within(1e-8));
        if (shadow != null) {
            assertThat(List.of(hits.fate(1), hits.fate(2))).containsExactly(Fate.HORIZON, Fate.SKY);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.02", "0.8, 0, 0.42", "0, 0.6, 0.21", "1, 0, 1.05", "0.6, 0.8, 1.05", "0.1, 0, 0.02"})
    void aFallEndsShortOfTheInnerHorizon(double spin, double charge, double r) {
        Worldline path = new Ride(hole(spin, charge, 0), "{'r': 10, 'theta': 1}").path();

        assertThat(path.at(path.foreseenEnd().orElseThrow().properTime()).radius())
                .isCloseTo(r, within(1e-7));
    }

    /** Kepler's third law holds, and a clock on the circle runs at √(1 − 3/r). */
    @Test
    void aCircleKeepsItsPhaseForAHundredLaps() {
        Worldline path = new Ride(hole(0, 0, 0), "{'elements': {'periapsis': 10}}").path();
        double period = 2 * Math.PI * Math.pow(10, 1.5);
        Observer observer = path.at(100 * period * Math.sqrt(0.7));

        assertThat(observer.time()).isCloseTo(100 * period, within(1e-5));
        assertThat(Math.IEEEremainder(observer.azimuth(), 2 * Math.PI)).isCloseTo(0, within(1e-7));
        assertThat(path.foreseenEnd()).isEmpty();
    }

    @Test
    void aRideTakesAStartByItsConstants() {
        Observer observer = new Ride(
                        hole(0.9, 0, 0), "{'r': 20, 'constants': {'energy': 1.1, 'angularMomentum': 1, 'carter': 2}}")
                .at(20)
                .geometry()
                .observer();
        Momentum velocity = observer.frame().velocity();

        assertThat(velocity.energy()).isCloseTo(1.1, within(1e-10));
        assertThat(velocity.azimuthal() * observer.sinTheta()).isCloseTo(1, within(1e-10));
    }

    private static Ride randomRide(Random random) {
        while (true) {
            double spin = pick(
                    random,
                    0,
                    1,
                    -1,
                    0.998,
                    0.9998,
                    random.nextDouble(-1, 1),
                    random.nextDouble(-1, 1),
                    random.nextDouble(-1.3, 1.3));
            double charge = pick(
                    random,
                    0,
                    0,
                    0,
                    random.nextDouble() * Math.sqrt(Math.abs(1 - spin * spin)),
                    Math.sqrt(Math.abs(1 - spin * spin)));
            double constant = pick(
                    random,
                    0,
                    0,
                    Math.pow(10, random.nextDouble(-8, -1.5)),
                    -Math.pow(10, random.nextDouble(-8, -1.5)));
            double speed = pick(random, 0, 0.1, 0.1, 0.3, 0.57);
            String start = "{'r': %s, 'theta': %s, 'velocity': {'r': %s, 'theta': %s, 'phi': %s}}"
                    .formatted(
                            1 + Math.pow(10, random.nextDouble(-1, 2)),
                            pick(
                                    random,
                                    0,
                                    Math.PI,
                                    Math.PI / 2,
                                    random.nextDouble(Math.PI),
                                    random.nextDouble(Math.PI),
                                    random.nextDouble(Math.PI)),
                            speed * random.nextDouble(-1, 1),
                            speed * pick(random, 0, random.nextDouble(-1, 1), random.nextDouble(-1, 1)),
                            // Without angular momentum, it goes over the poles.
                            speed * pick(random, 0, random.nextDouble(-1, 1)));
            String extra = List.of(
                            "'accuracy': 'standard'",
                            "'accuracy': 'high'",
                            "'disk': {'enabled': false}",
                            "'disk': {'plunging': true}",
                            "'disk': {'opticalDepth': 0.5}")
                    .get(random.nextInt(5));
            Ride ride = new Ride(hole(spin, charge, constant) + ", " + extra, start);
            try {
                ride.at(0);
                return ride;
            } catch (ProblemException refused) {
                // Such as a start inside the horizon.
            }
        }
    }

    /** Most are near the end, where it is hardest. */
    private static double randomTime(Ride ride, Random random) {
        double last = ride.path().foreseenEnd().map(Worldline.End::properTime).orElse(500.0);
        return Math.max(
                0,
                pick(
                        random,
                        last,
                        random.nextDouble() * last,
                        last - random.nextDouble(2),
                        last - Math.pow(10, random.nextDouble(-4, 0))));
    }

    private static double pick(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String hole(double spin, double charge, double constant) {
        return "'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}".formatted(spin, charge, constant);
    }

    private static long pixelsApart(Band one, Band other, double tolerance) {
        return IntStream.range(0, PIXELS)
                .filter(pixel -> !(distance(one, other, pixel) < tolerance))
                .count();
    }

    private static double distance(Band one, Band other, int pixel) {
        byte fate = one.layer(Layer.FATE)[pixel];
        if (fate != other.layer(Layer.FATE)[pixel] || fate == Fate.HORIZON.code()) {
            return Math.abs(fate - other.layer(Layer.FATE)[pixel]);
        }
        double theta = value(one, Layer.THETA, pixel);
        double turn = Math.IEEEremainder(value(one, Layer.PHI, pixel) - value(other, Layer.PHI, pixel), 2 * Math.PI);
        double largest = Math.hypot(theta - value(other, Layer.THETA, pixel), Math.sin(theta) * turn);
        for (Layer layer : fate == Fate.SKY.code()
                ? List.of(Layer.SKY_REDSHIFT)
                : List.of(Layer.RADIUS, Layer.REDSHIFT, Layer.DELAY)) {
            double size = Math.max(Math.abs(value(one, layer, pixel)), layer == Layer.DELAY ? 10 : 0);
            largest = Math.max(largest, Math.abs(value(one, layer, pixel) - value(other, layer, pixel)) / size);
        }
        return largest;
    }

    private static Band layers(Scene scene, Kernel kernel) {
        List<Band> bands = new ArrayList<>();
        new Renderer(scene, LAYERS, kernel, Workers.CALLER).render(bands::add);
        return bands.get(0);
    }

    private static double value(Band band, Layer layer, int pixel) {
        return band.buffer(layer).getDouble(Double.BYTES * pixel);
    }
}
