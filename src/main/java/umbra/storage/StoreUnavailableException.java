package umbra.storage;

import org.jspecify.annotations.Nullable;

/** The bucket or the folder cannot be used for now. It is unchecked, so that nobody takes it for a missing file. */
public class StoreUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The store is up but refuses a request, so waiting is unlikely to help. Callers may see the message. */
    public static final class Refused extends StoreUnavailableException {
        private static final long serialVersionUID = 1;

        public Refused(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
