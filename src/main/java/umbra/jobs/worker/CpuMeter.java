package umbra.jobs.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashSet;
import java.util.Set;

/** Adds up the CPU time of the threads that work for one job, those still at work included. */
final class CpuMeter {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Set<Long> working = new HashSet<>();
    private long nanos;

    synchronized void enter() {
        working.add(Thread.currentThread().getId());
        nanos -= THREADS.getCurrentThreadCpuTime();
    }

    synchronized void exit() {
        working.remove(Thread.currentThread().getId());
        nanos += THREADS.getCurrentThreadCpuTime();
    }

    synchronized double seconds() {
        return (nanos + working.stream().mapToLong(THREADS::getThreadCpuTime).sum()) / 1e9;
    }
}
