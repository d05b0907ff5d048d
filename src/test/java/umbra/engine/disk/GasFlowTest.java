package umbra.engine.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Without spin the plunge has E = √(8/9), L = √12 and u^r = −(6/r − 1)^(3/2)/3. */
class GasFlowTest {
    private static final Spacetime SCHWARZSCHILD = new Spacetime(0, 0, 0);
    private static final GasFlow PLUNGE = GasFlow.plunging(SCHWARZSCHILD, new CircularOrbits(SCHWARZSCHILD));

    /** A photon with E = 1. */
    private static RayHits photon(double r, double angularMomentum, double kappa, double radialRate) {
        RayHits hits = new RayHits(1);
        hits.setPhoton(0, 1, angularMomentum, kappa);
        hits.setFate(0, Fate.DISK, 0, 0);
        hits.setPlace(0, r, 1, 0, 0, 0);
        hits.setHeading(0, radialRate, -1);
        return hits;
    }

    @Test
    void plungingGasSeesTheClosedFormsFrequencyInEitherDirection() {
        for (double r : new double[] {2.002, 3, 5.5}) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double rate = sign * Math.sqrt(r * r * r * r - 13 * r * (r - 2));
                double inflow = Math.pow(6 / r - 1, 1.5) / 3;
                double expected =
                        (Math.sqrt(8.0 / 9) + inflow * rate / (r * r)) / (1 - 2 / r) - 2 * Math.sqrt(12) / (r * r);
                RayHits hits = photon(r, 2, 13, rate);
                assertThat(PLUNGE.frequencySeen(hits, 0)).isCloseTo(expected, within(1e-9 * expected));
                assertThat(PLUNGE.emissionCosine(hits, 0)).isCloseTo(3 / (r * expected), within(1e-9));
            }
            assertThat(PLUNGE.angularVelocity(r))
                    .isCloseTo(Math.sqrt(12 * 9.0 / 8) * (1 - 2 / r) / (r * r), within(1e-12));
        }
    }

    @Test
    void thePlungeContinuesTheCircularOrbits() {
        Spacetime spacetime = new Spacetime(0.6, 0.3, 2e-4);
        CircularOrbits orbits = new CircularOrbits(spacetime);
        GasFlow plunge = GasFlow.plunging(spacetime, orbits);
        double r = orbits.stableRange().orElseThrow().min() - 1e-7;
        double w = spacetime.chi() * (r * r + 0.36 - 0.6 * 2);
        RayHits hits = photon(r, 2, 13, Math.sqrt(w * w - 13 * spacetime.deltaR(r)));
        assertThat(plunge.frequencySeen(hits, 0)).isCloseTo(orbits.frequencySeen(r, 1, 2), within(1e-6));
        assertThat(plunge.angularVelocity(r)).isCloseTo(orbits.angularVelocity(r), within(1e-7));
    }
}
