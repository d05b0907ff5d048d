package umbra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One connection to the service, for what an HTTP client will not send: another Host, or half a body. */
public final class RawConnection implements AutoCloseable {
    private final Socket socket;

    /** Sends a request's line and headers, with the service's own Host unless one of them names another. */
    public RawConnection(int port, String line, String... headers) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        List<String> head = new ArrayList<>(List.of(headers));
        if (head.stream().noneMatch(header -> header.startsWith("Host:"))) {
            head.add("Host: 127.0.0.1:" + port);
        }
        send(line + " HTTP/1.1\r\n" + String.join("\r\n", head) + "\r\n\r\n");
    }

    /** The whole response to a request with no body. */
    public static String ask(int port, String line, String... headers) throws IOException {
        String[] closing = Arrays.copyOf(headers, headers.length + 1);
        closing[headers.length] = "Connection: close";
        try (RawConnection wire = new RawConnection(port, line, closing)) {
            return wire.rest();
        }
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void sendChunk(String text) throws IOException {
        send(Integer.toHexString(text.length()) + "\r\n" + text + "\r\n");
    }

    public boolean hasAnswer() throws IOException {
        return socket.getInputStream().available() > 0;
    }

    /** Reads up to the end of these words, and gives all that it read. */
    public String readThrough(String words) throws IOException {
        StringBuilder read = new StringBuilder();
        while (read.indexOf(words, Math.max(0, read.length() - words.length())) < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("%s after %s", words, read).isNotNegative();
            read.append((char) next);
        }
        return read.toString();
    }

    /** All that comes until the service hangs up. */
    public String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
