package umbra.storage;

import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import umbra.storage.files.Bucket;

/** Recognises the many ways in which a full disk is reported. */
public final class FullDisk {
    private static final Pattern MESSAGE = Pattern.compile("(?i)no space left|not enough space|quota exceeded");
    private static final String POSTGRES_STATE = "53100";

    private FullDisk() {}

    public static boolean caused(@Nullable Throwable thrown) {
        if (thrown == null) {
            return false;
        }
        if (thrown instanceof SQLiteException sqlite) {
            return sqlite.getResultCode() == SQLiteErrorCode.SQLITE_FULL
                    || sqlite.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE;
        }
        if (Bucket.isFull(thrown) || (thrown instanceof SQLException sql && POSTGRES_STATE.equals(sql.getSQLState()))) {
            return true;
        }
        return (thrown instanceof IOException
                        && MESSAGE.matcher(String.valueOf(thrown.getMessage())).find())
                || caused(thrown.getCause());
    }
}
