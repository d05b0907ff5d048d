package umbra.engine.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import umbra.engine.numerics.Interval;

class MetricTest {

    private static final Spacetime HOLE = new Spacetime(0.9, 0.3, 0.02);
    private static final Position AT = Position.of(3, 1.1, 0);
    private static final List<ToDoubleFunction<Metric>> COMPONENTS =
            List.of(Metric::tt, Metric::tPhi, Metric::rr, Metric::thetaTheta, Metric::phiPhi);

    @Test
    void componentsMakeUpTheLineElement() {
        double sin2 = AT.sinTheta() * AT.sinTheta();
        double sigma = HOLE.sigma(3, AT.cosTheta());
        double deltaTheta = HOLE.deltaTheta(AT.cosTheta());
        double chi2 = HOLE.chi() * HOLE.chi();
        double expected = -HOLE.deltaR(3) * Math.pow(2 - 0.9 * sin2 * 0.7, 2) / (chi2 * sigma)
                + deltaTheta * sin2 * Math.pow(0.9 * 2 - 9.81 * 0.7, 2) / (chi2 * sigma)
                + sigma * (0.09 / HOLE.deltaR(3) + 0.25 / deltaTheta);

        assertThat(Metric.at(HOLE, AT).square(2, 0.3, 0.5, 0.7)).isCloseTo(expected, within(1e-13));
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        double h = 1e-5;
        for (ToDoubleFunction<Metric> g : COMPONENTS) {
            assertThat(g.applyAsDouble(Metric.alongR(HOLE, AT)))
                    .isCloseTo((value(g, 3 + h, 1.1) - value(g, 3 - h, 1.1)) / (2 * h), within(1e-8));
            assertThat(g.applyAsDouble(Metric.alongTheta(HOLE, AT)))
                    .isCloseTo((value(g, 3, 1.1 + h) - value(g, 3, 1.1 - h)) / (2 * h), within(1e-8));
        }
    }

    @Test
    void zamoHasUnitVelocityAndNoAngularMomentum() {
        Metric g = Metric.at(HOLE, AT);
        Zamo frame = Zamo.at(HOLE, AT);

        assertThat(g.square(1 / frame.lapse(), 0, 0, frame.dragging() / frame.lapse()))
                .isCloseTo(-1, within(1e-14));
        assertThat(g.tPhi() + g.phiPhi() * frame.dragging()).isCloseTo(0, within(1e-14));
        assertThat(g.square(0, 1 / frame.rScale(), 1 / frame.thetaScale(), 1 / frame.phiScale()))
                .isCloseTo(3, within(1e-14));
    }

    @Test
    void kerrErgosphereRunsFromTheHorizonAtThePoleToTwoInTheEquator() {
        Spacetime kerr = new Spacetime(0.8, 0, 0);

        assertThat(Ergosphere.at(kerr, 0).orElseThrow().max()).isCloseTo(2, within(1e-14));
        assertThat(Ergosphere.at(kerr, 1).orElseThrow().max()).isCloseTo(1.6, within(1e-14));
    }

    @Test
    void nakedErgoregionIsATorus() {
        Spacetime naked = new Spacetime(1.2, 0, 0);
        Interval slice = Ergosphere.at(naked, 0.5).orElseThrow();

        assertThat(slice.min()).isCloseTo(0.2, within(1e-14));
        assertThat(slice.max()).isCloseTo(1.8, within(1e-14));
        assertThat(Ergosphere.at(naked, 0.9)).isEmpty();
    }

    @Test
    void tenSolarMassesAreAboutFifteenKilometres() {
        assertThat(Units.si(10).length()).isCloseTo(14_766.25, within(0.005));
    }

    private static double value(ToDoubleFunction<Metric> component, double r, double theta) {
        return component.applyAsDouble(Metric.at(HOLE, Position.of(r, theta, 0)));
    }
}
