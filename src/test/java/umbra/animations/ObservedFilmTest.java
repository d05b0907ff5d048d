package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.TestServer;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class ObservedFilmTest {
    private static final String RENDER = """
'camera': {'inclination': 20, 'halfWidth': 14, 'projection': 'bardeen'},
'disk': {'outerRadius': 12, 'atmosphere': 'scattering', 'features': [{'radius': 9, 'size': 0.7, 'strength': 300}]},
'observation': {'frequency': 1e15, 'polarization': true},
'image': {'width': 24, 'height': 24, 'samples': 2, 'ticks': false, 'colorMap': 'gray'}\
""";

    private static final String FILM = "{'render': {%s}, 'frames': %d, 'formats': ['zip', 'gif'], 'tracks': {%s}}";

    @Test
    void aHotSpotDrawsAClosedLoopInQAndU(Api api) {
        double period = 2 * Math.PI * 27;
        String request = FILM.formatted(RENDER, 13, "'time': [0, " + period + "]");
        Filmed film = Filmed.of(api, request);
        List<String> lines = new String(api.file(film.job(), "light-curve.csv"), StandardCharsets.UTF_8)
                .lines()
                .toList();
        double[][] rows = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);

        assertThat(lines.get(0)).isEqualTo("time,flux,jansky,q,u,v");
        assertThat(Arrays.copyOfRange(rows[12], 2, 5))
                .containsExactly(Arrays.copyOfRange(rows[0], 2, 5), within(1e-5 * rows[0][2]));
        // Aberration tilts the normal along the orbit, so the angle swings to both sides.
        DoubleSummaryStatistics u =
                Arrays.stream(rows).mapToDouble(row -> row[4] / row[2]).summaryStatistics();
        assertThat(u.getMin()).isLessThan(-1e-3);
        assertThat(u.getMax()).isGreaterThan(1e-3);
        assertThat(Rendered.of(api, "{%s, 'time': %s}".formatted(RENDER, rows[5][0]))
                        .job()
                        .at("/result/observation/flux")
                        .asDouble())
                .isEqualTo(rows[5][2]);

        Api splitting = TestServer.shared(
                        "umbra.workers.part-work=1us",
                        "umbra.films.ray-memory=0B",
                        "umbra.films.ffmpeg=target/no-such-ffmpeg")
                .api();
        assertThat(Filmed.of(splitting, request).hashes()).hasSize(4).isEqualTo(film.hashes());
    }

    /** Far down the Rayleigh–Jeans slope, brightness follows the temperature. */
    @Test
    void theColorScaleIsSteady(Api api) {
        String render = RENDER.replace("1e15", "1e9");
        List<Integer> brightest =
                Filmed.of(api, FILM.formatted(render, 2, "'disk.temperature.peak': [1e4, 4e4]")).frames().stream()
                        .map(frame -> IntStream.of(frame.getRGB(0, 0, 24, 24, null, 0, 24))
                                .map(rgb -> rgb & 0xff)
                                .max()
                                .orElseThrow())
                        .toList();

        assertThat(brightest).containsExactly(64, 255);
    }
}
