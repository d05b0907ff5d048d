package umbra.storage;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is unavailable for the time being, so that the same call may work later. */
public enum Outage {
    DATABASE,
    FILES;

    /** PostgreSQL's states for a lost connection, a shutdown, a transaction that it ended, and a standby. */
    private static final Pattern STATES = Pattern.compile("08...|57P0.|53300|25P03|25006|40001|40P01");

    /** What the pool says, with no state, of a connection that it has found broken. */
    private static final String EVICTED = "Connection is closed";

    /** The outage that caused this, if one did. */
    public static Optional<Outage> causing(@Nullable Throwable thrown) {
        if (thrown == null) {
            return Optional.empty();
        }
        if (thrown instanceof StoreUnavailableException) {
            return Optional.of(FILES);
        }
        return thrown instanceof SQLException sql && isTransient(sql)
                ? Optional.of(DATABASE)
                : causing(thrown.getCause());
    }

    private static boolean isTransient(SQLException sql) {
        return sql instanceof SQLTransientConnectionException
                || STATES.matcher(String.valueOf(sql.getSQLState())).matches()
                || EVICTED.equals(sql.getMessage());
    }
}
