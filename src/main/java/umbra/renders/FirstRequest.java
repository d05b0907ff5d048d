package umbra.renders;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Asks the service itself for a tiny preview before it reports that it is ready. The first request loads some hundreds
 * of classes, which takes half as long as a picture. Even a refusal, as for want of a key, loads most of them.
 */
@Component
@ConditionalOnBooleanProperty(name = "umbra.warm-up", matchIfMissing = true)
final class FirstRequest implements ApplicationRunner {
    private static final Logger log = LoggerFactory.getLogger(FirstRequest.class);

    private static final int PATIENCE_MILLIS = 2000;
    private static final String BODY = "{\"blackHole\": {\"spin\": 0.5}, \"image\": {\"width\": 8, \"height\": 8}}";
    private static final String REQUEST = "POST /v1/previews HTTP/1.1\r\nHost: localhost\r\nAccept: image/png\r\n"
            + "Connection: close\r\nContent-Length: " + BODY.length() + "\r\n\r\n" + BODY;

    private final Environment settings;

    FirstRequest(Environment settings) {
        this.settings = settings;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(ownAddress(), PATIENCE_MILLIS);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.getOutputStream().write(REQUEST.getBytes(StandardCharsets.US_ASCII));
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            log.debug("The service did not answer itself", e);
        }
    }

    private InetSocketAddress ownAddress() throws IOException {
        InetAddress bound = InetAddress.getByName(settings.getProperty("server.address"));
        return new InetSocketAddress(
                bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound,
                settings.getRequiredProperty("local.server.port", Integer.class));
    }
}
