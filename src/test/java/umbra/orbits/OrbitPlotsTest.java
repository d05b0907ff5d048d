package umbra.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.orbit.Constants;
import umbra.engine.orbit.Elements;
import umbra.engine.spacetime.Spacetime;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class OrbitPlotsTest {

    private final Api api;

    OrbitPlotsTest(Api api) {
        this.api = api;
    }

    @Test
    void aCallersTitleAndLabelsStayText() throws Exception {
        JsonNode job = api.run(Orbit.ROUTE, """
            {"starts": [{"impactParameter": 6}, {"impactParameter": 9}],
             "plot": {"title": "</title><script>1 & 2</script>", "labels": ["\\"><a>", "x\\u0000\\uffffy"], "potential": true}}
            """);

        for (String file : List.of("orbit.svg", "potential.svg")) {
            assertThat(texts(api.file(job, file))).contains("</title><script>1 & 2</script>", "\"><a>", "x  y");
        }
    }

    @Test
    void thePlotHasTheViewsAndTheSizeThatAreAskedFor() throws Exception {
        ApiResponse plot = api.post(Orbit.ROUTE, """
            {"start": {"impactParameter": 6}, "plot": {"views": ["side", "above"], "halfWidth": 400}}
            """, "Accept", "image/svg+xml");

        assertThat(texts(plot.expect(200).bytes()))
                .containsSubsequence("From the side", "−400", "From above", "400")
                .doesNotContain("In perspective");
    }

    @Test
    void thePotentialIsTheTextbooksAndItsTurningPointsAreTheElements() throws Exception {
        JsonNode job = api.run(Orbit.ROUTE, """
            {"start": {"elements": {"periapsis": 7, "apoapsis": 21, "inclination": 30}}, "plot": {"potential": true}}
            """);

        // L² = p²/(p − 3 − e²), with p = 10.5 and e = 1/2.
        double momentumSquared = 10.5 * 10.5 / 7.25;
        List<String> rows = new String(api.file(job, "potential.csv"), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(rows).hasSizeGreaterThan(100).first().isEqualTo("start,r,potential");
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            double r = Double.parseDouble(cells[1]);
            assertThat(Double.parseDouble(cells[2]))
                    .isCloseTo(Math.sqrt((1 - 2 / r) * (1 + momentumSquared / (r * r))), within(1e-11));
        }
        assertThat(texts(api.file(job, "potential.svg"))).contains("7", "21", "turning point");
    }

    @Test
    void withSpinChargeAndLambdaThePotentialMeetsTheEnergyAtBothTurningPoints() {
        Spacetime spacetime = new Spacetime(0.9, 0.3, 1e-5);
        Particle particle = Particle.massive(0.5);
        Geodesic orbit = new Elements(6, 14, 50).orbit(spacetime, particle).orElseThrow();

        for (double r : new double[] {6, 14}) {
            assertThat(Constants.of(orbit).potential(spacetime, particle, r)).isCloseTo(orbit.energy(), within(1e-12));
        }
    }

    private static List<String> texts(byte[] svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}
