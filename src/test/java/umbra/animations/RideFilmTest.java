package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class RideFilmTest {

    /** From rest at infinity, it reaches the horizon after 40.83 M, and r = 0.02 after 42.16 M. */
    private static final String FALL = """
        {'camera': {'fov': 140, 'ride': {'start': {'r': 20, 'theta': 1.2, 'velocity': {'r': -0.31622776601683794}}%s}},
         'sky': {'source': 'grid'%s}, 'image': {'width': 64, 'height': 36, 'samples': 4}}""";

    private final Api api;

    RideFilmTest(Api api) {
        this.api = api;
    }

    @Test
    void aFilmShowsNoJumpAtTheHorizon() {
        List<BufferedImage> frames = film(FALL.formatted("", ""), 13, "'camera.ride.properTime': [40.5, 41.1]");
        double[] changes = IntStream.range(1, frames.size())
                .mapToDouble(frame -> difference(frames.get(frame - 1), frames.get(frame)))
                .sorted()
                .toArray();

        assertThat(changes[0]).isPositive();
        assertThat(changes[changes.length - 1]).isLessThan(2 * changes[changes.length / 2]);
    }

    /** So the exposure depends neither on the time nor on the part of the ride that a film shows. */
    @Test
    void aStillIsTheFilmsFrame() {
        List<BufferedImage> frames = film(FALL.formatted("", ""), 3, "'camera.ride.properTime': [0, 30, 41.5]");

        assertThat(difference(
                        frames.get(1),
                        Rendered.of(api, FALL.formatted(", 'properTime': 30", ""))
                                .picture()))
                .isLessThan(0.01);
        assertThat(difference(
                        frames.get(2),
                        Rendered.of(api, FALL.formatted(", 'properTime': 41.5", ""))
                                .picture()))
                .isLessThan(0.01);
    }

    @Test
    void aSkyThatTurnsIsShiftedToo() {
        List<BufferedImage> frames = film(FALL.formatted(", 'properTime': 41", ""), 2, "'sky.rotation': [0, 30]");

        assertThat(difference(
                        frames.get(1),
                        Rendered.of(api, FALL.formatted(", 'properTime': 41", ", 'rotation': 30"))
                                .picture()))
                .isZero();
        assertThat(difference(
                        frames.get(0),
                        Rendered.of(api, FALL.formatted(", 'properTime': 41", ", 'shift': false"))
                                .picture()))
                .isGreaterThan(10);
    }

    @Test
    void aTrackBeyondTheEndIsRefusedWithTheLastTime() {
        assertThat(faults(FALL.formatted("", ""), 10, "'camera.ride.properTime': [0, 50]")
                        .get("/tracks/camera.ride.properTime"))
                .contains("frame 8", "at most 42.16");
    }

    @Test
    void aLongPathForEachFrameIsRefusedAtOnce() {
        String render = "{'camera': {'ride': {'start': {'elements': {'periapsis': 12}}, 'properTime': 1e9}}}";

        assertThat(faults(render, 5000, "'blackHole.spin': [0, 0.9]"))
                .containsOnlyKeys("/render/camera/ride/properTime");
    }

    private List<BufferedImage> film(String render, int frames, String tracks) {
        return Filmed.of(api, request(render, frames, tracks)).frames();
    }

    private Map<String, String> faults(String render, int frames, String tracks) {
        return api.post(Filmed.ROUTE, request(render, frames, tracks).replace('\'', '"'))
                .faults();
    }

    private static String request(String render, int frames, String tracks) {
        return "{'render': %s, 'frames': %d, 'formats': ['zip'], 'tracks': {%s}}".formatted(render, frames, tracks);
    }

    /** The mean, in levels from 0 to 255. */
    private static double difference(BufferedImage one, BufferedImage other) {
        int[] ones = one.getRaster().getPixels(0, 0, one.getWidth(), one.getHeight(), (int[]) null);
        int[] others = other.getRaster().getPixels(0, 0, one.getWidth(), one.getHeight(), (int[]) null);
        return IntStream.range(0, ones.length)
                .map(i -> Math.abs(ones[i] - others[i]))
                .average()
                .orElseThrow();
    }
}
