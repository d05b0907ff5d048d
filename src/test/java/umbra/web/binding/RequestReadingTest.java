package umbra.web.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.sample.Samples.ROUTE;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;

class RequestReadingTest {
    private static final String CLEAN = """
        {"action": "refuse", "grumble": true, "label": "é", "image": {"width": 720, "fov": 0.9}}\
        """;

    private final Api api = Samples.server().api();

    @AfterEach
    void deleteJobs() {
        Samples.deleteAllJobs(api);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/x-www-form-urlencoded", "text/plain; charset=x", "multipart/form-data", "json"})
    void aBodyIsJsonWhateverItsContentType(String type) {
        assertThat(request(api.post(ROUTE, CLEAN, "Content-Type", type))).isEqualTo(request(api.post(ROUTE, CLEAN)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void anyUnicodeEncodingEqualsTheCleanOne(String charset, boolean mark) {
        byte[] saved = ((mark ? "\uFEFF" : "") + CLEAN.replace(", ", ",\r\n")).getBytes(Charset.forName(charset));

        assertThat(request(api.send("POST", ROUTE, BodyPublishers.ofByteArray(saved))))
                .isEqualTo(request(api.post(ROUTE, CLEAN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAN, "{“seed”: 1}", "{\"é\": 1}"})
    void bytesThatAreNotUnicodeAreRefused(String body) {
        assertThat(api.send("POST", ROUTE, BodyPublishers.ofString(body, Charset.forName("windows-1252")))
                        .problem(400))
                .contains("save the body as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aHintHoldsAfterAByteOrderMark(String charset) {
        Map.of("{\"label\": \"é\", \"seconds\": 0,9}", "decimal comma", "'{seconds:1}'", "cmd.exe")
                .forEach((body, hint) -> assertThat(api.send(
                                        "POST",
                                        ROUTE,
                                        BodyPublishers.ofString("\uFEFF" + body, Charset.forName(charset)))
                                .problem(400))
                        .contains(hint));
    }

    @ParameterizedTest
    @CsvSource({"frequency, false", "opacity, false", "x, false", "sec, true", "randomSeed, true", "lable, true"})
    void anUnknownFieldGetsAGuessOnlyWhereOneIsClose(String name, boolean close) {
        String detail = api.post(ROUTE, "{\"" + name + "\": 1}").problem(422);

        assertThat(detail.contains("the nearest is")).as(detail).isEqualTo(close);
        assertThat(detail).contains("action, seed, seconds");
    }

    @Test
    void anyFormWithOneMeaningEqualsTheCleanOne() {
        String typed = """
            {"action": "Refuse", "grumble": "True", "label": "é", "seed": null, "image": {"width": 720.0, "fov": " 0.9"}}\
            """;

        assertThat(request(api.post(ROUTE, typed))).isEqualTo(request(api.post(ROUTE, CLEAN)));
        assertThat(request(api.post(ROUTE, "{\"action\": \"RUN_OUT of-memory\"}"))
                        .path("action")
                        .asString())
                .isEqualTo("run-out-of-memory");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {"secnods": 1}                   | /secnods        | the nearest is "seconds"
        {"Seed": 1}                      | /Seed           | the nearest is "seed"
        {"fov": 1}                       | /fov            | it belongs at /image/fov
        {"image.width": 1}               | /image.width    | it belongs at /image/width
        {"a/b": 1}                       | /a~1b           | unknown field
        {"action": "sing"}               | /action         | use one of write, throw-on-job-thread,
        {"seed": 1, "seed": 1}           | /seed           | more than once
        {"image": {"fov": 1, "fov": 1}}  | /image/fov      | more than once
        {"seed": 1e30}                   | /seed           | 1e30 is too large
        {"seconds": NaN}                 | /seconds        | NaN is not finite; use a number from 0 to 600
        {"seconds": "-Infinity"}         | /seconds        | not finite
        {"seconds": 1e999}               | /seconds        | too large to be finite
        {"seconds": "0,9"}               | /seconds        | decimal comma
        {"seconds": "1d"}                | /seconds        | not a number
        {"seconds": true}                | /seconds        | wrong type
        {"seconds": 600.001}             | /seconds        | 600.001 is out of range
        {"grumble": 1}                   | /grumble        | use true or false
        {"label": 1}                     | /label          | wrong type
        {"image": 5}                     | /image          | fields are width, height
        {"image": {"width": 1.5}}        | /image/width    | not a whole number; use a whole number of at least 1
        {"image": {"width": 3e9}}        | /image/width    | too large
        {"image": {"fov": 180}}          | /image/fov      | above 0 and below 180
        {"image": {"center": [0,9,5]}}   | /image/center   | has 3 items
        {"image": {"center": [0, null]}} | /image/center/1 | from -9 to 9
        {"marks": [{"radius": 1}, {}]}   | /marks/1/radius | required
        {"image": {"width": 16385}}      | /image/width    | umbra.limits.picture-side
        {"image": {"width": 9000, "height": 9000}} | /image | umbra.limits.picture-pixels
        """)
    void aWrongValueIsNamedWithItsRule(String body, String pointer, String detail) {
        Map<String, String> errors = api.post(ROUTE, body).faults();

        assertThat(errors).containsOnlyKeys(pointer);
        assertThat(errors.get(pointer)).contains(detail);
    }

    @Test
    void errorsOfTheReaderAndOfTheFeatureComeTogether() {
        assertThat(api.post(
                                ROUTE + "?seed=1",
                                "{\"label\": \"a\", \"label\": \"b\", \"x\": 1, \"work\": -1, \"image\": {\"height\":"
                                        + " 99999, \"fov\": []}}")
                        .faults())
                .containsOnlyKeys("/seed", "/label", "/x", "/work", "/image/height", "/image/fov");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        String body = IntStream.range(0, 5000)
                .mapToObj(i -> "\"" + i + "x".repeat(99) + "\": 1")
                .collect(Collectors.joining(",", "{", "}"));

        assertThat(api.post(ROUTE, body).faults()).hasSize(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {"seconds": 0,9}         | decimal comma
        {“seconds”: 1}           | curly quotes
        {"seconds”: 1}           | curly quotes
        {"seconds": 1,}          | trailing comma
        {"marks": [{}, ]}        | trailing comma
        {seconds:1}              | the shell removed them
        '{seconds:1}'            | cmd.exe
        {\\"seconds\\": 1}       | backslash
        {'seconds': 1}           | single quotes
        @request.json            | a file's name
        seconds=1&seed=2         | a form
        {"seconds": 1 // s}      | comment
        {"grumble": True}        | lower case
        {"seconds": .5}          | 0.5
        {"seconds": −1}          | dash
        {"label": "a,}", "seed": | ends too soon
        {"seed": 1 "work": 2}    | comma
        {} {}                    | more follows
        ~~                       | empty
        """)
    void brokenJsonIsNamedByItsCause(String body, String cause) {
        assertThat(api.post(ROUTE, body).problem(400))
                .contains("line 1, column")
                .contains(cause);
    }

    @Test
    void brokenJsonIsLocated() {
        JsonNode problem =
                api.post(ROUTE, "{\r\n  \"seed\": 1,\r\n  ?\r\n}").expect(400).json();

        assertThat(List.of(problem.path("line").asInt(), problem.path("column").asInt()))
                .containsExactly(3, 3);
    }

    @Test
    void aBodyIsOneObject() {
        assertThat(api.post(ROUTE, "[{}]").problem(422)).contains("one JSON object");
        assertThat(api.post(ROUTE, "\"{}\"").problem(422)).contains("encoded twice");
    }

    @Test
    void aBodyIsLimitedInSizeEvenWhenChunked() {
        String largest = "{}" + " ".repeat((1 << 20) - 2);
        byte[] tooLarge = (largest + " ").getBytes(StandardCharsets.UTF_8);

        api.post(ROUTE, largest).expect(202);
        assertThat(api.send("POST", ROUTE, BodyPublishers.ofByteArray(tooLarge)).problem(413))
                .contains("umbra.limits.json-bytes");
        api.send("POST", ROUTE, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLarge)))
                .problem(413);
    }

    @Test
    void aBodyIsLimitedInDepth() {
        api.post(ROUTE, "{\"x\":" + "[".repeat(31) + "]".repeat(31) + "}").problem(422);
        assertThat(api.post(ROUTE, "{\"x\":" + "[".repeat(32) + "]".repeat(32) + "}")
                        .problem(400))
                .contains("umbra.limits.json-depth");
    }

    @Test
    void textIsShortAndIsRepeatedOnOneLine() {
        String label = "{\"label\": \"%s\"}";
        api.post(ROUTE, label.formatted("x".repeat(1000))).expect(202);
        assertThat(api.post(ROUTE, label.formatted("x".repeat(1001))).problem(422))
                .contains("longer than 1000");
        assertThat(api.post(ROUTE, "{\"action\": \"a\\r\\nERROR \\u001b[2J\\u202e\"}")
                        .problem(422))
                .contains("a\\u000d\\u000aERROR \\u001b[2J\\u202e");
    }

    @Test
    void aQueryIsCheckedLikeABody() {
        api.get("/v1/jobs?limit=1e+1").expect(200);
        assertThat(api.get("/v1/jobs?limit=NaN&staus=queued&kind=sample&kind=sample")
                        .faults())
                .hasEntrySatisfying("/limit", detail -> assertThat(detail).contains("not finite"))
                .hasEntrySatisfying("/staus", detail -> assertThat(detail).contains("the nearest is \"status\""))
                .hasEntrySatisfying("/kind", detail -> assertThat(detail).contains("more than once"));
    }

    private static JsonNode request(ApiResponse response) {
        return response.expect(202).json().path("request");
    }
}
