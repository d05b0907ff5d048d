package umbra.storage;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;

/** What is away for the time being, so that the same call may work later. */
public enum Outage {
    DATABASE,
    FILES;

    /** PostgreSQL's states for a lost connection, a shutdown, a transaction that it ended, and a standby. */
    private static final Pattern STATES = Pattern.compile("08...|57P0.|53300|25P03|25006|40001|40P01");

    /** The outage that caused this, if one did. */
    public static Optional<Outage> behind(@Nullable Throwable thrown) {
        if (thrown == null) {
            return Optional.empty();
        }
        if (thrown instanceof StoreAwayException) {
            return Optional.of(FILES);
        }
        if (thrown instanceof SQLTransientConnectionException
                || (thrown instanceof SQLException sql
                        && STATES.matcher(String.valueOf(sql.getSQLState())).matches())) {
            return Optional.of(DATABASE);
        }
        // A rollback on a lost connection fails too, and hides the cause.
        Throwable hidden =
                thrown instanceof TransactionSystemException rollback ? rollback.getApplicationException() : null;
        return behind(hidden).or(() -> behind(thrown.getCause()));
    }
}
