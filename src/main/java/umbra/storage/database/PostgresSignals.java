package umbra.storage.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import umbra.concurrent.ThreadPools;

/** Carries signals to other nodes by LISTEN and NOTIFY. A payload is a line with the sender, then one for each signal. */
final class PostgresSignals extends Signals implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(PostgresSignals.class);

    /** A payload holds 8,000 bytes. */
    private static final int MAX_IN_A_PAYLOAD = 100;

    private static final int MAX_WAITING = 10_000;
    private static final int QUIET_MILLIS = 2_000;
    private static final int RECONNECT_MILLIS = 500;

    private final String node = UUID.randomUUID().toString();
    private final HikariDataSource pool;
    private final BlockingQueue<String> outbox = new LinkedBlockingQueue<>(MAX_WAITING);
    private final ExecutorService threads = ThreadPools.pool("signals", 2).getThreadPoolExecutor();
    private boolean unavailable;

    PostgresSignals(HikariDataSource pool) {
        this.pool = pool;
        threads.execute(() -> untilClosed(this::sendWaiting));
        threads.execute(() -> untilClosed(this::receive));
    }

    @Override
    public void send(String topic, String message) {
        deliver(topic, message);
        if (!outbox.offer(topic + " " + message)) {
            log.debug("A signal is dropped, because too many wait");
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void sendWaiting() throws InterruptedException {
        List<String> lines = new ArrayList<>(List.of(node, outbox.take()));
        outbox.drainTo(lines, MAX_IN_A_PAYLOAD);
        try {
            JdbcClient.create(pool)
                    .sql("select pg_notify('umbra', ?)")
                    .param(String.join("\n", lines.stream().distinct().toList()))
                    .query()
                    .listOfRows();
        } catch (DataAccessException e) {
            log.debug("Signals are lost", e);
        }
    }

    private void receive() throws InterruptedException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("listen umbra");
            if (unavailable) {
                log.info("The database is back");
                unavailable = false;
            }
            while (!threads.isShutdown()) {
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
                for (PGNotification notification : received) {
                    deliverPayload(notification.getParameter());
                }
                if (received.length == 0) {
                    // A server that has vanished is as quiet as one with nothing to say.
                    statement.execute("select 1");
                }
            }
        } catch (SQLException e) {
            if (!unavailable) {
                log.warn("The database is unavailable: {}", e.getMessage());
                unavailable = true;
            }
            Thread.sleep(RECONNECT_MILLIS);
        }
    }

    private void deliverPayload(String payload) {
        if (!payload.startsWith(node)) {
            payload.lines()
                    .map(line -> line.split(" ", 2))
                    .filter(words -> words.length == 2)
                    .forEach(words -> deliver(words[0], words[1]));
        }
    }

    /** A connection outside the pool, since it is never given back. */
    private Connection connect() throws SQLException {
        DriverManagerDataSource source = new DriverManagerDataSource(pool.getJdbcUrl(), pool.getDataSourceProperties());
        return source.getConnection(pool.getUsername(), pool.getPassword());
    }

    private interface Round {
        void run() throws InterruptedException;
    }

    private void untilClosed(Round round) {
        while (!threads.isShutdown()) {
            try {
                round.run();
            } catch (InterruptedException closed) {
                return;
            } catch (RuntimeException | OutOfMemoryError e) {
                log.warn("A signal failed", e);
            }
        }
    }
}
