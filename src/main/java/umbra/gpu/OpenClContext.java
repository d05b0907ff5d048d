package umbra.gpu;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryUtil;

/** A device that is in use, with the programs that were last compiled for it. Any thread may use it. */
final class OpenClContext implements AutoCloseable {

    private static final int MAX_PROGRAMS = 32;

    private final long device;
    private final long context;

    /** By their text, with the one that was used longest ago first. */
    private final Map<String, Long> programs = new LinkedHashMap<>(2 * MAX_PROGRAMS, 0.75f, true);

    private boolean closed;

    OpenClContext(Device device) {
        this.device = device.id();
        context = OpenClException.create(
                "clCreateContext", status -> CL10.clCreateContext(null, device.id(), null, 0, status));
    }

    /** Takes the states to the device. What the batch holds keeps this context alive until it is closed. */
    synchronized DeviceBatch upload(KernelSource source, float[] states, int count) {
        if (closed) {
            throw new OpenClException("the service is stopping");
        }
        long program = programs.computeIfAbsent(source.text(), this::compile);
        if (programs.size() > MAX_PROGRAMS) {
            Iterator<Long> eldest = programs.values().iterator();
            CL10.clReleaseProgram(eldest.next());
            eldest.remove();
        }
        return new DeviceBatch(context, device, program, source.numbers(), states, count);
    }

    private long compile(String text) {
        // The text is too long for LWJGL's stack, which would take a string.
        ByteBuffer bytes = MemoryUtil.memUTF8(text);
        long program;
        try {
            PointerBuffer texts = BufferUtils.createPointerBuffer(1).put(0, bytes);
            program = OpenClException.create(
                    "clCreateProgramWithSource",
                    status -> CL10.clCreateProgramWithSource(context, texts, null, status));
        } finally {
            MemoryUtil.memFree(bytes);
        }

        int built = CL10.clBuildProgram(program, device, "", null, 0);
        SignalHandlers.ORIGINAL.restore();
        if (built != 0) {
            String log = Device.text(
                    into -> CL10.clGetProgramBuildInfo(program, device, CL10.CL_PROGRAM_BUILD_LOG, into, null));
            CL10.clReleaseProgram(program);
            throw new OpenClException("the kernel did not compile: " + log.substring(0, Math.min(log.length(), 300)));
        }
        return program;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            programs.values().forEach(CL10::clReleaseProgram);
            CL10.clReleaseContext(context);
        }
    }
}
