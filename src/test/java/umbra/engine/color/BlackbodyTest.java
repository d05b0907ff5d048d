package umbra.engine.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackbodyTest {

    /** Points of the Planckian locus; the first is the CIE's illuminant A. */
    @ParameterizedTest
    @CsvSource({"2855.5, 0.44757, 0.40745", "6500, 0.3135, 0.3237", "1e9, 0.2399, 0.2342"})
    void coloursLieOnThePlanckianLocus(double kelvin, double x, double y) {
        Rgb expected = Srgb.fromXyz(x / y, 1, (1 - x - y) / y);
        Rgb color = new Rgb();
        BlackbodyTable.color(kelvin, 1, color);

        assertThat(new double[] {color.red, color.green, color.blue})
                .containsExactly(new double[] {expected.red, expected.green, expected.blue}, within(6e-3));
    }

    @Test
    void aVeryHotBodyShinesInProportionToItsTemperature() {
        assertThat(BlackbodyTable.logLuminance(1e8) - BlackbodyTable.logLuminance(1e7))
                .isCloseTo(Math.log(10), within(2e-3));
    }

    @Test
    void middleGreyIsLevel188() {
        assertThat(Byte.toUnsignedInt(Srgb.encode(0.5f))).isEqualTo(188);
        assertThat(Byte.toUnsignedInt(Srgb.encode(7))).isEqualTo(255);
    }
}
