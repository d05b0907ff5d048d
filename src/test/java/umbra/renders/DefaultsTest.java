package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import umbra.engine.spacetime.ImpossibleSpacetimeException;
import umbra.engine.spacetime.Spacetime;
import umbra.renders.request.RenderRequest;

/** A job runs the request that it echoes, so each default must pass the checks that a caller's value gets. */
class DefaultsTest {
    /** One M of the default mass, in metres. */
    private static final double LENGTH = 14766.25;

    record Hole(double spin, double charge, double constant) {
        boolean exists() {
            try {
                return new Spacetime(spin, charge, constant).exterior().max() > 1e-3;
            } catch (ImpossibleSpacetimeException e) {
                return false;
            }
        }
    }

    @Provide
    Arbitrary<Hole> holes() {
        Arbitrary<Double> nearExtremal =
                Arbitraries.integers().between(-130, 130).map(i -> i / 100.0);
        Arbitrary<Double> size = Arbitraries.frequencyOf(Tuple.of(4, nearExtremal), Tuple.of(1, decades(-6, 3)));
        return Combinators.combine(
                        size, size, Arbitraries.oneOf(Arbitraries.just(0.0), decades(-6, 0), decades(-30, 2)))
                .as(Hole::new);
    }

    @Provide
    Arbitrary<String> choices() {
        return Arbitraries.of(
                "'camera': {}",
                "'camera': {'projection': 'fisheye', 'inclination': 90}",
                "'camera': {'projection': 'equirectangular'}, 'sky': {'source': 'grid'}",
                "'disk': {'enabled': false}",
                "'disk': {'brightness': {'law': 'wien-peak'}, 'temperature': {'model': 'custom'}}",
                "'disk': {'features': [{'type': 'hot-spot'}, {'type': 'spiral'}, {'type': 'turbulence'}]}",
                "'method': 'verlet', 'image': {'width': 8, 'height': 8}");
    }

    @Property(seed = "5", tries = 400, shrinking = ShrinkingMode.OFF)
    void areNeverRefusedAndStayAsTheyAre(
            @ForAll("holes") Hole hole, @ForAll("choices") String choice, @ForAll boolean si) {
        Assume.that(hole.exists());
        RenderRequest echo = Scenes.plan(
                        "{'units': '%s', 'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s}, %s}"
                                .formatted(
                                        si ? "si" : "geometric",
                                        hole.spin(),
                                        hole.charge(),
                                        si ? hole.constant() / LENGTH / LENGTH : hole.constant(),
                                        choice))
                .request();

        assertThat(Scenes.plan(echo).request()).isEqualTo(echo);
    }

    @Example
    void aDiskKeepsClearOfThePhotonOrbitAtWhichStableOrbitsEnd() {
        RenderRequest echo =
                Scenes.plan("{'blackHole': {'spin': 0.8, 'charge': 0.7}}").request();

        double r = Scenes.plan(echo).request().disk().innerRadius() / 1.01;
        assertThat(r * r - 3 * r + 2 * 0.7 * 0.7 + 2 * 0.8 * Math.sqrt(r - 0.7 * 0.7))
                .isCloseTo(0, within(1e-12));
    }

    private static Arbitrary<Double> decades(double min, double max) {
        return Arbitraries.randomValue(
                random -> (random.nextBoolean() ? 1 : -1) * Math.pow(10, min + (max - min) * random.nextDouble()));
    }
}
