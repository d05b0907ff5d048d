package umbra.renders;

import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.scene.Scene;
import umbra.jobs.JobContext;

/** Lends a job's threads to the engine. */
public final class JobWorkers {
    private JobWorkers() {}

    /** For tracing a scene. The operator turns the engine's progress into the job's. */
    public static Workers forScene(Scene scene, JobContext context, DoubleUnaryOperator jobProgress) {
        // A tile by one of the paper's methods can take minutes, and would hold up every other job's tiles.
        return !(scene.method() instanceof umbra.engine.scene.TraceMethod.Reference)
                ? shared(context, jobProgress)
                : on(SideThreads.pool("method", context.parallelism()), context, jobProgress);
    }

    /** For short tasks. */
    static Workers shared(JobContext context, DoubleUnaryOperator jobProgress) {
        return on(context.executor(), context, jobProgress);
    }

    private static Workers on(Executor executor, JobContext context, DoubleUnaryOperator jobProgress) {
        return new Workers(executor, context.parallelism(), new Progress() {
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
