package umbra.engine.formula.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import umbra.engine.formula.Machine;
import umbra.engine.formula.Op;
import umbra.engine.formula.Program;

/** The twin of {@link Machine}. */
public final class VectorMachine extends Machine {

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    public VectorMachine(Program program) {
        super(program);
    }

    @Override
    protected void scale(float[] out, float[] a, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i)
                    .fma(broadcast(SPECIES, k), broadcast(SPECIES, m))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void sum(float[] out, float[] a, float[] b, float k, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i)
                    .fma(broadcast(SPECIES, k), fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void product(float[] out, float[] a, float[] b, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i)
                    .mul(k)
                    .fma(fromArray(SPECIES, b, i), broadcast(SPECIES, m))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void productSum(float[] out, float[] a, float[] b, float[] c, float k, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i)
                    .mul(k)
                    .fma(fromArray(SPECIES, b, i), fromArray(SPECIES, c, i))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void twoProducts(float[] out, float[] a, float[] b, float[] c, float[] d, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            FloatVector second = fromArray(SPECIES, c, i).mul(m).mul(fromArray(SPECIES, d, i));
            fromArray(SPECIES, a, i)
                    .mul(k)
                    .fma(fromArray(SPECIES, b, i), second)
                    .intoArray(out, i);
        }
    }

    @Override
    protected void twoProductsSum(
            float[] out, float[] a, float[] b, float[] c, float[] d, float[] e, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            FloatVector second =
                    fromArray(SPECIES, c, i).mul(m).fma(fromArray(SPECIES, d, i), fromArray(SPECIES, e, i));
            fromArray(SPECIES, a, i)
                    .mul(k)
                    .fma(fromArray(SPECIES, b, i), second)
                    .intoArray(out, i);
        }
    }

    @Override
    protected void quotient(float[] out, float[] a, float[] b, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i)
                    .fma(broadcast(SPECIES, k), broadcast(SPECIES, m))
                    .div(fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void reciprocal(float[] out, float[] a, float k, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            broadcast(SPECIES, k).div(fromArray(SPECIES, a, i)).intoArray(out, i);
        }
    }

    @Override
    protected void max(float[] out, float[] a, float[] b, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            FloatVector first = fromArray(SPECIES, a, i);
            FloatVector second = fromArray(SPECIES, b, i);
            second.blend(first, first.compare(GT, second)).intoArray(out, i);
        }
    }

    @Override
    protected void min(float[] out, float[] a, float[] b, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            FloatVector first = fromArray(SPECIES, a, i);
            FloatVector second = fromArray(SPECIES, b, i);
            second.blend(first, first.compare(LT, second)).intoArray(out, i);
        }
    }

    @Override
    protected void select(float[] out, float[] a, float[] b, float[] c, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, c, i)
                    .blend(fromArray(SPECIES, b, i), fromArray(SPECIES, a, i).compare(GT, 0f))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void abs(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i).abs().intoArray(out, i);
        }
    }

    @Override
    protected void sqrt(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i).sqrt().intoArray(out, i);
        }
    }

    @Override
    protected void round(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            fromArray(SPECIES, a, i).add(ROUNDER).sub(ROUNDER).intoArray(out, i);
        }
    }

    @Override
    protected void exp2(float[] out, float[] a, float k, float m, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            FloatVector exponent = fromArray(SPECIES, a, i).fma(broadcast(SPECIES, k), broadcast(SPECIES, m));
            FloatVector capped = exponent.blend(Op.MAX_EXPONENT, exponent.compare(GT, Op.MAX_EXPONENT));
            FloatVector rounded = capped.add(ROUNDER);
            FloatVector f = capped.sub(rounded.sub(ROUNDER));
            FloatVector power = f.fma(broadcast(SPECIES, EXP_5), broadcast(SPECIES, EXP_4));
            power = f.fma(f.fma(power, broadcast(SPECIES, EXP_3)), broadcast(SPECIES, EXP_2));
            power = f.fma(f.fma(power, broadcast(SPECIES, EXP_1)), broadcast(SPECIES, 1f));
            IntVector bits =
                    power.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS));
            broadcast(SPECIES, 0f)
                    .blend(bits.reinterpretAsFloats(), exponent.compare(GT, Op.MIN_EXPONENT))
                    .intoArray(out, i);
        }
    }

    @Override
    protected void log(float[] out, float[] a, int lanes) {
        for (int i = 0; i < lanes; i += WIDTH) {
            IntVector bits = fromArray(SPECIES, a, i).reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
            FloatVector mantissa =
                    bits.sub(exponent.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsFloats();
            FloatVector s = mantissa.sub(1f).div(mantissa.add(1f));
            FloatVector s2 = s.mul(s);
            FloatVector series = s2.fma(broadcast(SPECIES, 2f / 7), broadcast(SPECIES, 2f / 5));
            series = s2.fma(s2.fma(series, broadcast(SPECIES, 2f / 3)), broadcast(SPECIES, 2f));
            FloatVector whole = exponent.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
            s.fma(series, whole.mul(LN_2)).intoArray(out, i);
        }
    }
}
