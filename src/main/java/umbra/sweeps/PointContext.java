package umbra.sweeps;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.web.validation.Warning;

/**
 * What one point has to work with. It keeps no files.
 *
 * @param onProgress takes the part of this point that is done
 */
record PointContext(JobContext job, Executor executor, int parallelism, DoubleConsumer onProgress)
        implements JobContext {

    /** For a point that has all of the job's threads. */
    static PointContext onAllThreads(JobContext job, DoubleConsumer progress) {
        return new PointContext(job, job.executor(), job.parallelism(), progress);
    }

    /** For a point that is itself a task of the job's executor. */
    static PointContext onThisThread(JobContext job) {
        return new PointContext(job, Runnable::run, 1, fraction -> {});
    }

    @Override
    public void progress(double fraction) {
        onProgress.accept(fraction);
    }

    @Override
    public boolean isCancelled() {
        return job.isCancelled();
    }

    @Override
    public void throwIfCancelled() {
        job.throwIfCancelled();
    }

    @Override
    public OutputStream create(ResultFile file) {
        return OutputStream.nullOutputStream();
    }

    @Override
    public boolean keepsFiles() {
        return false;
    }

    @Override
    public Path scratch() {
        return job.scratch();
    }

    /** Without its own words, which would make a warning for each point. */
    @Override
    public void warn(Warning warning) {
        job.warn(new Warning(
                warning.code(),
                "/render" + warning.pointer(),
                "some points have this warning; render one alone for the details"));
    }
}
