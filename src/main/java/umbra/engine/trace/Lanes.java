package umbra.engine.trace;

/**
 * The layout of the rays in flight. One array holds them all, field after field, so that a vector loads one field of
 * several rays: {@code lanes[VX + lane]}. {@link RayEquations} explains the symbols.
 */
public final class Lanes {

    /** A multiple of every vector length. */
    static final int CAPACITY = 40;

    // The state, and its rates along the backward ray. INTEGRAL is ψ, or t when delays are traced.
    public static final int X = 0 * CAPACITY;
    public static final int VX = 1 * CAPACITY;
    public static final int U = 2 * CAPACITY;
    public static final int VU = 3 * CAPACITY;
    public static final int P = 4 * CAPACITY;
    public static final int VP = 5 * CAPACITY;
    public static final int Q = 6 * CAPACITY;
    public static final int VQ = 7 * CAPACITY;
    public static final int INTEGRAL = 8 * CAPACITY;

    // The state after the step that was tried, with the integral's gain.
    public static final int NEXT_X = 9 * CAPACITY;
    public static final int NEXT_VX = 10 * CAPACITY;
    public static final int NEXT_U = 11 * CAPACITY;
    public static final int NEXT_VU = 12 * CAPACITY;
    public static final int NEXT_P = 13 * CAPACITY;
    public static final int NEXT_VP = 14 * CAPACITY;
    public static final int NEXT_Q = 15 * CAPACITY;
    public static final int NEXT_VQ = 16 * CAPACITY;
    public static final int NEXT_GAIN = 17 * CAPACITY;

    // That step's errors, and the largest of them once each is weighted.
    public static final int ERROR_X = 18 * CAPACITY;
    public static final int ERROR_VX = 19 * CAPACITY;
    public static final int ERROR_U = 20 * CAPACITY;
    public static final int ERROR_P = 21 * CAPACITY;
    public static final int ERROR_Q = 22 * CAPACITY;
    public static final int ERROR_GAIN = 23 * CAPACITY;
    public static final int ERROR = 24 * CAPACITY;

    // The length of the step to try, and the weight of the integral's error.
    public static final int STEP = 25 * CAPACITY;
    public static final int GAIN_WEIGHT = 26 * CAPACITY;

    // x″ = F0 + F1 x + F2 x² + F3 x³, and the constants of the angular motion.
    public static final int F0 = 27 * CAPACITY;
    public static final int F1 = 28 * CAPACITY;
    public static final int F2 = 29 * CAPACITY;
    public static final int F3 = 30 * CAPACITY;
    public static final int K = 31 * CAPACITY;
    public static final int B = 32 * CAPACITY;

    // The integral's rate is (N0 + N1 x + … + N4 x⁴)/D(x) + (G0 + G2 u²)/Δθ.
    public static final int N0 = 33 * CAPACITY;
    public static final int N1 = 34 * CAPACITY;
    public static final int N2 = 35 * CAPACITY;
    public static final int N3 = 36 * CAPACITY;
    public static final int N4 = 37 * CAPACITY;
    public static final int G0 = 38 * CAPACITY;
    public static final int G2 = 39 * CAPACITY;

    // Which ray this is, how far it has come, and the step that its errors allow.
    static final int RAY = 40 * CAPACITY;
    static final int STEPS = 41 * CAPACITY;
    static final int ELAPSED = 42 * CAPACITY;
    static final int NATURAL_STEP = 43 * CAPACITY;

    // The sign of u until the next crossing, or 0 if there is none; |u′| there; and 1 if it can be on the disk.
    static final int SIDE = 44 * CAPACITY;
    static final int CROSSING_SPEED = 45 * CAPACITY;
    static final int REACHES_DISK = 46 * CAPACITY;

    // Counts of equator crossings and of turning points in r; and 1 once nothing can save the ray.
    static final int ORDER = 47 * CAPACITY;
    static final int GAP_CROSSINGS = 48 * CAPACITY;
    static final int TURNS = 49 * CAPACITY;
    static final int CAPTURED = 50 * CAPACITY;

    // Round a naked singularity: the x beyond which nothing turns the ray back before r = 0.
    static final int NO_RETURN_X = 51 * CAPACITY;

    static final int SIZE = 52 * CAPACITY;

    private Lanes() {}

    /** Makes the step that was tried the ray's state. */
    static void accept(double[] lanes, int lane) {
        lanes[X + lane] = lanes[NEXT_X + lane];
        lanes[VX + lane] = lanes[NEXT_VX + lane];
        lanes[U + lane] = lanes[NEXT_U + lane];
        lanes[VU + lane] = lanes[NEXT_VU + lane];
        lanes[P + lane] = lanes[NEXT_P + lane];
        lanes[VP + lane] = lanes[NEXT_VP + lane];
        lanes[Q + lane] = lanes[NEXT_Q + lane];
        lanes[VQ + lane] = lanes[NEXT_VQ + lane];
        lanes[INTEGRAL + lane] += lanes[NEXT_GAIN + lane];
        lanes[ELAPSED + lane] += lanes[STEP + lane];
    }

    static void move(double[] lanes, int from, int to) {
        for (int field = 0; field < SIZE; field += CAPACITY) {
            lanes[field + to] = lanes[field + from];
        }
    }
}
