package umbra.storage.files;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.function.ToIntFunction;
import umbra.storage.StorageSettings;

/** An empty S3 bucket on loopback, which responds to each method with the status that a test chooses. */
final class MockBucket implements AutoCloseable {
    volatile ToIntFunction<String> statusByMethod = method -> 200;
    volatile String lastAuthorization;

    private final HttpServer server;

    MockBucket() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::respond);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    StorageSettings.S3 settings(String region) {
        return new StorageSettings.S3("umbra", url(), region, "key", "secret");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void respond(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            lastAuthorization = exchange.getRequestHeaders().getFirst("Authorization");
            String method = exchange.getRequestMethod();
            int status = statusByMethod.applyAsInt(method);
            exchange.getResponseHeaders().add("x-amz-bucket-region", "eu-north-1");
            if (method.equals("HEAD") || (status == 200 && !method.equals("GET"))) {
                exchange.sendResponseHeaders(status, -1);
                return;
            }
            String body = status == 200
                    ? "<ListBucketResult/>"
                    : "<Error><Code>Code" + status + "</Code><Message>For the operator</Message></Error>";
            exchange.sendResponseHeaders(status, body.length());
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        }
    }
}
