package umbra.storage;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Says in two lines, not in a stack trace, why the service cannot start on its data folder. */
final class DataDirectoryFailure extends AbstractFailureAnalyzer<DataDirectory.UnusableException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, DataDirectory.UnusableException cause) {
        return new FailureAnalysis(
                cause.getMessage(), "Free that folder, or name another with --umbra.data-dir=FOLDER.", cause);
    }
}
