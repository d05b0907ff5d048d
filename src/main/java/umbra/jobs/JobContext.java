package umbra.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import umbra.web.validation.Warning;

/** What a running job has to work with. Any thread may call it. */
public interface JobContext {
    /** The threads that jobs share. They begin this job's tasks in order. */
    Executor executor();

    /** How many tasks the executor runs at once. */
    int parallelism();

    /** Reports the part that is done, from 0 to 1. It is cheap, and a value below an earlier one is ignored. */
    void progress(double fraction);

    /** Whether the job should stop. It is cheap. The thread that runs the job is interrupted as well. */
    boolean isCancelled();

    /** Call it every few milliseconds, with no lock held: a task of the executor also pauses here for other jobs. */
    void throwIfCancelled();

    /** Opens a result file, buffered. The job must close it, and callers see it only once the job has succeeded. */
    OutputStream create(ResultFile file) throws IOException;

    /** Whether anyone will read those files. If not, the work that only they need can be left out. */
    default boolean keepsFiles() {
        return true;
    }

    /** A folder of this job's own, which is removed when the job ends. */
    Path scratch();

    void warn(Warning warning);
}
