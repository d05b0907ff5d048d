package umbra.gpu;

import java.nio.IntBuffer;
import java.util.function.ToLongFunction;
import org.lwjgl.BufferUtils;

/** An OpenCL call that failed. */
final class OpenClException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OpenClException(String message) {
        super(message);
    }

    static void check(int status, String call) {
        if (status != 0) {
            throw new OpenClException(call + " gave the error " + status);
        }
    }

    /** Makes an object by a call that writes its status to a buffer. */
    static long create(String call, ToLongFunction<IntBuffer> creation) {
        IntBuffer status = BufferUtils.createIntBuffer(1);
        long handle = creation.applyAsLong(status);
        check(status.get(0), call);
        return handle;
    }
}
