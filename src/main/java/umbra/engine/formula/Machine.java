package umbra.engine.formula;

import java.util.Arrays;
import umbra.engine.Progress;
import umbra.engine.WorkCounter;
import umbra.engine.formula.Program.Instruction;
import umbra.engine.numerics.Arithmetic;

/**
 * Runs a {@link Program} on one thread. Each instruction is a short loop over all lanes, so decoding it costs little,
 * and the JIT has only these few loops to compile. This class is the scalar twin. The one in {@code simd} does the same
 * operations in the same order, and gives the same bits.
 */
public class Machine implements Runner {

    /** Enough to hide the decoding, and few enough for the registers in use to stay in the cache. */
    private static final int LANES = 512;

    /** Adding 1.5 × 2²³ rounds a float to an integer, which is then its lowest bits. */
    protected static final float ROUNDER = 0x1.8p23f;

    protected static final int MANTISSA_BITS = 23;
    protected static final int SQRT_HALF_BITS = 0x3f3504f3;
    protected static final float LN_2 = 0.6931472f;

    // 2^f for |f| ≤ ½, to 1e-7.
    protected static final float EXP_1 = 0.693147f;
    protected static final float EXP_2 = 0.24022242f;
    protected static final float EXP_3 = 0.055507336f;
    protected static final float EXP_4 = 0.009671513f;
    protected static final float EXP_5 = 0.0013264723f;

    private final Instruction[] instructions;
    private final int variables;
    private final int running;
    private final double secondsPerStep;
    private final float[][] registers;

    /** Where each lane's state came from. */
    private final int[] offsets = new int[LANES];

    public Machine(Program program) {
        instructions = program.instructions().toArray(Instruction[]::new);
        variables = program.variables();
        running = program.running();
        secondsPerStep = program.secondsPerStep();
        registers = new float[program.registers()][LANES];
        program.constants().forEach(constant -> Arrays.fill(registers[constant.out()], constant.m()));
    }

    /** The twin in vectors. It is loaded by name, since its module may be missing. */
    public static Machine inVectors(Program program) {
        try {
            return Class.forName("umbra.engine.formula.simd.VectorMachine")
                    .asSubclass(Machine.class)
                    .getConstructor(Program.class)
                    .newInstance(program);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernel cannot be loaded", e);
        }
    }

    /** A lane that has finished takes on the next state, so few stand idle. */
    @Override
    public final void run(float[] states, int count, Progress progress) {
        WorkCounter work = new WorkCounter(progress);
        int live = 0;
        int next = 0;
        while (true) {
            for (; live < LANES && next < count; next++) {
                if (states[next * variables + running] > 0) {
                    load(live++, states, next * variables);
                }
            }
            if (live == 0) {
                break;
            }
            step(live);
            work.add(live * secondsPerStep);
            for (int lane = live - 1; lane >= 0; lane--) {
                if (!(registers[running][lane] > 0)) {
                    retire(lane, --live, states);
                }
            }
        }
        work.flush();
    }

    private void load(int lane, float[] states, int offset) {
        offsets[lane] = offset;
        for (int variable = 0; variable < variables; variable++) {
            registers[variable][lane] = states[offset + variable];
        }
    }

    /** Stores a lane's state, and moves the last live lane into its place. */
    private void retire(int lane, int last, float[] states) {
        int offset = offsets[lane];
        offsets[lane] = offsets[last];
        for (int variable = 0; variable < variables; variable++) {
            float[] register = registers[variable];
            states[offset + variable] = register[lane];
            register[lane] = register[last];
        }
    }

