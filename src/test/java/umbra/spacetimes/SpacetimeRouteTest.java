package umbra.spacetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class SpacetimeRouteTest {

    private final Api api;

    SpacetimeRouteTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @MethodSource("umbra.engine.Reference#spacetimes")
    void everyRadiusMeetsTheReference(JsonNode expected) {
        JsonNode facts = facts(expected.get("blackHole")
                .propertyStream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining("&")));

        for (String radius : List.of("innerHorizon", "eventHorizon", "cosmologicalHorizon", "isco", "osco")) {
            if (expected.hasNonNull(radius)) {
                assertThat(facts.required(radius).asDouble())
                        .as(radius)
                        .isCloseTo(expected.get(radius).asDouble(), within(1e-7));
            } else {
                assertThat(facts.has(radius)).as(radius).isFalse();
            }
        }
    }

    @Test
    void schwarzschildIsTheDefault() {
        assertThat(facts("").toString())
                .isEqualTo("{\"kind\":\"black-hole\",\"eventHorizon\":2.0,\"isco\":6.0,"
                        + "\"photonOrbits\":{\"prograde\":3.0,\"retrograde\":3.0},\"diskRange\":{\"min\":3.0}}");
    }

    @Test
    void spinOneHasItsHorizonAndItsIscoAtOne() {
        JsonNode facts = facts("spin=1");

        assertThat(facts.get("kind").asString()).isEqualTo("extremal");
        assertThat(facts.get("eventHorizon").asDouble()).isEqualTo(1);
        assertThat(facts.get("isco").asDouble()).isEqualTo(1);
    }

    @Test
    void chargeOneHasItsHorizonAtOneAndItsIscoAtFour() {
        JsonNode facts = facts("charge=1");

        assertThat(facts.get("kind").asString()).isEqualTo("extremal");
        assertThat(facts.get("eventHorizon").asDouble()).isEqualTo(1);
        assertThat(facts.get("isco").asDouble()).isCloseTo(4, within(1e-12));
    }

    @Test
    void aPositiveConstantClothesASpinAboveOne() {
        JsonNode facts = facts("spin=1.005&cosmologicalConstant=0.02");

        assertThat(facts.get("kind").asString()).isEqualTo("black-hole");
        assertThat(facts.get("eventHorizon").asDouble()).isCloseTo(1.084303, within(1e-6));
        assertThat(facts("spin=1.005").get("kind").asString()).isEqualTo("naked-singularity");
    }

    @Test
    void withoutStableOrbitsADiskStillHasRoomUpToTheStaticRadius() {
        JsonNode facts = facts("cosmologicalConstant=1e-3");

        assertThat(facts.has("isco")).isFalse();
        assertThat(facts.at("/diskRange/max").asDouble()).isCloseTo(Math.cbrt(3000), within(1e-12));
    }

    @Test
    void aSpacetimeWithNowhereToStandIsRefused() {
        assertThat(api.get("/v1/spacetime?cosmologicalConstant=0.12").faults().get("/cosmologicalConstant"))
                .contains("nowhere for a camera", "below 1/9");
    }

    private JsonNode facts(String query) {
        return api.get("/v1/spacetime?" + query).expect(200).json();
    }
}
