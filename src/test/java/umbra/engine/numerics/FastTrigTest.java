package umbra.engine.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FastTrigTest {

    @Test
    void atan2IsWithinAFewUlpsAtAnyScale() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextGaussian() * Math.pow(10, i % 2 * 20 * random.nextGaussian());
            double y = random.nextGaussian();
            double exact = StrictMath.atan2(y, x);
            assertThat(FastTrig.atan2(y, x)).isCloseTo(exact, within(4 * Math.ulp(exact)));
        }
    }

    @Test
    void atan2KeepsTheSpecialCases() {
        double[] special = {0.0, -0.0, 1, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE};
        for (double y : special) {
            for (double x : special) {
                assertThat((Double) FastTrig.atan2(y, x)).as("%s, %s", y, x).isEqualTo((Double) StrictMath.atan2(y, x));
            }
        }
    }
}
