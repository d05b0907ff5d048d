package umbra.spacetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                .startsWith(
                        "{\"kind\":\"black-hole\",\"eventHorizon\":2.0,\"isco\":6.0,"
                                + "\"photonOrbits\":{\"prograde\":3.0,\"retrograde\":3.0},\"diskRange\":{\"min\":3.0},\"ergosphere\":2.0,");
    }

    @ParameterizedTest
    @CsvSource({"0", "0.5", "-0.9", "0.998", "1", "-1"})
    void theIscoOfKerrHasBardeensEnergyAndKeplersFrequency(double spin) {
        JsonNode facts = facts("spin=" + spin);
        double isco = facts.get("isco").asDouble();

        assertThat(facts.get("efficiency").asDouble()).isCloseTo(1 - Math.sqrt(1 - 2 / (3 * isco)), within(1e-12));
        assertThat(facts.get("iscoFrequency").asDouble()).isCloseTo(1 / (Math.pow(isco, 1.5) + spin), within(1e-14));
        assertThat(facts.get("ergosphere").asDouble()).isCloseTo(2, within(1e-14));
    }

    @Test
    void withChargeAndLambdaTheEfficiencyIsThatOfAnOrbitAtTheIsco() {
        JsonNode facts = facts("spin=0.7&charge=0.4&cosmologicalConstant=-1e-3");
        JsonNode orbit = api.run("/v1/orbits", """
            {"blackHole": {"spin": 0.7, "charge": 0.4, "cosmologicalConstant": -1e-3}, "start": {"elements": {"periapsis": %s}}}
            """.formatted(facts.get("isco").asDouble() * (1 + 1e-6)))
                .at("/result/runs/0");

        assertThat(1 - facts.get("efficiency").asDouble())
                .isCloseTo(orbit.at("/constants/energy").asDouble(), within(1e-10));
        assertThat(facts("spin=0.7&charge=0.6").get("ergosphere").asDouble()).isCloseTo(1.8, within(1e-14));
    }

    @Test
    void inSiASolarMassHasItsHorizonAtThreeKilometresAndItsIscoAtTwoKilohertz() {
        JsonNode facts = facts("units=si&mass=1");

        assertThat(facts.get("eventHorizon").asDouble()).isCloseTo(2953.25, within(0.001));
        assertThat(facts.get("ergosphere")).isEqualTo(facts.get("eventHorizon"));
        assertThat(facts.get("iscoFrequency").asDouble())
                .isCloseTo(Math.sqrt(1.3271244e20 / Math.pow(3 * 2953.25, 3)), within(0.01));
        assertThat(facts.get("efficiency").asDouble()).isCloseTo(1 - Math.sqrt(8.0 / 9), within(1e-15));
        assertThat(facts("units=si&mass=1&cosmologicalConstant=3e-52")
                        .get("cosmologicalHorizon")
                        .asDouble())
                .isCloseTo(1e26, within(1e12));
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

        assertThat(facts.propertyNames()).doesNotContain("isco", "efficiency", "iscoFrequency");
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
