package umbra.engine.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.spacetime.Spacetime.Kind;

class SpacetimeTest {

    @Property(seed = "1", tries = 200)
    void kerrNewmanHorizonsHaveTheirClosedForm(
            @ForAll @DoubleRange(min = -0.7, max = 0.7) @Scale(6) double spin,
            @ForAll @DoubleRange(min = 0.001, max = 0.7) @Scale(6) double charge) {
        Spacetime spacetime = new Spacetime(spin, charge, 0);
        double root = Math.sqrt(1 - spin * spin - charge * charge);

        assertThat(spacetime.kind()).isEqualTo(Kind.BLACK_HOLE);
        assertThat(spacetime.eventHorizon()).hasValueCloseTo(1 + root, within(1e-13));
        assertThat(spacetime.innerHorizon()).hasValueCloseTo(1 - root, within(1e-13));
        assertThat(spacetime.cosmologicalHorizon()).isEmpty();
    }

    @Property(seed = "2", tries = 200)
    void everyExtremalHoleIsRecognisedThroughRounding(
            @ForAll @DoubleRange(min = -3.2, max = 3.2) @Scale(4) double mix) {
        Spacetime spacetime = new Spacetime(Math.cos(mix), Math.sin(mix), 0);

        assertThat(spacetime.kind()).isEqualTo(Kind.EXTREMAL);
        assertThat(spacetime.eventHorizon()).hasValueCloseTo(1.0, within(1e-14));
    }

    @Test
    void thePapersHoleLosesItsHorizonAtTheStatedConstant() {
        assertThat(new Spacetime(0.95, 0.3, -1.203459e-2).kind()).isEqualTo(Kind.BLACK_HOLE);
        assertThat(new Spacetime(0.95, 0.3, -1.203461e-2).kind()).isEqualTo(Kind.NAKED_SINGULARITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-46, 1e-200})
    void aTinyConstantPutsTheCosmologicalHorizonFarOut(double constant) {
        Spacetime spacetime = new Spacetime(0.6, 0, constant);

        assertThat(spacetime.eventHorizon()).hasValueCloseTo(1.8, within(1e-14));
        assertThat(spacetime.exterior().max() / Math.sqrt(3 / constant)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aLargeConstantLeavesASpinningSingularityNakedInsideOneHorizon() {
        Spacetime spacetime = new Spacetime(0.5, 0, 0.2);

        assertThat(spacetime.kind()).isEqualTo(Kind.NAKED_SINGULARITY);
        assertThat(spacetime.deltaR(spacetime.exterior().max())).isCloseTo(0, within(1e-15));
    }

    @Test
    void aSpacetimeWithNowhereToStandIsRefused() {
        assertThatThrownBy(() -> new Spacetime(0, 0, 0.12)).hasMessageContaining("nowhere for a camera");
        assertThatThrownBy(() -> new Spacetime(0, 0, 1.0 / 9)).hasMessageContaining("nowhere for a camera");
        assertThatThrownBy(() -> new Spacetime(1, 0, -3)).hasMessageContaining("above -3");
    }
}
