package umbra.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.sample.Samples;

/** The check that every other test leans on can fail. */
class ContractTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "JobBase/properties/progress",
                "SampleImage/properties/width",
                "SampleJobResult/properties/written"
            })
    void anAnswerThatBreaksItsSchemaIsCaught(String field) {
        Api api = Samples.server().api();
        ApiResponse submitted =
                api.post(Samples.ROUTE, "{}", "Prefer", "wait=60").expect(200);
        ApiResponse read = api.get(submitted.header("Location"));
        api.delete(submitted.header("Location"));
        JsonNode document = api.get("/v3/api-docs").json();

        ((ObjectNode) document.at("/components/schemas/" + field)).put("maximum", 0);

        Contract altered = new Contract(document);
        assertThatThrownBy(() -> altered.check("POST", submitted)).hasMessageContaining("maximum");
        assertThatThrownBy(() -> altered.check("GET", read)).hasMessageContaining("against its schema");
    }
}
