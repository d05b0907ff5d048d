package umbra.storage;

import org.jspecify.annotations.Nullable;

/** The bucket or the folder cannot be used for now. It is unchecked, so that nobody takes it for a missing file. */
public final class StoreUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
