package umbra.engine.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.color.Blackbody;
import umbra.engine.color.Rgb;
import umbra.engine.numerics.SignSearch;

class ShiftedSkyTest {

    private static final Sky GREY = (patch, into) -> into.set(0.5, 0.5, 0.5);

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 2, 10})
    void whiteShiftsAsDaylightDoes(double g) {
        Rgb light = shade(new ShiftedSky(GREY, true), 0, g);
        Blackbody seen = Blackbody.at(g * 6504);
        double gain = Math.exp(seen.logLuminance() - Blackbody.at(6504).logLuminance());

        assertThat(light.luminance()).isCloseTo(0.5 * gain, withinPercentage(1));
        assertThat(blueness(light))
                .isCloseTo(blueness(seen.color()) / blueness(Blackbody.at(6504).color()), withinPercentage(1));
    }

    @Test
    void aScreensTonesStayBelowWhite() {
        Sky sky = new ShiftedSky(GREY, false);

        assertThat(shade(sky, 0, 1).green).isEqualTo(0.5);
        assertThat(shade(sky, 0, 2).green).isBetween(0.8, shade(sky, 0, 100).green);
        assertThat(shade(sky, 0, 100).green).isLessThan(1);
    }

    /** A star's colour tells its temperature T. At g it must then have the colour and the radiance of gT. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 3})
    void aStarIsABlackbodyAtItsShiftedTemperature(double g) {
        Sky sky = RotatedSky.of(new StarSky(), 40);
        double brightest = IntStream.range(0, 20_000)
                .mapToObj(step -> step * 3e-4)
                .max(Comparator.comparingDouble(phi -> shade(sky, phi, 1).luminance()))
                .orElseThrow();
        Rgb before = shade(sky, brightest, 1);
        Rgb after = shade(sky, brightest, g);
        double kelvin = SignSearch.signChange(t -> blueness(Blackbody.at(t).color()) - blueness(before), 3000, 20_000);
        Blackbody expected = Blackbody.at(g * kelvin);

        assertThat(before.luminance()).isGreaterThan(1);
        assertThat(blueness(after)).isCloseTo(blueness(expected.color()), withinPercentage(2));
        assertThat(Math.log(after.luminance() / before.luminance()))
                .isCloseTo(expected.logLuminance() - Blackbody.at(kelvin).logLuminance(), within(0.02));
    }

    private static double blueness(Rgb color) {
        return color.blue / color.red;
    }

    /** A pixel of a milliradian, north of the equator. */
    private static Rgb shade(Sky sky, double phi, double g) {
        SkyFootprint patch = new SkyFootprint();
        patch.direction[0] = 0.96 * Math.cos(phi);
        patch.direction[1] = 0.96 * Math.sin(phi);
        patch.direction[2] = 0.28;
        patch.across[0] = -1e-3 * Math.sin(phi);
        patch.across[1] = 1e-3 * Math.cos(phi);
        patch.down[2] = -1e-3;
        patch.redshift = g;
        Rgb light = new Rgb();
        sky.shade(patch, light);
        return light;
    }
}
