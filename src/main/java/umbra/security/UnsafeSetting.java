package umbra.security;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Stops the start. Spring's own reports of a wrong setting repeat its value, which here may be a key. */
final class UnsafeSetting extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String advice;

    UnsafeSetting(String error, String advice) {
        super(error);
        this.advice = advice;
    }

    /** Tells the operator in place of a stack trace. */
    static final class Report extends AbstractFailureAnalyzer<UnsafeSetting> {
        @Override
        protected FailureAnalysis analyze(Throwable failure, UnsafeSetting cause) {
            return new FailureAnalysis(cause.getMessage(), cause.advice, cause);
        }
    }
}
