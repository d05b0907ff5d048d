package umbra.gpu;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.formula.Op;
import umbra.engine.formula.Program;
import umbra.engine.formula.Program.Instruction;

/**
 * A {@link Program} in OpenCL C. Its numbers stand apart from its text, so a scene that differs only in them, as when a
 * slider moves, needs no new compilation.
 */
final class KernelSource {

    static final String NAME = "advance";

    private static final String TEMPLATE = """
        float power(float exponent) {
          return exponent > %sf ? exp2(exponent > %sf ? %2$sf : exponent) : 0.0f;
        }

        kernel void %s(global float *states, global int *taken, constant float *n, int count, int most) {
          int lane = get_global_id(0);
          if (lane >= count) return;
          global float *state = states + lane * %s;
        %s
          int steps = 0;
          for (; steps < most && r%s > 0.0f; steps++) {
        %s
          }
        %s
          taken[lane] = steps;
        }
        """;

    private final List<Float> numbers = new ArrayList<>();
    private final String text;

    KernelSource(Program program) {
        StringBuilder load = new StringBuilder();
        StringBuilder store = new StringBuilder();
        for (int register = 0; register < program.registers(); register++) {
            boolean variable = register < program.variables();
            load.append("float r" + register + (variable ? " = state[" + register + "];\n" : ";\n"));
            store.append(variable ? "state[" + register + "] = r" + register + ";\n" : "");
        }
        text = TEMPLATE.formatted(
                Op.MIN_EXPONENT,
                Op.MAX_EXPONENT,
                NAME,
                program.variables(),
                load + statements(program.constants()),
                program.running(),
                statements(program.instructions()),
                store);
    }

    String text() {
        return text;
    }

    /** The kernel's argument n. */
    float[] numbers() {
        // A buffer cannot be empty.
        float[] values = new float[numbers.size() + 1];
        for (int i = 0; i < numbers.size(); i++) {
            values[i] = numbers.get(i);
        }
        return values;
    }

    private String statements(List<Instruction> instructions) {
        StringBuilder lines = new StringBuilder();
        for (Instruction instruction : instructions) {
            lines.append("r" + instruction.out() + " = " + expression(instruction) + ";\n");
        }
        return lines.toString();
    }

    private String expression(Instruction step) {
        String a = "r" + step.a();
        String b = "r" + step.b();
        String c = "r" + step.c();
        String d = "r" + step.d();
        String e = "r" + step.e();
        return switch (step.op()) {
            case CONSTANT -> number(step.m());
            case SCALE -> plus(times(step.k(), a), step.m());
            case SUM -> times(step.k(), a) + " + " + b;
            case PRODUCT -> plus(times(step.k(), a) + " * " + b, step.m());
            case PRODUCT_SUM -> times(step.k(), a) + " * " + b + " + " + c;
            case TWO_PRODUCTS -> times(step.k(), a) + " * " + b + " + " + times(step.m(), c) + " * " + d;
            case TWO_PRODUCTS_SUM ->
                times(step.k(), a) + " * " + b + " + (" + times(step.m(), c) + " * " + d + " + " + e + ")";
            case QUOTIENT -> "(" + plus(times(step.k(), a), step.m()) + ") / " + b;
            case RECIPROCAL -> number(step.k()) + " / " + a;
            case MAX -> a + " > " + b + " ? " + a + " : " + b;
            case MIN -> a + " < " + b + " ? " + a + " : " + b;
            case SELECT -> a + " > 0.0f ? " + b + " : " + c;
            case ABS -> "fabs(" + a + ")";
            case SQRT -> "sqrt(" + a + ")";
            case ROUND -> "rint(" + a + ")";
            case EXP2 -> "power(" + plus(times(step.k(), a), step.m()) + ")";
            case LOG -> "log(" + a + ")";
            case VARIABLE -> throw new IllegalArgumentException("a variable is no instruction");
        };
    }

    private String times(float factor, String operand) {
        return factor == 1 ? operand : factor == -1 ? "-" + operand : number(factor) + " * " + operand;
    }

    private String plus(String operand, float term) {
        return term == 0 ? operand : operand + " + " + number(term);
    }

    private String number(float value) {
        numbers.add(value);
        return "n[" + (numbers.size() - 1) + "]";
    }
}
