package umbra.engine.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.Reference;

class CircularOrbitsTest {

    @ParameterizedTest
    @MethodSource("umbra.engine.Reference#spacetimes")
    void angularVelocityMeetsTheReference(JsonNode expected) {
        CircularOrbits orbits = new CircularOrbits(Reference.spacetime(expected.get("blackHole")));

        assertThat(orbits.stableRange().isPresent()).isEqualTo(expected.hasNonNull("isco"));
        for (JsonNode ring : expected.path("disk")) {
            assertThat(orbits.angularVelocity(ring.get("r").asDouble()))
                    .isCloseTo(ring.get("omega").asDouble(), withinPercentage(1e-4));
        }
    }

    /** Bardeen, Press and Teukolsky 1972, eqs. 2.18 and 2.21. */
    @Property(seed = "3", tries = 200)
    void kerrOrbitsHaveTheirClosedForms(@ForAll @DoubleRange(min = -1, max = 1) @Scale(6) double a) {
        CircularOrbits orbits = new CircularOrbits(new Spacetime(a, 0, 0));
        double z1 = 1 + Math.cbrt(1 - a * a) * (Math.cbrt(1 + a) + Math.cbrt(1 - a));
        double z2 = Math.sqrt(3 * a * a + z1 * z1);
        double isco = 3 + z2 - Math.signum(a) * Math.sqrt(Math.max(0, 3 - z1) * (3 + z1 + 2 * z2));

        assertThat(orbits.stableRange().orElseThrow().min()).isCloseTo(isco, within(1e-8));
        assertThat(orbits.range().orElseThrow().min()).isCloseTo(kerrPhotonOrbit(a), within(1e-9));
        assertThat(orbits.progradePhotonOrbit()).hasValueCloseTo(kerrPhotonOrbit(Math.abs(a)), within(1e-9));
        assertThat(orbits.retrogradePhotonOrbit()).hasValueCloseTo(kerrPhotonOrbit(-Math.abs(a)), within(1e-9));
    }

    @Test
    void stableOrbitsEndWhenTheConstantReaches4Over5625() {
        double limit = 4.0 / 5625;

        assertThat(new CircularOrbits(new Spacetime(0, 0, limit * (1 - 1e-9))).stableRange())
                .hasValueSatisfying(stable -> assertThat(stable.contains(7.5)).isTrue());
        assertThat(new CircularOrbits(new Spacetime(0, 0, limit * (1 + 1e-9))).stableRange())
                .isEmpty();
    }

    @Test
    void aStrongChargeHasOrbitsDownToWhereGravityTurnsRepulsive() {
        CircularOrbits orbits = new CircularOrbits(new Spacetime(0, 2, 0));

        assertThat(orbits.range().orElseThrow().min()).isCloseTo(4, within(1e-12));
        assertThat(orbits.progradePhotonOrbit()).isEmpty();
    }

    private static double kerrPhotonOrbit(double a) {
        return 2 * (1 + Math.cos(2.0 / 3 * Math.acos(-a)));
    }
}
