package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class CinemaRequestTest {
    private static final String SMALL = "'image': {'width': 48, 'height': 27}";

    @Test
    void theLookOnlySetsDefaultsThatTheEchoShows(Api api) {
        JsonNode job = run(api, "{'look': 'cinema', 'blackHole': {'spin': 0.998}, " + SMALL + "}");
        ObjectNode spelledOut = (ObjectNode) job.get("request").deepCopy();
        spelledOut.remove("look");

        JsonNode again = api.run("/v1/renders", spelledOut.toString());

        assertThat(job.at("/request/disk").propertyNames()).contains("opticalDepth", "fade", "filaments");
        assertThat(pixels(api, again)).isEqualTo(pixels(api, job));
        assertThat(again.get("warnings")).isEmpty();
    }

    @Test
    void itsDataIsTheSameWithAPictureAndWithout(Api api) {
        String request =
                "{'look': 'cinema', 'formats': [%s], 'products': {'lineProfile': {'bins': 10}}, " + SMALL + "}";
        JsonNode with = run(api, request.formatted("'npz', 'png'"));
        JsonNode without = run(api, request.formatted("'npz'"));

        assertThat(api.file(without, "layers.npz")).isEqualTo(api.file(with, "layers.npz"));
        assertThat(api.file(without, "line-profile.csv")).isEqualTo(api.file(with, "line-profile.csv"));
    }

    @Test
    void askingForTheDelayLayerChangesNoPixel(Api api) {
        JsonNode timed = run(api, "{'look': 'cinema', 'formats': ['png', 'npz'], 'layers': ['delay'], " + SMALL + "}");
        assertThat(pixels(api, timed)).isEqualTo(pixels(api, run(api, "{'look': 'cinema', " + SMALL + "}")));
    }

    @Test
    void theCallersValuesStay(Api api) {
        JsonNode echo = run(
                        api,
                        "{'look': 'cinema', 'disk': {'fade': 0, 'outerRadius': 5, 'temperature': {'peak': 9000}},"
                                + " 'blackHole': {'spin': 0.9}, " + SMALL + "}")
                .at("/request/disk");

        assertThat(echo.get("fade").asDouble()).isZero();
        assertThat(echo.at("/temperature/peak").asDouble()).isEqualTo(9000);
        assertThat(echo.get("innerRadius").asDouble()).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'lensing': false",
                "'disk': {'enabled': false}",
                "'sky': {'source': 'transparent'}",
                "'formats': ['npz']",
                "'disk': {'plunging': true}",
                "'units': 'si'",
                "'blackHole': {'spin': 1.2}"
            })
    void itsDefaultsRaiseNoWarning(String more, Api api) {
        JsonNode plain = run(api, "{" + more + ", " + SMALL + "}");
        JsonNode cinema = run(api, "{'look': 'cinema', " + more + ", " + SMALL + "}");
        assertThat(cinema.get("warnings")).isEqualTo(plain.get("warnings"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'disk': {'plunging': true, 'innerRadius': 2.001}}                        | /disk/innerRadius       | from 2.002
        {'disk': {'plunging': true}, 'blackHole': {'spin': 1.2}}                  | /disk/plunging          | no event horizon
        {'disk': {'plunging': true, 'temperature': {'model': 'page-thorne'}}}     | /disk/temperature/model | custom
        {'disk': {'plunging': true, 'shiftModel': 'approximate'}}                 | /disk/shiftModel        | exact
        {'disk': {'innerRadius': 2.5}}                                            | /disk/innerRadius       | plunging true
        {'disk': {'opticalDepth': 0}}                                             | /disk/opticalDepth      | 0
        {'disk': {'fade': 1.5}}                                                   | /disk/fade              | 1
        {'subring': -1}                                                           | /subring                | 0
        """)
    void whatCannotBeIsRefusedWithTheWayOut(String request, String pointer, String wayOut, Api api) {
        JsonNode error = api.post("/v1/renders", request.replace('\'', '"'))
                .expect(422)
                .json()
                .at("/errors/0");
        assertThat(error.get("pointer").asString()).isEqualTo(pointer);
        assertThat(error.get("detail").asString()).contains(wayOut);
    }

    private static JsonNode run(Api api, String request) {
        return api.run("/v1/renders", request.replace('\'', '"'));
    }

    private static int[] pixels(Api api, JsonNode job) {
        try {
            return ImageIO.read(new ByteArrayInputStream(api.file(job, "image.png")))
                    .getRGB(0, 0, 48, 27, null, 0, 48);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
