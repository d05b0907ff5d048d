package umbra.engine.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeierstrassTest {

    @ParameterizedTest
    @ValueSource(doubles = {2.01, 3, 10, 1e6})
    void isTheInverseOfCarlsonsIntegral(double p) {
        // 4(p − 2)(p + ½)(p + 1½) = 4p³ − 13p − 6
        double z = CarlsonEllipticIntegral.rF(p - 2, p + 0.5, p + 1.5);

        Weierstrass.Value value = new Weierstrass(13, 6).at(z);

        assertThat(value.p()).isCloseTo(p, withinPercentage(1e-11));
        assertThat(value.slope()).isCloseTo(-Math.sqrt(4 * p * p * p - 13 * p - 6), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 0.7, 2.5})
    void isTrigonometricWhenTwoRootsMerge(double z) {
        double sin = Math.sin(z);

        assertThat(new Weierstrass(4.0 / 3, 8.0 / 27).at(z).p())
                .isCloseTo(1 / (sin * sin) - 1.0 / 3, withinPercentage(1e-10));
    }
}
