package umbra.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import umbra.web.validation.Warning;

/** What a running job has to work with. Any thread may call it. */
public interface JobContext {
    /** The threads that jobs share, first come first served. Keep few tasks in it, and short ones. */
    Executor executor();

    /** How many tasks the executor runs at once. */
    int parallelism();

    /** Reports the part that is done, from 0 to 1. It is cheap, and a value below an earlier one is ignored. */
    void progress(double fraction);

    /** Whether the job should stop. It is cheap. The thread that runs the job is interrupted as well. */
    boolean isCancelled();

    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Opens a result file, buffered. The job must close it, and callers see it only once the job has succeeded. */
    OutputStream create(ResultFile file) throws IOException;

    /** A folder of this job's own, which is removed when the job ends. */
    Path scratch();

    void warn(Warning warning);
}
