package umbra.jobs.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.web.validation.Warning;

/** For a part that is done again while the job is joined. Its files and progress are not the job's. */
record RemadePartContext(JobContext job, ResultFiles files, Path scratch) implements JobContext {
    @Override
    public Executor executor() {
        return job.executor();
    }

    @Override
    public int parallelism() {
        return job.parallelism();
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public boolean isCancelled() {
        return job.isCancelled();
    }

    @Override
    public void throwIfCancelled() {
        job.throwIfCancelled();
    }

    @Override
    public OutputStream create(ResultFile file) throws IOException {
        return files.create(file);
    }

    @Override
    public void warn(Warning warning) {
        job.warn(warning);
    }
}
