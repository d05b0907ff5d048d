package umbra.engine.numerics;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Fast forms of elementary operations, for code that runs once a ray or more. */
public final class Arithmetic {

    /** Without the instruction, {@link Math#fma} works in BigDecimal and is thousands of times slower. */
    public static final boolean HAS_FMA = jvmOption("UseFMA").equals("true");

    private Arithmetic() {}

    /** a × b + c. */
    public static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    /** The value of a HotSpot option, or "" on a JVM that does not have it. */
    public static String jvmOption(String name) {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot == null ? "" : hotSpot.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return "";
        }
    }
}
