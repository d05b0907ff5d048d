package umbra.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes TCP connections on to one of the test servers, and can cut them, so that the server seems unavailable. */
public final class TcpProxy implements AutoCloseable {
    private final String url;
    private final URI server;
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean cut;

    public TcpProxy(String url) throws IOException {
        this.url = url;
        server = URI.create(url.replaceFirst("^jdbc:", ""));
        threads.execute(this::accept);
    }

    /** The server's URL, by way of this relay. */
    public String url() {
        return url.replace(server.getAuthority(), "127.0.0.1:" + listener.getLocalPort());
    }

    public void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        threads.shutdown();
    }

    private void accept() {
        try {
            while (true) {
                Socket caller = listener.accept();
                sockets.add(caller);
                if (cut) {
                    caller.close();
                } else {
                    Socket target = new Socket(server.getHost(), server.getPort());
                    threads.execute(() -> pass(caller, target));
                    threads.execute(() -> pass(target, caller));
                }
            }
        } catch (IOException closed) {
            sockets.clear();
        }
    }

    private void pass(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException hungUp) {
            sockets.remove(from);
        }
    }
}
