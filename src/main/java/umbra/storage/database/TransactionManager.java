package umbra.storage.database;

import javax.sql.DataSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.DefaultTransactionStatus;

/**
 * Throws what ended a transaction, even if its rollback fails too. That happens when the database has rolled back by
 * itself, on a full disk or a lost connection, and callers must know which it was.
 */
final class TransactionManager extends JdbcTransactionManager {
    private static final long serialVersionUID = 1;

    TransactionManager(DataSource dataSource) {
        super(dataSource);
    }

    @Override
    protected void doRollback(DefaultTransactionStatus status) {
        try {
            super.doRollback(status);
        } catch (TransactionException | DataAccessException e) {
            logger.debug("The rollback failed", e);
        }
    }
}
