package umbra.gpu;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import umbra.engine.Progress;
import umbra.engine.formula.Accelerator;
import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;
import umbra.engine.formula.Program;
import umbra.engine.formula.Runner;

/** Runs programs on an OpenCL device. After its first failure it leaves all work to the CPU. */
final class OpenClAccelerator implements Accelerator, AutoCloseable {

    /** For a tile's rays that is a third of a billion operations: far too few to trip a display's watchdog. */
    private static final int STEPS_PER_LAUNCH = 32;

    private static final Logger log = LoggerFactory.getLogger(OpenClAccelerator.class);

    private final Device device;
    private final OpenClContext context;
    private final AtomicBoolean working = new AtomicBoolean(true);

    /** @throws OpenClException if the device cannot run a program */
    OpenClAccelerator(Device device) {
        this.device = device;
        context = new OpenClContext(device);
        // A first small program shows that the device works, and lets its compiler start while the service is idle.
        LaneState state = new LaneState();
        Expr running = state.variable();
        state.set(running, Expr.ZERO);
        Program trial = state.compile(running);
        run(trial, new KernelSource(trial), new float[] {1}, 1, Progress.NONE);
    }

    @Override
    public boolean isWorking() {
        return working.get();
    }

    @Override
    public Runner runner(Program program, Runner fallback) {
        KernelSource source = new KernelSource(program);
        return (states, count, progress) -> {
            if (count > 0 && isWorking()) {
                try {
                    run(program, source, states, count, progress);
                    return;
                } catch (OpenClException e) {
                    if (working.getAndSet(false)) {
                        log.warn("{} has failed, so plasmas run on the CPU from now on: {}", device, e.getMessage());
                    }
                }
            }
            fallback.run(states, count, progress);
        };
    }

    /** It changes the states only once all has gone well. */
    private void run(Program program, KernelSource source, float[] states, int count, Progress progress) {
        int length = count * program.variables();
        try (DeviceBatch batch = context.upload(source, Arrays.copyOf(states, length), count)) {
            IntSummaryStatistics steps;
            do {
                steps = Arrays.stream(batch.advance(STEPS_PER_LAUNCH)).summaryStatistics();
                progress.spend((double) steps.getSum() * program.secondsPerStep());
            } while (steps.getMax() == STEPS_PER_LAUNCH);
            System.arraycopy(batch.download(), 0, states, 0, length);
        } finally {
            SignalHandlers.ORIGINAL.restore();
        }
    }

    @Override
    public void close() {
        working.set(false);
        context.close();
    }
}