    /** Takes one step in so many of the first lanes. It may spoil the others. */
    private void step(int lanes) {
        for (Instruction step : instructions) {
            float[] out = registers[step.out()];
            float[] a = registers[step.a()];
            float[] b = registers[step.b()];
            float[] c = registers[step.c()];
            float[] d = registers[step.d()];
            float[] e = registers[step.e()];
            switch (step.op()) {
                case SCALE -> scale(out, a, step.k(), step.m(), lanes);
                case SUM -> sum(out, a, b, step.k(), lanes);
                case PRODUCT -> product(out, a, b, step.k(), step.m(), lanes);
                case PRODUCT_SUM -> productSum(out, a, b, c, step.k(), lanes);
                case TWO_PRODUCTS -> twoProducts(out, a, b, c, d, step.k(), step.m(), lanes);
                case TWO_PRODUCTS_SUM -> twoProductsSum(out, a, b, c, d, e, step.k(), step.m(), lanes);
                case QUOTIENT -> quotient(out, a, b, step.k(), step.m(), lanes);
                case RECIPROCAL -> reciprocal(out, a, step.k(), lanes);
                case MAX -> max(out, a, b, lanes);
                case MIN -> min(out, a, b, lanes);
                case SELECT -> select(out, a, b, c, lanes);
                case ABS -> abs(out, a, lanes);
                case SQRT -> sqrt(out, a, lanes);
                case ROUND -> round(out, a, lanes);
                case EXP2 -> exp2(out, a, step.k(), step.m(), lanes);
                case LOG -> log(out, a, lanes);
                case CONSTANT, VARIABLE -> throw new IllegalStateException(step.op() + " is no instruction");
            }
        }
    }

    protected void scale(float[] out, float[] a, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i], k, m);
        }
    }

    protected void sum(float[] out, float[] a, float[] b, float k, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i], k, b[i]);
        }
    }

    protected void product(float[] out, float[] a, float[] b, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i] * k, b[i], m);
        }
    }

    protected void productSum(float[] out, float[] a, float[] b, float[] c, float k, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i] * k, b[i], c[i]);
        }
    }

    protected void twoProducts(float[] out, float[] a, float[] b, float[] c, float[] d, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i] * k, b[i], c[i] * m * d[i]);
        }
    }

    protected void twoProductsSum(
            float[] out, float[] a, float[] b, float[] c, float[] d, float[] e, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i] * k, b[i], fma(c[i] * m, d[i], e[i]));
        }
    }

    protected void quotient(float[] out, float[] a, float[] b, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = fma(a[i], k, m) / b[i];
        }
    }

    protected void reciprocal(float[] out, float[] a, float k, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = k / a[i];
        }
    }

    protected void max(float[] out, float[] a, float[] b, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] > b[i] ? a[i] : b[i];
        }
    }

    protected void min(float[] out, float[] a, float[] b, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] < b[i] ? a[i] : b[i];
        }
    }

    protected void select(float[] out, float[] a, float[] b, float[] c, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] > 0 ? b[i] : c[i];
        }
    }

    protected void abs(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    protected void sqrt(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = (float) Math.sqrt(a[i]);
        }
    }

    protected void round(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = (a[i] + ROUNDER) - ROUNDER;
        }
    }

    protected void exp2(float[] out, float[] a, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i++) {
            float exponent = fma(a[i], k, m);
            float capped = exponent > Op.MAX_EXPONENT ? Op.MAX_EXPONENT : exponent;
            float rounded = capped + ROUNDER;
            float f = capped - (rounded - ROUNDER);
            float power = fma(f, fma(f, fma(f, fma(f, fma(f, EXP_5, EXP_4), EXP_3), EXP_2), EXP_1), 1);
            int bits = Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << MANTISSA_BITS);
            out[i] = exponent > Op.MIN_EXPONENT ? Float.intBitsToFloat(bits) : 0;
        }
    }

    protected void log(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i++) {
            int bits = Float.floatToRawIntBits(a[i]);
            int exponent = (bits - SQRT_HALF_BITS) >> MANTISSA_BITS;
            float mantissa = Float.intBitsToFloat(bits - (exponent << MANTISSA_BITS));
            // ln m = 2 artanh s.
            float s = (mantissa - 1) / (mantissa + 1);
            float s2 = s * s;
            out[i] = fma(s, fma(s2, fma(s2, fma(s2, 2f / 7, 2f / 5), 2f / 3), 2), (float) exponent * LN_2);
        }
    }

    private static float fma(float a, float b, float c) {
        return Arithmetic.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }
}
