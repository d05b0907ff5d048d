package umbra.web.tomcat;

import org.apache.coyote.http11.Http11NioProtocol;

/**
 * HTTP/1.1 with small buffers. With Tomcat's own, an open event stream takes 113 KB of the heap, and the limit of 2,000
 * would not be reached in 256 MB.
 */
public final class SmallBufferProtocol extends Http11NioProtocol {

    /** A connection's share of the heap: what it takes, and some over for all else. */
    private static final long BYTES_A_CONNECTION = 100 * 1024;

    public SmallBufferProtocol() {
        setMaxHttpResponseHeaderSize(4096);
        setProperty("socket.appReadBufSize", "4096");
        setProperty("socket.directBuffer", "true");
    }

    /** Connections beyond what the heap can hold wait outside. */
    @Override
    public void setMaxConnections(int connections) {
        super.setMaxConnections((int) Math.min(connections, Runtime.getRuntime().maxMemory() / BYTES_A_CONNECTION));
    }

    /** Of a response, which has one buffer of so many bytes and another of so many characters. */
    @Override
    public int getDesiredBufferSize() {
        return 2048;
    }
}
