package umbra.storage;

import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import software.amazon.awssdk.services.s3.model.S3Exception;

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
        if ((thrown instanceof S3Exception s3 && s3.statusCode() == HttpStatus.INSUFFICIENT_STORAGE.value())
                || (thrown instanceof SQLException sql && POSTGRES_STATE.equals(sql.getSQLState()))) {
            return true;
        }
        return (thrown instanceof IOException
                        && MESSAGE.matcher(String.valueOf(thrown.getMessage())).find())
                || caused(thrown.getCause());
    }
}
