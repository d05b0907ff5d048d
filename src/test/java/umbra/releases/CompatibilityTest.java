package umbra.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;
import umbra.releases.SchemaDiff.Direction;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** Nothing that a release's API or chart offered is gone or narrowed. */
class CompatibilityTest {
    private static final Path CHART = Path.of("helm/umbra");

    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    @ExtendWith(UmbraExtension.class)
    void theApiOffersAllThatItDid(Release release, Api api) {
        JsonNode current = api.get("/v3/api-docs").expect(200).json();
        assertThat(OpenApiDiff.breaks(release.read("umbra.yaml"), current)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("umbra.releases.Release#all")
    void theChartTakesTheSameValuesWithTheSameDefaults(Release release) {
        JsonNode schema = Release.parse(CHART.resolve("values.schema.json"));
        assertThat(chartBreaks(release, schema, Release.parse(CHART.resolve("values.yaml"))))
                .isEmpty();
    }

    /**
     * Each row edits the document of release 1, where @ stands for its schemas. No value removes the node, and no
     * message means that the edit is harmless.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /paths/~1v1~1rays                                  |              | post /v1/rays is gone
        /paths/~1v1~1skies~1{id}/delete                    |              | delete /v1/skies/{id} is gone
        /paths/~1v1~1jobs/get/operationId                  | list         | has changed its operationId
        /paths/~1v1~1jobs/get/parameters                   | []           | query cursor is gone
        /paths/~1v1~1jobs/get/parameters/2/required        | true         | query limit is now required
        /paths/~1v1~1jobs/get/parameters/2/schema/maximum  | 999          | query limit has a narrower maximum
        /paths/~1v1~1renders/post/responses/202            |              | post /v1/renders 202 is gone
        /paths/~1v1~1renders/post/responses/202/headers    |              | 202 Location is gone
        /paths/~1v1~1orbits/post/responses/200/content/text~1csv |        | text/csv is gone
        @/Fault                                            |              | schemas Fault is gone
        @/CameraRequest/properties/roll                    |              | CameraRequest.roll is gone
        @/CameraRequest/required                           | [roll]       | CameraRequest.roll is now required
        @/CameraRequest/properties/roll/minimum            | 0            | roll has a narrower minimum
        @/CameraRequest/properties/roll/type               | integer      | roll has another type
        @/CameraRequest/properties/roll/description        | Default 0.5. | roll no longer states the default 0
        @/CameraRequest/properties/fov/exclusiveMaximum    | true         | fov has a narrower maximum
        @/RenderRequest/properties/formats/items/enum      | [png]        | formats[] lacks the value fits
        @/RenderRequest/properties/formats/maxItems        | 4            | formats has a narrower maxItems
        @/RayResult/properties/delay                       |              | RayResult.delay is gone
        @/RayResult/required                               | [fate]       | RayResult.path may now be absent
        @/JobFile/properties/sha256                        |              | JobFile.sha256 is gone
        @/OrbitResultOrbitRun/properties/end/enum          | [completed]  | end lacks the value horizon
        @/Job/oneOf                                        | []           | has no option that fits RenderJob
        @/CameraRequest/properties/speed                   | {}           |
        @/CameraRequest/properties/fov/maximum             | 720          |
        @/RenderRequest/properties/units/enum              | [si, geometric, cgs] |
        """)
    void theCheckFindsABreakInTheApi(String pointer, String value, String message) throws IOException {
        JsonNode released = Release.all().get(0).read("umbra.yaml");
        JsonNode edited = edit(released, pointer.replace("@", "/components/schemas"), value);
        assertFinds(message, List.copyOf(OpenApiDiff.breaks(released, edited)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /schema/properties/jsonLogs                          |         | values.jsonLogs is gone
        /schema/definitions/autoscaling/properties/maxReplicas/maximum | 9 | maxReplicas has a narrower maximum
        /schema/definitions/size/pattern                     | Gi$     | size has another pattern
        /schema/properties/settings/additionalProperties     | false   | settings restricts its additionalProperties
        /values/service/port                                 | 8080    | /service/port was 80, and is 8080
        /schema/properties/new                               | {}      |
        """)
    void theCheckFindsABreakInTheChart(String pointer, String value, String message) throws IOException {
        Release release = Release.all().get(0);
        ObjectNode chart = YAMLMapper.shared().createObjectNode();
        chart.set("schema", release.read("chart/values.schema.json"));
        chart.set("values", release.read("chart/values.yaml"));
        JsonNode edited = edit(chart, pointer, value);
        assertFinds(message, chartBreaks(release, edited.get("schema"), edited.get("values")));
    }

    private static List<String> chartBreaks(Release release, JsonNode schema, JsonNode values) {
        JsonNode released = release.read("chart/values.schema.json");
        List<String> breaks =
                new ArrayList<>(new SchemaDiff(released, schema, Direction.REQUEST).breaks("values", released, schema));
        breaks.addAll(JsonDiff.EXACT.between(release.read("chart/values.yaml"), values));
        return breaks;
    }

    private static JsonNode edit(JsonNode document, String pointer, String value) {
        JsonNode copy = document.deepCopy();
        JsonPointer path = JsonPointer.compile(pointer);
        ObjectNode parent = (ObjectNode) copy.at(path.head());
        String name = path.last().getMatchingProperty();
        if (value == null) {
            parent.remove(name);
        } else {
            parent.set(name, YAMLMapper.shared().readTree(value));
        }
        return copy;
    }

    private static void assertFinds(String message, List<String> breaks) {
        if (message == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(found -> found.endsWith(message), message);
        }
    }
}
