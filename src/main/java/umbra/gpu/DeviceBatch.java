package umbra.gpu;

import static umbra.gpu.OpenClException.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;

/** Some lanes' states on a device, with a queue of their own. It serves one thread. */
final class DeviceBatch implements AutoCloseable {

    /** The lanes of a work-group. Left to choose, some drivers compile anew for each size of batch. */
    private static final int GROUP = 64;

    private final Deque<Runnable> releases = new ArrayDeque<>();
    private final long context;
    private final long queue;
    private final long kernel;
    private final long states;
    private final long taken;
    private final int[] steps;
    private final int stateFloats;

    DeviceBatch(long context, long device, long program, float[] numbers, float[] first, int count) {
        this.context = context;
        steps = new int[count];
        stateFloats = first.length;
        try {
            queue = own(
                    OpenClException.create(
                            "clCreateCommandQueue", status -> CL10.clCreateCommandQueue(context, device, 0, status)),
                    CL10::clReleaseCommandQueue);
            kernel = own(
                    OpenClException.create(
                            "clCreateKernel", status -> CL10.clCreateKernel(program, KernelSource.NAME, status)),
                    CL10::clReleaseKernel);
            states = buffer(first.length);
            taken = buffer(count);
            long constants = buffer(numbers.length);
            check(CL10.clEnqueueWriteBuffer(queue, states, true, 0, first, null, null), "clEnqueueWriteBuffer");
            check(CL10.clEnqueueWriteBuffer(queue, constants, true, 0, numbers, null, null), "clEnqueueWriteBuffer");
            check(CL10.clSetKernelArg1p(kernel, 0, states), "clSetKernelArg");
            check(CL10.clSetKernelArg1p(kernel, 1, taken), "clSetKernelArg");
            check(CL10.clSetKernelArg1p(kernel, 2, constants), "clSetKernelArg");
            check(CL10.clSetKernelArg1i(kernel, 3, count), "clSetKernelArg");
        } catch (OpenClException e) {
            close();
            throw e;
        }
    }

    /** Lets each lane take up to so many steps, and gives how many each took. The array is good until the next call. */
    int[] advance(int most) {
        check(CL10.clSetKernelArg1i(kernel, 4, most), "clSetKernelArg");
        PointerBuffer lanes = BufferUtils.createPointerBuffer(1).put(0, (steps.length + GROUP - 1L) / GROUP * GROUP);
        PointerBuffer group = BufferUtils.createPointerBuffer(1).put(0, GROUP);
        check(CL10.clEnqueueNDRangeKernel(queue, kernel, 1, null, lanes, group, null, null), "clEnqueueNDRangeKernel");
        check(CL10.clFinish(queue), "clFinish");
        check(CL10.clEnqueueReadBuffer(queue, taken, true, 0, steps, null, null), "clEnqueueReadBuffer");
        return steps;
    }

    float[] download() {
        float[] last = new float[stateFloats];
        check(CL10.clEnqueueReadBuffer(queue, states, true, 0, last, null, null), "clEnqueueReadBuffer");
        return last;
    }

    /** For so many floats or ints. */
    private long buffer(int length) {
        long bytes = (long) Float.BYTES * length;
        return own(
                OpenClException.create(
                        "clCreateBuffer",
                        status -> CL10.clCreateBuffer(context, CL10.CL_MEM_READ_WRITE, bytes, status)),
                CL10::clReleaseMemObject);
    }

    private long own(long handle, LongConsumer release) {
        releases.push(() -> release.accept(handle));
        return handle;
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
    }
}
