package umbra.gpu;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * The process's signal handlers, as they were before any driver ran. Drivers that compile with LLVM, such as PoCL and
 * Mesa, replace them. The JVM needs its own, since it handles null checks and safepoints by SIGSEGV.
 */
final class SignalHandlers {

    private static final int SIGNALS = 32;

    /** More than a struct sigaction takes on any platform. */
    private static final int ACTION_BYTES = 256;

    /** It is read when this class is first used. */
    static final SignalHandlers ORIGINAL = new SignalHandlers();

    private final ByteBuffer actions = BufferUtils.createByteBuffer(SIGNALS * ACTION_BYTES);

    /** The address of that function, or 0 where the handlers are left alone. */
    private final long sigaction;

    private SignalHandlers() {
        sigaction = Platform.get() == Platform.LINUX
                ? DynamicLinkLoader.dlsym(
                        DynamicLinkLoader.dlopen((ByteBuffer) null, DynamicLinkLoader.RTLD_LAZY), "sigaction")
                : 0;
        for (int signal = 1; signal < SIGNALS && sigaction != 0; signal++) {
            JNI.invokePPI(signal, 0L, MemoryUtil.memAddress(actions, signal * ACTION_BYTES), sigaction);
        }
    }

    void restore() {
        for (int signal = 1; signal < SIGNALS && sigaction != 0; signal++) {
            JNI.invokePPI(signal, MemoryUtil.memAddress(actions, signal * ACTION_BYTES), 0L, sigaction);
        }
    }
}
