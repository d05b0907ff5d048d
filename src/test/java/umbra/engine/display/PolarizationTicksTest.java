package umbra.engine.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import umbra.engine.color.Stretch;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;

class PolarizationTicksTest {
    @Test
    void aTickOfPositiveULeansToTheUpperLeftAndFaintLightHasNone() {
        StokesImage image = new StokesImage(16, 8, StokesSamples.PARAMETERS, false);
        Arrays.fill(image.plane(StokesSamples.I), 1);
        image.plane(StokesSamples.U)[0] = 1;
        image.plane(StokesSamples.Q)[15] = 0.01;

        assertThat(PolarizationTicks.of(image, Stretch.LINEAR)).singleElement().satisfies(tick -> {
            assertThat(tick.getX2()).isLessThan(4).isCloseTo(tick.getY2(), within(1e-9));
            assertThat(tick.getX1() + tick.getX2()).isCloseTo(8, within(1e-9));
        });
    }
}
