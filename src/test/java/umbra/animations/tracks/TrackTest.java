package umbra.animations.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import umbra.animations.tracks.Keyframes.Curve;
import umbra.animations.tracks.Keyframes.Scale;
import umbra.renders.request.RenderRequest;

class TrackTest {
    private static final AnimatedParameter TIME = AnimatedParameter.named(
                    "time", AnimatedParameter.allOf(RenderRequest.EMPTY))
            .orElseThrow();

    @Test
    void twoKeysGiveTheClosedForms() {
        for (int frame = 0; frame <= 20; frame++) {
            double t = frame / 20.0;
            double eased = 3 * t * t - 2 * t * t * t;
            List<Double> ends = List.of(1000.0, 10.0);
            assertThat(track(ends, null, Curve.SMOOTH, null).at(frame, 21)).isCloseTo(1000 - 990 * t, within(1e-9));
            assertThat(track(ends, null, Curve.EASE, null).at(frame, 21)).isCloseTo(1000 - 990 * eased, within(1e-9));
            assertThat(track(ends, null, null, Scale.LOG).at(frame, 21))
                    .isCloseTo(Math.pow(10, 3 - 2 * t), within(1e-9));
            assertThat(track(ends, null, Curve.EASE, Scale.LOG).at(frame, 21))
                    .isCloseTo(Math.pow(10, 3 - 2 * eased), within(1e-9));
        }
    }

    @Test
    void keysStandAtTheirPlacesAndASmoothCurveKeepsAStraightLine() {
        List<Double> at = List.of(-0.0, 0.2, 0.7, 1.0);
        Track linear = track(List.of(0.0, 4.0, 4.0, 1.0), at, null, null);
        Track smooth = track(List.of(0.0, 2.0, 7.0, 10.0), at, Curve.SMOOTH, null);

        assertThat(IntStream.range(0, 11)
                        .mapToDouble(frame -> linear.at(frame, 11))
                        .toArray())
                .containsExactly(new double[] {0, 2, 4, 4, 4, 4, 4, 4, 3, 2, 1}, within(1e-12));
        assertThat(IntStream.range(0, 11)
                        .mapToDouble(frame -> smooth.at(frame, 11) - frame)
                        .toArray())
                .containsExactly(new double[11], within(1e-12));
        assertThat(track(List.of(5.0), List.of(0.0), Curve.EASE, Scale.LOG).at(3, 11))
                .isEqualTo(5);
    }

    /** A jump in speed would be a second difference that shrinks only as the step does, not as its square. */
    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "EASE"})
    void aCurveHasNoJumpInSpeedAndNeverTurnsBetweenKeys(Curve curve) {
        Random random = new Random(1);
        int steps = 10_000;
        for (int trial = 0; trial < 30; trial++) {
            List<Double> values =
                    random.ints(5, 1, 9).mapToObj(value -> (double) value).toList();
            List<Double> at = List.of(0.0, 0.1, 0.5, 0.7, 1.0);
            Track track = track(values, at, curve, trial % 2 == 0 ? Scale.LINEAR : Scale.LOG);
            double[] y = IntStream.rangeClosed(0, steps)
                    .mapToDouble(frame -> track.at(frame, steps + 1))
                    .toArray();
            double jerk = IntStream.range(1, steps)
                    .mapToDouble(i -> Math.abs(y[i + 1] - 2 * y[i] + y[i - 1]))
                    .max()
                    .orElseThrow();
            assertThat(jerk * steps * steps).as("%s", values).isLessThan(20_000);
            for (int key = 0; key < 4; key++) {
                int first = (int) Math.round(at.get(key) * steps);
                double sign = Math.signum(values.get(key + 1) - values.get(key));
                assertThat(y[first]).isEqualTo(values.get(key));
                assertThat(IntStream.range(first, (int) Math.round(at.get(key + 1) * steps))
                                .allMatch(i -> Math.signum(y[i + 1] - y[i]) == sign))
                        .isTrue();
            }
            if (curve == Curve.EASE) {
                assertThat(Math.abs(y[1] - y[0]) + Math.abs(y[steps] - y[steps - 1]))
                        .isLessThan(20_000.0 / steps / steps);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void extremeKeysGiveFiniteValues(Curve curve) {
        Track track = track(
                List.of(-1.7e308, 1.7e308, 0.0, 0.0, 1e-320, 1.7e308),
                List.of(0.0, 0.3, 0.3 + 1e-16, 0.5, 0.8, 1.0),
                curve,
                null);
        assertThat(IntStream.range(0, 101).mapToDouble(frame -> track.at(frame, 101)))
                .allMatch(Double::isFinite);
    }

    private static Track track(List<Double> values, List<Double> at, Curve curve, Scale scale) {
        return new Track(TIME, new Keyframes(values, at, curve, scale));
    }
}
