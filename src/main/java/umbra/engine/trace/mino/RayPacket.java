package umbra.engine.trace.mino;

/**
 * The layout of the rays that are traced together. One array holds them all, field after field, so that a vector loads
 * one field of several rays: {@code lanes[VX + lane]}.
 * {@link RayEquations} explains the symbols.
 */
public final class RayPacket {

    /** One for each bit of a long, which marks the lanes that are in use. */
    static final int CAPACITY = Long.SIZE;

    /** Fields that lay a power of two apart would compete for the same few places in the processor's cache. */
    public static final int FIELD = CAPACITY + 8;

    // The ray as the observer sees it, and its photon's E, L and κ for frequency 1.
    public static final int FORWARD = 0 * FIELD;
    public static final int RIGHT = 1 * FIELD;
    public static final int UP = 2 * FIELD;
    public static final int ENERGY = 3 * FIELD;
    public static final int ANGULAR_MOMENTUM = 4 * FIELD;
    public static final int KAPPA = 5 * FIELD;

    // The frequency that the photon is traced at, and the weight of the integral's error.
    public static final int FREQUENCY = 6 * FIELD;
    public static final int GAIN_WEIGHT = 7 * FIELD;

    // The state, and its rates along the backward ray. INTEGRAL is ψ, or t when delays are traced.
    public static final int X = 8 * FIELD;
    public static final int VX = 9 * FIELD;
    public static final int U = 10 * FIELD;
    public static final int VU = 11 * FIELD;
    public static final int P = 12 * FIELD;
    public static final int VP = 13 * FIELD;
    public static final int Q = 14 * FIELD;
    public static final int VQ = 15 * FIELD;
    public static final int INTEGRAL = 16 * FIELD;
    public static final int ELAPSED = 17 * FIELD;

    /** The state before the last step lies this much further on, in the same order. */
    public static final int EARLIER = 10 * FIELD;

    public static final int LAST_X = X + EARLIER;
    static final int LAST_VX = VX + EARLIER;
    static final int LAST_ELAPSED = ELAPSED + EARLIER;

    // The next step's length; and the last step's, with what it added to the integral, and its error.
    public static final int STEP = 28 * FIELD;
    public static final int LAST_STEP = 29 * FIELD;
    public static final int GAIN = 30 * FIELD;
    public static final int ERROR = 31 * FIELD;

    // x″ = F0 + F1 x + F2 x² + F3 x³, and the constants of the angular motion.
    public static final int F0 = 32 * FIELD;
    public static final int F1 = 33 * FIELD;
    public static final int F2 = 34 * FIELD;
    public static final int F3 = 35 * FIELD;
    public static final int K = 36 * FIELD;
    public static final int B = 37 * FIELD;

    // The integral's rate is (N0 + N1 x + … + N4 x⁴)/D(x) + (G0 + G2 u²)/Δθ.
    public static final int N0 = 38 * FIELD;
    public static final int N1 = 39 * FIELD;
    public static final int N2 = 40 * FIELD;
    public static final int N3 = 41 * FIELD;
    public static final int N4 = 42 * FIELD;
    public static final int G0 = 43 * FIELD;
    public static final int G2 = 44 * FIELD;

    // The sign of u until the next crossing, or 0 if there is none; |u′| there; and 1 if it can be on the disk.
    public static final int SIDE = 45 * FIELD;
    public static final int CROSSING_SPEED = 46 * FIELD;
    public static final int REACHES_DISK = 47 * FIELD;

    // The Mino time to that crossing, and to the sky or the centre.
    public static final int TO_EQUATOR = 48 * FIELD;
    public static final int TO_END = 49 * FIELD;

    // The step that the errors allow, and the same within the FarPole's limit.
    public static final int NATURAL_STEP = 50 * FIELD;
    public static final int STRIDE = 51 * FIELD;

    /** The gain's error, while a step sums it up. */
    public static final int GAIN_ERROR = 52 * FIELD;

    // In the IngoingChart, D0 + D1 x + … + D4 x⁴ + D_PER_VX x′ takes the place of D(x) in the integral's rate.
    public static final int D0 = 53 * FIELD;
    public static final int D1 = 54 * FIELD;
    public static final int D2 = 55 * FIELD;
    public static final int D3 = 56 * FIELD;
    public static final int D4 = 57 * FIELD;
    public static final int D_PER_VX = 58 * FIELD;

    static final int SIZE = 59 * FIELD;

    private RayPacket() {}

    /** Takes the lane's last step back. */
    static void undo(double[] lanes, int lane) {
        for (int field = X; field < LAST_X; field += FIELD) {
            lanes[field + lane] = lanes[field + EARLIER + lane];
        }
    }
}
