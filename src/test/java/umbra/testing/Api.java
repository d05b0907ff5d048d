package umbra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/** A client of one running service. It checks every response against that service's OpenAPI document. */
public final class Api {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final int port;
    private final String key;
    private final Supplier<Contract> contract;

    public Api(int port) {
        this.port = port;
        this.key = null;
        this.contract = SingletonSupplier.of(
                () -> new Contract(exchange(request("/v3/api-docs")).expect(200).json()));
    }

    private Api(Api other, String key) {
        this.port = other.port;
        this.key = key;
        this.contract = other.contract;
    }

    /** A client of the same service that sends this key or token. */
    public Api as(String key) {
        return new Api(this, key);
    }

    public int port() {
        return port;
    }

    /** Headers are names and values in turn, here and below. */
    public ApiResponse get(String path, String... headers) {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    public ApiResponse post(String path, String body, String... headers) {
        return send("POST", path, BodyPublishers.ofString(body), headers);
    }

    public ApiResponse delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public ApiResponse send(String method, String path, BodyPublisher body, String... headers) {
        ApiResponse response = exchange(request(path, headers).method(method, body));
        contract.get().check(method, response);
        return response;
    }

    /** Submits a job, and gives its address. */
    public String submit(String path, String body) {
        return post(path, body).expect(202).header("Location");
    }

    /** The job at this address, once it has ended or a minute has passed. */
    public JsonNode ended(String job) {
        return get(job, "Prefer", "wait=60").expect(200).json();
    }

    /** Submits a job, waits, asserts that it succeeded, and gives it. */
    public JsonNode run(String path, String body) {
        JsonNode job = post(path, body, "Prefer", "wait=60").expect(200).json();
        assertThat(job.path("status").asString()).as(job::toString).isEqualTo("succeeded");
        return job;
    }

    /** As {@link #run}, for timing: it leaves out the check against the OpenAPI document, which the service must first make. */
    public JsonNode runUnchecked(String path, String body) {
        ApiResponse response = exchange(request(path, "Prefer", "wait=60").POST(BodyPublishers.ofString(body)));
        JsonNode job = response.expect(200).json();
        assertThat(job.path("status").asString()).isEqualTo("succeeded");
        return job;
    }

    /** As {@link #send}, for timing. */
    public ApiResponse unchecked(String method, String path, String body, String... headers) {
        return exchange(request(path, headers).method(method, BodyPublishers.ofString(body)));
    }

    /** A file of a job, checked against the size and the SHA-256 that the job states. */
    public byte[] file(JsonNode job, String name) {
        JsonNode file = job.path("files").required(name);
        byte[] bytes = get(file.path("href").asString()).expect(200).bytes();
        assertThat(bytes.length).isEqualTo(file.path("bytes").asInt());
        assertThat(sha256(bytes)).isEqualTo(file.path("sha256").asString());
        return bytes;
    }

    /** Asks for liveness or readiness, whose failure is no problem of the API. */
    public ApiResponse probe(String name) {
        return exchange(request("/actuator/health/" + name));
    }

    /** The sum of a Prometheus metric over its labels. */
    public double metric(String name) {
        List<String> series = exchange(request("/actuator/prometheus"))
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .toList();
        assertThat(series).as(name).isNotEmpty();
        return series.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Opens a stream, and gives its lines as they come. */
    public HttpResponse<Stream<String>> lines(String path) {
        return HTTP.sendAsync(request(path).build(), BodyHandlers.ofLines()).join();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2));
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static ApiResponse exchange(HttpRequest.Builder request) {
        try {
            return new ApiResponse(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
