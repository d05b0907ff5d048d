package umbra.storage.database;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs SQL. On SQLite, reads have connections of their own, so that they never wait behind writes. */
public final class Database {
    private final DataSource writer;
    private final JdbcClient writes;
    private final JdbcClient reads;
    private final TransactionTemplate transactions;
    private final boolean shared;

    public Database(DataSource writer, DataSource reader, boolean shared) {
        this.shared = shared;
        this.writer = writer;
        this.writes = JdbcClient.create(writer);
        this.reads = JdbcClient.create(reader);
        this.transactions = new TransactionTemplate(new TransactionManager(writer));
    }

    /** A query, which sees the writes of the transaction that it runs in. */
    public JdbcClient.StatementSpec read(String sql) {
        return (TransactionSynchronizationManager.isActualTransactionActive() ? writes : reads).sql(sql);
    }

    public JdbcClient.StatementSpec write(String sql) {
        return writes.sql(sql);
    }

    /** Does all of the work or none. When this returns, the work is on disk. */
    public <T> T transaction(Supplier<T> work) {
        return Objects.requireNonNull(transactions.execute(status -> work.get()));
    }

    /** Has the transactions that take this lock run one at a time, as all do on SQLite. */
    public void lock(String name) {
        if (shared) {
            write("select pg_advisory_xact_lock(?)")
                    .param((long) name.hashCode())
                    .query()
                    .listOfRows();
        }
    }

    /** Whether other nodes may use it too. */
    public boolean isShared() {
        return shared;
    }

    /** Whether it is a server that has been up for less than this time. */
    public boolean startedWithin(Duration time) {
        return shared
                && read("select extract(epoch from now() - pg_postmaster_start_time()) * 1000 < ?")
                        .param(time.toMillis())
                        .query(Boolean.class)
                        .single();
    }

    /** For a library whose writes are to join the transaction that they run in. */
    public DataSource dataSource() {
        return new TransactionAwareDataSourceProxy(writer);
    }
}
