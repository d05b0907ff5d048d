package umbra.formats.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class AxisTest {

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.linear("x", "M", -0.31, 0.3).ticks(4))
                .extracting(Axis.Tick::label)
                .containsExactly("−0.2", "0", "0.2");
    }

    @Test
    void aLargePowerOfTenGoesIntoTheLabel() {
        Axis axis = Axis.linear("x", "m", 0, 4e13);

        assertThat(axis.label()).isEqualTo("x (10¹² m)");
        assertThat(axis.ticks(4)).extracting(Axis.Tick::label).containsExactly("0", "10", "20", "30", "40");
    }

    @Test
    void aNarrowRangeCountsFromARoundValue() {
        Axis axis = Axis.linear("g", "", 0.999_999_95, 1.000_000_04);

        assertThat(axis.label()).isEqualTo("g − 1 (10⁻⁹)");
        assertThat(axis.ticks(3)).extracting(Axis.Tick::label).contains("0");
        assertThat(axis.ticks(3)).extracting(Axis.Tick::value).contains(1.0);
    }

    @Test
    void aLogAxisSpansWholeDecades() {
        Axis axis = Axis.log("error", "", 3e-4, 0.2);

        assertThat(axis.ticks(2)).extracting(Axis.Tick::label).containsExactly("10⁻⁴", "10⁻²", "1");
        assertThat(axis.share(0.01)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void textInAFigureStaysText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new Figure(400, 300, "<script>", "a & b").writeTo(out);

        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("&lt;script&gt;", "a &amp; b")
                .doesNotContain("<script>");
    }
}
