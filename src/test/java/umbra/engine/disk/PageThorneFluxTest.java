package umbra.engine.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import umbra.engine.Reference;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;

class PageThorneFluxTest {

    static Stream<JsonNode> disks() {
        return Reference.spacetimes().stream().filter(entry -> entry.has("disk"));
    }

    @ParameterizedTest
    @MethodSource("disks")
    void theFluxMeetsTheReference(JsonNode expected) {
        Spacetime spacetime = Reference.spacetime(expected.get("blackHole"));
        CircularOrbits orbits = new CircularOrbits(spacetime);
        double outer = Math.min(1000, orbits.range().orElseThrow().at(0.9));
        DiskFlux flux = new PageThorneFlux(
                spacetime,
                orbits,
                new Interval(orbits.stableRange().orElseThrow().min(), outer));

        for (JsonNode ring : expected.get("disk")) {
            assertThat(flux.at(ring.get("r").asDouble())
                            / ring.get("pageThorneFlux").asDouble())
                    .isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"7, true", "6, true", "5.9999, true", "5.9, false", "3.1, false"})
    void aDiskThatBeginsInsideTheStableOrbitsHasNoSolution(double inner, boolean physical) {
        Spacetime spacetime = new Spacetime(0, 0, 0);
        Interval radii = new Interval(inner, 20);
        DiskFlux flux = new PageThorneFlux(spacetime, new CircularOrbits(spacetime), radii);

        assertThat(new FluxProfile(flux, radii).isPhysical()).isEqualTo(physical);
    }
}
