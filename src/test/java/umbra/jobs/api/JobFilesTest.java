package umbra.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.sample.Samples;
import umbra.testing.Api;
import umbra.testing.ApiResponse;

class JobFilesTest {
    private final Api api = Samples.server().api();
    private final JsonNode file = api.run(Samples.ROUTE, "{\"seed\": 5}").at("/files/image.png");
    private final String href = file.path("href").asString();
    private final String etag = '"' + file.path("sha256").asString() + '"';
    private final byte[] bytes = Samples.bytes(5, 1000);

    @AfterEach
    void deleteJobs() {
        Samples.deleteAllJobs(api);
    }

    @Test
    void aFileCanBeCached() {
        ApiResponse response = api.get(href, "Accept", "application/json").expect(200);

        assertThat(response.bytes()).isEqualTo(bytes);
        assertThat(response.header("Content-Type")).isEqualTo("image/png");
        assertThat(response.header("ETag")).isEqualTo(etag);
        assertThat(response.header("Cache-Control")).matches("max-age=259\\d{4}, private, immutable");
        assertThat(api.get(href, "If-None-Match", etag).expect(304).bytes()).isEmpty();
        assertThat(api.send("HEAD", href, BodyPublishers.noBody()).header("Content-Length"))
                .isEqualTo("1000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        If-None-Match | *           | 304
        If-None-Match | "a", W/ETAG | 304
        If-None-Match | "a"         | 200
        If-Match      | *           | 200
        If-Match      | "a", ETAG   | 200
        If-Match      | "a"         | 412
        If-Match      | W/ETAG      | 412
        """)
    void aPreconditionIsEvaluated(String header, String value, int status) {
        String[] condition = {header, value.replace("ETAG", etag)};

        api.get(href, condition).expect(status);
        assertThat(api.unchecked("HEAD", href, "", condition).status()).isEqualTo(status);
        api.get(href, condition[0], condition[1], "Range", "bytes=0-9").expect(status == 200 ? 206 : status);
    }

    @Test
    void aDownloadCanBeResumed() {
        ApiResponse part =
                api.get(href, "Range", "bytes=900-", "If-Range", etag).expect(206);

        assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(bytes, 900, 1000));
        assertThat(part.header("Content-Range")).isEqualTo("bytes 900-999/1000");
        assertThat(api.get(href, "Range", "bytes=900-", "If-Range", "\"another\"")
                        .expect(200)
                        .bytes())
                .isEqualTo(bytes);
    }

    @Test
    void aRangePastTheEndIsAProblem() {
        ApiResponse response = api.get(href, "Range", "bytes=1000-");

        assertThat(response.problem(416)).contains("1000 bytes");
        assertThat(response.header("Content-Range")).isEqualTo("bytes */1000");
    }

    @Test
    void anUnknownNameListsTheFiles() {
        assertThat(api.get(href.replace("image.png", "image.jpg")).problem(404)).contains("image.png", "note.txt");
    }
}
