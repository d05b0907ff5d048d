package umbra.renders;

import java.util.function.DoubleUnaryOperator;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.jobs.JobContext;

/** Lends a job's threads to the engine. */
public final class JobWorkers {
    private JobWorkers() {}

    /** The operator turns the engine's progress into the job's. */
    public static Workers of(JobContext context, DoubleUnaryOperator jobProgress) {
        return new Workers(context.executor(), context.parallelism(), new Progress() {
            @Override
            public void report(double fraction) {
                context.progress(jobProgress.applyAsDouble(fraction));
            }

            @Override
            public void checkCancelled() {
                context.throwIfCancelled();
            }
        });
    }
}
