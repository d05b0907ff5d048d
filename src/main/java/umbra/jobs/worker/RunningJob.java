package umbra.jobs.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.jobs.SizeClass;
import umbra.jobs.store.Attempt;
import umbra.web.validation.Warning;

/** One attempt at a job or a part, while its kind is at work. */
final class RunningJob implements JobContext {
    private final Attempt attempt;
    private final SizeClass lane;
    private final ComputeShare compute;
    private final CpuMeter cpu = new CpuMeter();
    private final int parallelism;
    private final ResultFiles files;
    private final Path scratch;
    private final long startNanos = System.nanoTime();
    private final DoubleAccumulator progress = new DoubleAccumulator(Math::max, 0);
    private final Set<Warning> warnings;
    private double reportedProgress;
    private @Nullable Thread worker;
    private volatile @Nullable RuntimeException stopCause;

    RunningJob(Attempt attempt, SizeClass lane, Lanes lanes, ResultFiles files, Path scratch) {
        this.attempt = attempt;
        this.lane = lane;
        this.compute = lanes.newShare(lane);
        this.parallelism = lanes.parallelism();
        this.files = files;
        this.scratch = scratch;
        this.warnings = new LinkedHashSet<>(attempt.row().job().warnings());
    }

    @Override
    public Executor executor() {
        return task -> compute.execute(() -> {
            cpu.enter();
            JobMetrics.tagLogs(attempt.item());
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                // Nothing else would hear of it, and the job might wait for this task for ever.
                stop(new CompletionException(e));
            } finally {
                MDC.clear();
                cpu.exit();
            }
        });
    }

    @Override
    public int parallelism() {
        return parallelism;
    }

    @Override
    public void progress(double fraction) {
        if (fraction > 0) {
            progress.accumulate(Math.min(fraction, 1));
        }
    }

    @Override
    public boolean isCancelled() {
        return stopCause != null;
    }

    @Override
    public void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
        compute.pauseIfDue();
    }

    @Override
    public OutputStream create(ResultFile file) throws IOException {
        return files.create(file);
    }

    @Override
    public Path scratch() {
        return scratch;
    }

    @Override
    public synchronized void warn(Warning warning) {
        warnings.add(warning);
    }

    Attempt attempt() {
        return attempt;
    }

    SizeClass lane() {
        return lane;
    }

    ComputeShare compute() {
        return compute;
    }

    double coreSeconds() {
        return cpu.seconds();
    }

    long startNanos() {
        return startNanos;
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    synchronized List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The progress, in thousandths, if it has moved since this was last called. */
    synchronized OptionalDouble takeNewProgress() {
        double now = Math.floor(progress.get() * 1000) / 1000;
        if (now <= reportedProgress) {
            return OptionalDouble.empty();
        }
        reportedProgress = now;
        return OptionalDouble.of(now);
    }

    /** Does the work on this thread. If the job is stopped meanwhile, this throws the reason, whatever the work did. */
    <R> R call(Callable<R> work) throws Exception {
        setWorker(Thread.currentThread());
        cpu.enter();
        try {
            throwIfStopped();
            R result = work.call();
            throwIfStopped();
            return result;
        } catch (Exception e) {
            throwIfStopped();
            throw e;
        } finally {
            cpu.exit();
            setWorker(null);
            // An interrupt was meant for the work, and would break the writes that follow it.
            Thread.interrupted();
            // Stops the tasks that a failure left running.
            cancel();
        }
    }

    void cancel() {
        stop(new CancellationException());
    }

    synchronized void stop(RuntimeException cause) {
        if (stopCause == null) {
            stopCause = cause;
            if (worker != null) {
                worker.interrupt();
            }
        }
    }

    private synchronized void setWorker(@Nullable Thread thread) {
        worker = thread;
    }

    private void throwIfStopped() {
        RuntimeException cause = stopCause;
        if (cause != null) {
            throw cause;
        }
    }
}
