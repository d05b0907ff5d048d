package umbra.gpu;

import static org.lwjgl.opencl.CL10.CL_DEVICE_NAME;
import static org.lwjgl.opencl.CL10.CL_DEVICE_TYPE_ALL;
import static org.lwjgl.opencl.CL10.CL_DEVICE_TYPE_GPU;
import static org.lwjgl.opencl.CL10.CL_PLATFORM_NAME;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** An OpenCL device of this machine. */
record Device(long id, String name, String platform, boolean isGpu) {

    private static final int MAX_HANDLES = 64;
    private static final int MAX_TEXT = 1 << 16;

    /** Empty if OpenCL is not installed. */
    static List<Device> all() {
        try {
            // A missing library is no fault here, and LWJGL would print a page about it.
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            if (Platform.get() == Platform.LINUX && Configuration.OPENCL_LIBRARY_NAME.get() == null) {
                // The name without a version comes only with the headers.
                Configuration.OPENCL_LIBRARY_NAME.set("libOpenCL.so.1");
            }
            SignalHandlers handlers = SignalHandlers.ORIGINAL;
            List<Device> devices =
                    handles(CL10::clGetPlatformIDs).stream().flatMap(Device::on).toList();
            handlers.restore();
            return devices;
        } catch (LinkageError | IllegalStateException missing) {
            return List.of();
        }
    }

    private static Stream<Device> on(long platform) {
        String platformName = text(into -> CL10.clGetPlatformInfo(platform, CL_PLATFORM_NAME, into, null));
        List<Long> gpus = handles((into, count) -> CL10.clGetDeviceIDs(platform, CL_DEVICE_TYPE_GPU, into, count));
        return handles((into, count) -> CL10.clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, into, count)).stream()
                .map(id -> new Device(
                        id,
                        text(into -> CL10.clGetDeviceInfo(id, CL_DEVICE_NAME, into, null)),
                        platformName,
                        gpus.contains(id)));
    }

    /** OpenCL tells of an empty list by an error. */
    private static List<Long> handles(ToIntBiFunction<PointerBuffer, IntBuffer> query) {
        PointerBuffer handles = BufferUtils.createPointerBuffer(MAX_HANDLES);
        IntBuffer count = BufferUtils.createIntBuffer(1);
        int found = query.applyAsInt(handles, count) == 0 ? Math.min(count.get(0), MAX_HANDLES) : 0;
        return IntStream.range(0, found).mapToObj(handles::get).toList();
    }

    /** The text that a query writes, on one line. */
    static String text(Consumer<ByteBuffer> query) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(MAX_TEXT);
        query.accept(bytes);
        return MemoryUtil.memUTF8(bytes).replace('\0', ' ').strip().replaceAll("\\s+", " ");
    }

    @Override
    public String toString() {
        return name + " (" + platform + ")";
    }
}
